// Lets the files of a folder that are sure settle those that are not. A file is tried again only when all the others
// in its folder have had their turn, and only files that were sure without help count, so neither order nor threads matter.
import { dirname } from 'node:path';
import { defaultNames } from '../../charsets/names';
import type { Neighbours } from '../../detect/options';
import { isOpenToNeighbours } from '../../documents/convert';
import { SURE } from '../../documents/judge/facts';
import { isWithin } from '../../os/paths';
import type { DraftReport, FileJob, FinishedJob, Job } from '../jobs/job';
import type { Slot } from './slot';

/** Runs jobs again, with what their neighbours are in. */
export type Retry = (jobs: Job[], neighbours: Neighbours[]) => Promise<FinishedJob[]>;

interface Folder {
  real: string;
  /** How many sure files each legacy encoding has. */
  counts: Map<string, number>;
  open: Slot[];
}

/** The first passes of so many files are held for their second try. Any more are read again. */
const MOST_HELD = 256;

function isGuessed(job: Job): job is FileJob {
  return (job.kind === 'detect' || job.kind === 'replace' || job.kind === 'convert') && !job.file.isNamed;
}

function isLegacy(encoding: string): boolean {
  return encoding !== 'ascii' && defaultNames.find(encoding)?.isUnicode === false;
}

function isUnsure({ status, confidence = 1 }: DraftReport): boolean {
  return status === 'unsure' || (status === 'detected' && confidence < SURE);
}

export class Neighbourhood {
  readonly #retry: Retry;
  /** The folders that the walk is in, outermost first. */
  readonly #folders: Folder[] = [];
  #held = 0;

  constructor(retry: Retry) {
    this.#retry = retry;
  }

  /** The folders that the walk has left when it comes to this slot, innermost first. Each has to be settled. */
  enter(slot: Slot): Folder[] {
    const { job, reports } = slot;
    if (!isGuessed(job)) return [];
    const [real, left] = [dirname(job.file.real), [] as Folder[]];
    while (this.#folders.length > 0 && !isWithin(real, this.#folders[this.#folders.length - 1].real)) {
      left.push(this.#folders.pop() as Folder);
    }
    if (this.#folders.at(-1)?.real !== real) this.#folders.push({ real, counts: new Map(), open: [] });
    const { counts, open } = this.#folders[this.#folders.length - 1];
    const { encoding, confidence = 0, status, earlier } = reports[0];
    if ((slot.awaitsNeighbours = isOpenToNeighbours(reports[0]))) {
      open.push(slot);
      if (earlier && this.#held < MOST_HELD) {
        this.#held++;
        slot.job = { ...job, earlier };
      }
    } else if (status !== 'unchanged' && encoding && confidence >= SURE && isLegacy(encoding)) {
      counts.set(encoding, (counts.get(encoding) ?? 0) + 1);
    }
    return left;
  }

  /** At the end of the walk. */
  leaveAll(): Folder[] {
    return this.#folders.splice(0).reverse();
  }

  async settle({ counts, open }: Folder): Promise<void> {
    const neighbours = [...counts.keys()].sort().map((encoding) => ({ encoding, count: counts.get(encoding) ?? 0 }));
    const total = neighbours.reduce((sum, { count }) => sum + count, 0);
    const jobs = open.map(({ job }) => job);
    const retried = total > 0 && jobs.length > 0 ? await this.#retry(jobs, neighbours) : [];
    for (const [at, slot] of open.entries()) {
      const [before, after] = [slot.reports[0], retried.at(at)?.reports[0]];
      const isSettled = after && !isUnsure(after) && (isUnsure(before) || after.encoding !== before.encoding);
      if (isSettled) slot.reports = [{ ...after, neighbours: counts.get(after.encoding ?? '') ?? total }];
      // What passed for UTF-8 by itself may be in doubt now.
      else if (after && isUnsure(after) && !isUnsure(before)) slot.reports = [after];
      if ('earlier' in slot.job && slot.job.earlier) this.#held--;
      slot.job = { ...(slot.job as FileJob), earlier: undefined };
      slot.awaitsNeighbours = false;
    }
  }
}
