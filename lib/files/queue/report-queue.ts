// Gives out the reports of a run in the order of the walk, each once the rest of the run can no longer change it.
import { mentionsOf, sourcesOf } from '../../documents/convert';
import type { Mention } from '../../documents/mentions';
import type { FinishedJob } from '../jobs/job';
import type { Plan } from '../plan';
import type { FileReport } from '../report';
import { Neighbourhood, type Retry } from './neighbours';
import type { Slot } from './slot';

/** Reports keep their order, unless so many would have to wait behind one that is not final. */
const MOST_WAITING = { forNeighbours: 10_000, forMentions: 1000 };

export class ReportQueue {
  readonly #plan: Plan;
  readonly #neighbourhood: Neighbourhood;
  /** The charsets that the run has converted from. */
  readonly #sources = new Set<string>();
  #queue: Slot[] = [];
  /** Slots that the queue has gone past. */
  #overtaken: Slot[] = [];
  #isOver = false;

  constructor(plan: Plan, retry: Retry) {
    this.#plan = plan;
    this.#neighbourhood = new Neighbourhood(retry);
  }

  /** Takes jobs in the order of the walk, and returns the reports that are final now. */
  async add(finished: FinishedJob[]): Promise<FileReport[]> {
    for (const { job, reports } of finished) {
      const slot: Slot = { job, reports, awaitsNeighbours: false };
      const left = this.#neighbourhood.enter(slot);
      for (const report of reports) report.earlier = undefined;
      if (left.length > 0) await this.#settle(left);
      this.#noteSources(slot);
      this.#queue.push(slot);
    }
    return this.#release();
  }

  async end(): Promise<FileReport[]> {
    await this.#settle(this.#neighbourhood.leaveAll());
    this.#isOver = true;
    this.#queue = this.#queue.concat(this.#overtaken.splice(0));
    return this.#release();
  }

  async #settle(folders: ReturnType<Neighbourhood['leaveAll']>): Promise<void> {
    for (const folder of folders) {
      await this.#neighbourhood.settle(folder);
      for (const slot of folder.open) this.#noteSources(slot);
    }
    if (!folders.some(({ open }) => open.length > 0)) return;
    const overtaken = this.#overtaken.splice(0);
    for (const slot of overtaken) (this.#isFinal(slot) ? this.#queue : this.#overtaken).push(slot);
  }

  #noteSources({ reports }: Slot): void {
    for (const report of reports) for (const source of sourcesOf(report, this.#plan)) this.#sources.add(source);
  }

  /** Without -f, a later file may turn out to be in the charset that a line mentions. */
  #isFinal({ reports, awaitsNeighbours }: Slot): boolean {
    if (awaitsNeighbours) return false;
    const isStale = (mention: Mention): boolean => mentionsOf([mention], this.#sources, this.#plan).length > 0;
    return this.#isOver || this.#plan.from !== undefined || reports.every(({ namings = [] }) => namings.every(isStale));
  }

  #release(): FileReport[] {
    const reports: FileReport[] = [];
    let count = 0;
    for (const slot of this.#queue) {
      const isFinal = this.#isFinal(slot);
      const mostWaiting = slot.awaitsNeighbours ? MOST_WAITING.forNeighbours : MOST_WAITING.forMentions;
      if (!isFinal && this.#queue.length - count <= mostWaiting) break;
      count++;
      if (!isFinal) this.#overtaken.push(slot);
      for (const report of isFinal ? slot.reports : []) {
        if (report.namings?.length) report.mentions = mentionsOf(report.namings, this.#sources, this.#plan);
        report.namings = report.earlier = undefined;
        reports.push(report);
      }
    }
    this.#queue.splice(0, count);
    return reports;
  }
}
