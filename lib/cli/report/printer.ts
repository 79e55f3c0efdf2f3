import { isTrouble, type FileReport } from '../../files';
import { print, warn } from './print';
import { jsonOf, troubleLines } from './lines';
import type { Progress } from './progress';
import { Summary } from './summary';

export interface Style {
  isJson: boolean;
  /** Prints only what went wrong. */
  isQuiet: boolean;
  /** Standard output carries converted text, so the report cannot go there. */
  isBesideText?: boolean;
  /** For a command that counts more as trouble than the others do. */
  isTrouble?(report: FileReport): boolean;
  /** The lines for a report that is no trouble. */
  describe(report: FileReport): string;
  /** Sees each report, unless the report is JSON. */
  observe?(report: FileReport): void;
  conclude?(summary: Summary): void;
}

/** Tells of each report as it comes, and gives the exit status. */
export class Printer {
  readonly #style: Style;
  readonly #progress: Progress;
  readonly #summary = new Summary();
  #count = 0;
  #hasTrouble = false;
  #isCutOff = false;

  constructor(style: Style, progress: Progress) {
    this.#style = style;
    this.#progress = progress;
  }

  add(report: FileReport): void {
    this.#progress.advance();
    this.#summary.add(report);
    const isWrong = isTrouble(report) || Boolean(this.#style.isTrouble?.(report));
    this.#hasTrouble ||= isWrong;
    if (!this.#style.isJson) this.#style.observe?.(report);
    if (this.#style.isJson) this.#say(`${this.#count++ === 0 ? '[' : ','}${jsonOf(report)}\n`);
    // The findings of `check` are its output.
    else if (isWrong) this.#say(troubleLines(report), report.status !== 'invalid');
    else if (!this.#style.isQuiet) this.#say(this.#style.describe(report));
  }

  end(): number {
    const { isJson, isQuiet, conclude } = this.#style;
    if (isJson) this.#say(this.#count === 0 ? '[]\n' : ']\n');
    if (!isJson && !isQuiet && !this.#isCutOff) conclude?.(this.#summary);
    if (!isJson) warn(this.#summary.ofUndoFaults());
    return this.#hasTrouble || this.#isCutOff ? 1 : 0;
  }

  #say(text: string, isWarning = this.#style.isBesideText): void {
    if (text === '' || (this.#isCutOff && !isWarning)) return;
    this.#progress.erase();
    try {
      (isWarning ? warn : print)(text);
    } catch (error) {
      // Threads may be in the middle of files, so the work goes on.
      this.#isCutOff = true;
      warn(`ucodec: cannot write the report: ${(error as Error).message}\n`);
    }
    this.#progress.restore();
  }
}
