import { isTrouble, type FileReport } from '../../files/report';
import type { Task } from '../../files/task';
import { print, warn } from './print';
import { jsonOf, troubleLines } from './lines';
import { Progress } from './progress';
import { Summary } from './summary';

export interface Style {
  isJson: boolean;
  /** Prints only what went wrong. */
  isQuiet: boolean;
  /** Standard output carries converted text, so the report cannot go there. */
  isBesideText?: boolean;
  /** The lines for an outcome that is no trouble. */
  describe(outcome: FileReport): string;
  /** Sees each outcome, unless the report is JSON. */
  observe?(outcome: FileReport): void;
  conclude?(summary: Summary): void;
}

/** Tells of each outcome as it comes, and gives the exit status. */
export class Report {
  readonly #style: Style;
  readonly #progress: Progress;
  readonly #summary = new Summary();
  #count = 0;
  #hasTrouble = false;
  #isCutOff = false;

  constructor(task: Task, style: Style) {
    this.#style = style;
    this.#progress = new Progress(task, !style.isQuiet && task.output === undefined && !task.paths.includes('-'));
  }

  stopProgress(): void {
    this.#progress.stop();
  }

  add(outcome: FileReport): void {
    this.#progress.advance();
    this.#summary.add(outcome);
    this.#hasTrouble ||= isTrouble(outcome);
    if (!this.#style.isJson) this.#style.observe?.(outcome);
    if (this.#style.isJson) this.#say(`${this.#count++ === 0 ? '[' : ','}${jsonOf(outcome)}\n`);
    // The findings of `check` are its output.
    else if (isTrouble(outcome)) this.#say(troubleLines(outcome), outcome.status !== 'invalid');
    else if (!this.#style.isQuiet) this.#say(this.#style.describe(outcome));
  }

  end(): number {
    const { isJson, isQuiet, conclude } = this.#style;
    if (isJson) this.#say(this.#count === 0 ? '[]\n' : ']\n');
    if (!isJson && !isQuiet && !this.#isCutOff) conclude?.(this.#summary);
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
