import { counted } from '../../base/spelling';
import type { FileReport, Status } from '../../files';
import { shown } from '../../os/paths';
import { encodingOf, files } from './lines';

function findingOf({ message = '' }: FileReport): string {
  return message.startsWith('garbled') ? 'garbled' : message.startsWith('it declares') ? 'misdeclared' : 'invalid';
}

/** Counts reports, and sums them up. */
export class Summary {
  /** For each status, the count by encoding or by reason. */
  readonly #counts = new Map<Status, Map<string, number>>();

  readonly #mentions = { lines: 0, files: 0 };
  #doubtfulLines = 0;
  /** The run that keeps originals, and how many it could not keep, by the reason. */
  #run: string | undefined;
  readonly #undoFaults = new Map<string, number>();

  add(report: FileReport): void {
    const { status, message, mentions = [], doubtful = [], undo, undoFault } = report;
    this.#mentions.lines += mentions.length;
    this.#mentions.files += Number(mentions.length > 0);
    this.#doubtfulLines += doubtful.length;
    this.#run ??= undo;
    if (undoFault) this.#undoFaults.set(undoFault, (this.#undoFaults.get(undoFault) ?? 0) + 1);
    const hasEncoding = ['converted', 'detected', 'renamed', 'repaired'].includes(status);
    const key = hasEncoding
      ? encodingOf(report)
      : status === 'skipped'
        ? String(message)
        : status === 'invalid'
          ? findingOf(report)
          : status;
    const counts = this.#counts.get(status) ?? new Map<string, number>();
    this.#counts.set(status, counts.set(key, (counts.get(key) ?? 0) + 1));
  }

  ofConversion(target: string, isDryRun: boolean): string {
    const head = `${isDryRun ? 'Would convert' : 'Converted'} ${files(this.#count('converted'))} to ${target}`;
    return this.#ofChanges(head, 'converted', `already ${target}`, isDryRun);
  }

  ofRenaming(isDryRun: boolean): string {
    const count = this.#count('renamed');
    const head = `${isDryRun ? 'Would change' : 'Changed'} ${count} ${count === 1 ? 'name' : 'names'}`;
    return this.#ofChanges(head, 'renamed', 'already right', isDryRun);
  }

  ofRepair(isDryRun: boolean): string {
    const head = `${isDryRun ? 'Would repair' : 'Repaired'} ${files(this.#count('repaired'))}`;
    return this.#ofChanges(head, 'repaired', 'not garbled', isDryRun);
  }

  ofUndo(isDryRun: boolean): string {
    const [done, left] = [this.#count('restored', 'renamed'), this.#count('skipped', 'failed')];
    const head = `${isDryRun ? 'Would restore' : 'Restored'} ${files(done)} of run ${this.#run}.\n`;
    const rest = `${files(left)} could not be restored, so the run is kept. To take back an earlier run, name it: see 'ucodec undo --list'.\n`;
    return `${head}${left > 0 ? rest : ''}${isDryRun ? 'Nothing was written.\n' : ''}`;
  }

  /** A warning, also for a run that prints no summary. */
  ofUndoFaults(): string {
    const warnings = [...this.#undoFaults].map(([reason, count]) => {
      return `ucodec: ${files(count)} cannot be undone, since no original could be kept: ${shown(reason)}\n`;
    });
    return warnings.join('');
  }

  ofDetection(): string {
    const statuses: Status[] = ['detected', 'binary', 'skipped', 'failed'];
    return this.#count(...statuses) === 1 ? '' : `${files(this.#count(...statuses))}:\n${this.#rows(statuses)}`;
  }

  /** `encoding` is what all files were held to, if they were held to one. */
  ofCheck(encoding: string | undefined): string {
    const [skipped, failed] = [this.#count('binary', 'skipped'), this.#count('failed')];
    const valid = encoding ? `valid ${encoding}` : 'valid';
    const findings = this.#entries(['invalid']).map(([finding, count]) => {
      if (finding === 'garbled') return `${count} ${count === 1 ? 'has' : 'have'} garbled text`;
      return finding === 'invalid'
        ? `${count} ${count === 1 ? 'is' : 'are'} not ${valid}`
        : `${count} ${count === 1 ? 'declares' : 'declare'} another charset`;
    });
    const parts = [
      ...(findings.length > 0 ? findings : [`all ${valid}`]),
      skipped > 0 && `${skipped} more skipped`,
      failed > 0 && `${failed} unreadable`,
    ];
    return `Checked ${files(this.#count('valid', 'invalid'))}: ${parts.filter(Boolean).join(', ')}.\n`;
  }

  #ofChanges(head: string, status: Status, unchanged: string, isDryRun: boolean): string {
    const rows = this.#rows([status]);
    const leftAlone = this.#section('Left alone', ['unchanged', 'binary', 'skipped'], { unchanged });
    const troubles = this.#section(`Not ${status}`, ['unsure', 'failed']);
    const { lines: stale, files: places } = this.#mentions;
    const remarks = [
      stale > 0 &&
        `The old charset is still named on ${counted(stale, 'line')} in ${files(places)}. Check whether that has to change.`,
      this.#doubtfulLines > 0 && `Left as they are: ${counted(this.#doubtfulLines, 'line')} below --min-confidence.`,
      isDryRun && 'Nothing was written.',
      this.#run && `To take this back: ucodec undo ${this.#run}`,
    ];
    const end = remarks.map((remark) => (remark ? `${remark}\n` : '')).join('');
    return `${head}${rows ? ':' : '.'}\n${rows}${leftAlone}${troubles}${end}`;
  }

  #entries(statuses: Status[]): [string, number][] {
    return statuses.flatMap((status) => [...(this.#counts.get(status) ?? [])].sort((one, other) => other[1] - one[1]));
  }

  #count(...statuses: Status[]): number {
    return this.#entries(statuses).reduce((sum, [, count]) => sum + count, 0);
  }

  #rows(statuses: Status[], labels: Record<string, string> = {}): string {
    const rows = this.#entries(statuses).map(([key, count]) => `${String(count).padStart(7)}  ${labels[key] ?? key}\n`);
    return rows.join('');
  }

  #section(title: string, statuses: Status[], labels?: Record<string, string>): string {
    const rows = this.#rows(statuses, labels);
    return rows && `${title}:\n${rows}`;
  }
}
