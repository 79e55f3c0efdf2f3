// Lets the files of a folder that are sure settle those that are not. A file is tried again only when all the others
// in its folder have had their turn, and what was settled is no evidence, so neither order nor threads matter.
import { dirname } from 'node:path';
import { defaultNames } from '../charsets/names';
import type { Neighbours } from '../detect/options';
import type { FileJob, Job, Outcome } from './jobs/job';
import { isWithin } from './paths';
import type { FileReport } from './report';

/** Runs jobs again, with what their neighbours are in. */
export type Retry = (jobs: Job[], neighbours: Neighbours[]) => Promise<Outcome[]>;

interface Slot {
  job: Job;
  reports: FileReport[];
  /** Its reports wait for the end of its folder. */
  isPending: boolean;
}

interface Folder {
  real: string;
  /** How many sure files each legacy encoding has. */
  counts: Map<string, number>;
  unsure: Slot[];
}

const SURE = 0.9;
/** Reports keep the order of the walk, unless so many would have to wait behind an unsure file. */
const MOST_WAITING = 10_000;

function isGuessed(job: Job): job is FileJob {
  return (job.kind === 'detect' || job.kind === 'replace' || job.kind === 'convert') && !job.file.isNamed;
}

function isLegacy(encoding: string): boolean {
  return encoding !== 'ascii' && defaultNames.find(encoding)?.isUnicode === false;
}

function isUnsure({ status, confidence = 1 }: FileReport): boolean {
  return status === 'unsure' || (status === 'detected' && confidence < SURE);
}

export class Neighbourhood {
  readonly #retry: Retry;
  /** The folders that the walk is in, outermost first. */
  readonly #folders: Folder[] = [];
  readonly #queue: Slot[] = [];
  /** Pending slots that the queue has gone past. */
  readonly #overtaken = new Set<Slot>();

  constructor(retry: Retry) {
    this.#retry = retry;
  }

  /** Takes outcomes in the order of the walk, and returns the reports that are final now. */
  async add(outcomes: Outcome[]): Promise<FileReport[]> {
    for (const { job, reports } of outcomes) {
      const slot: Slot = { job, reports, isPending: false };
      if (isGuessed(job)) {
        const real = dirname(job.file.real);
        while (this.#folders.length > 0 && !isWithin(real, this.#folders[this.#folders.length - 1].real))
          await this.#leave();
        if (this.#folders.at(-1)?.real !== real) this.#folders.push({ real, counts: new Map(), unsure: [] });
        this.#count(slot, this.#folders[this.#folders.length - 1]);
      }
      this.#queue.push(slot);
    }
    return this.#release();
  }

  async end(): Promise<FileReport[]> {
    while (this.#folders.length > 0) await this.#leave();
    return this.#release();
  }

  #count(slot: Slot, { counts, unsure }: Folder): void {
    const [report] = slot.reports;
    const { encoding, confidence = 0, status } = report;
    slot.isPending = isUnsure(report);
    if (slot.isPending) unsure.push(slot);
    else if (status !== 'unchanged' && encoding && confidence >= SURE && isLegacy(encoding)) {
      counts.set(encoding, (counts.get(encoding) ?? 0) + 1);
    }
  }

  async #leave(): Promise<void> {
    const { counts, unsure } = this.#folders.pop() as Folder;
    const neighbours = [...counts.keys()].sort().map((encoding) => ({ encoding, count: counts.get(encoding) ?? 0 }));
    const total = neighbours.reduce((sum, { count }) => sum + count, 0);
    const outcomes =
      total > 0
        ? await this.#retry(
            unsure.map(({ job }) => job),
            neighbours,
          )
        : [];
    for (const [at, slot] of unsure.entries()) {
      const report = outcomes.at(at)?.reports[0];
      if (report && !isUnsure(report))
        slot.reports = [{ ...report, neighbours: counts.get(report.encoding ?? '') ?? total }];
      slot.isPending = false;
      if (this.#overtaken.delete(slot)) this.#queue.push(slot);
    }
  }

  #release(): FileReport[] {
    let count = 0;
    while (count < this.#queue.length && (!this.#queue[count].isPending || this.#queue.length - count > MOST_WAITING))
      count++;
    const slots = this.#queue.splice(0, count);
    for (const slot of slots) if (slot.isPending) this.#overtaken.add(slot);
    return slots.flatMap(({ reports, isPending }) => (isPending ? [] : reports));
  }
}
