// All that a thread can be asked to do. Arguments and results are plain data.
import type { Job, JobResult } from '../jobs/job';
import { runJob } from '../jobs/run-job';
import { countOf, Listing, type Portion } from '../jobs/listing';
import { readWhole, writeWhole } from '../jobs/whole-text';
import type { Plan } from '../plan';
import { throwIfStopped } from '../../os/stop';
import type { Task } from '../task';
import { listRuns } from '../undo/store';

const listings = new Map<number, Listing>();

export const CALLS = {
  /** The first call opens the listing, and brings its task. */
  list(id: number, task?: Task): Portion {
    if (task) listings.set(id, new Listing(task));
    return (listings.get(id) as Listing).next();
  },
  closeListing(id: number): void {
    listings.get(id)?.close();
    listings.delete(id);
  },
  runJobs: (jobs: Job[], plan: Plan): JobResult[] => jobs.map((job) => (throwIfStopped(), runJob(job, plan))),
  countOf,
  listRuns,
  readWhole,
  writeWhole,
};

export type Calls = typeof CALLS;

/** Makes a call, here or in a thread. */
export type Caller = <Name extends keyof Calls>(
  name: Name,
  ...args: Parameters<Calls[Name]>
) => Promise<ReturnType<Calls[Name]>>;

export function perform(name: keyof Calls, args: unknown[]): unknown {
  return (CALLS[name] as (...args: unknown[]) => unknown)(...args);
}

export const callHere = (async (name, ...args) => perform(name, args)) as Caller;
