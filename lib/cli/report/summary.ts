import type { FileReport, Status } from '../../files/report';
import { encodingOf, files } from './lines';

/** Counts outcomes, and sums them up. */
export class Summary {
  /** For each status, the count by encoding or by reason. */
  readonly #counts = new Map<Status, Map<string, number>>();

  add(outcome: FileReport): void {
    const { status, message } = outcome;
    const hasEncoding = ['converted', 'detected', 'renamed', 'repaired'].includes(status);
    const key = hasEncoding ? encodingOf(outcome) : status === 'skipped' ? String(message) : status;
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

  ofDetection(): string {
    const statuses: Status[] = ['detected', 'binary', 'skipped', 'failed'];
    return this.#count(...statuses) === 1 ? '' : `${files(this.#count(...statuses))}:\n${this.#rows(statuses)}`;
  }

  ofCheck(encoding: string): string {
    const [invalid, skipped, failed] = [
      this.#count('invalid'),
      this.#count('binary', 'skipped'),
      this.#count('failed'),
    ];
    const parts = [
      `Checked ${files(this.#count('valid', 'invalid'))}: ${invalid > 0 ? `${invalid} not` : 'all'} valid ${encoding}`,
      skipped > 0 && `${skipped} skipped`,
      failed > 0 && `${failed} unreadable`,
    ];
    return `${parts.filter(Boolean).join(', ')}.\n`;
  }

  #ofChanges(head: string, status: Status, unchanged: string, isDryRun: boolean): string {
    const rows = this.#rows([status]);
    const leftAlone = this.#section('Left alone', ['unchanged', 'binary', 'skipped'], { unchanged });
    const troubles = this.#section(`Not ${status}`, ['unsure', 'failed']);
    return `${head}${rows ? ':' : '.'}\n${rows}${leftAlone}${troubles}${isDryRun ? 'Nothing was written.\n' : ''}`;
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
