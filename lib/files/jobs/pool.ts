// Shares jobs among threads. Each takes the next one that is free, so a large file holds up no other.
import { availableParallelism } from 'node:os';
import { statsOf } from '../write/output';
import { sendResult, startThread } from './threads';
import type { Plan } from '../plan';
import { runJob, type Job } from './job';
import type { Outcome } from '../report';

export interface Share {
  jobs: Job[];
  plan: Plan;
  /** The index of the first job that no thread has taken. */
  next: Int32Array;
}

export interface Listener {
  /** As soon as any job ends. */
  onProgress(): void;
  /** In the order of the jobs. */
  onOutcome(outcome: Outcome): void;
}

const MOST_THREADS = 8;
// Less than this is done before a thread would have started.
const FEW_JOBS = 100;
const FEW_BYTES = 16n << 20n;

export function workOn({ jobs, plan, next }: Share): void {
  for (let at = Atomics.add(next, 0, 1); at < jobs.length; at = Atomics.add(next, 0, 1)) {
    sendResult([at, runJob(jobs[at], plan)]);
  }
}

function threadsFor(jobs: Job[], plan: Plan): number {
  const writes = !plan.isDryRun && jobs.some(({ kind }) => kind === 'replace' || kind === 'convert' || kind === 'copy');
  const size = (): bigint => jobs.reduce((sum, { path }) => sum + (statsOf(path)?.size ?? 0n), 0n);
  if (jobs.length <= FEW_JOBS && size() < FEW_BYTES) return writes ? 1 : 0;
  // Writing small files is mostly waiting for the disk, which syncs several in the time of one.
  const waiting = writes ? Math.ceil(jobs.length / FEW_JOBS) : 0;
  return Math.min(Math.max(availableParallelism(), waiting), MOST_THREADS, jobs.length);
}

export async function runJobs(jobs: Job[], plan: Plan, listener: Listener): Promise<void> {
  const count = threadsFor(jobs, plan);
  if (count === 0) return jobs.forEach((job) => listener.onOutcome(runJob(job, plan)));

  const early = new Map<number, Outcome>();
  let reported = 0;
  const receive = ([at, outcome]: [number, Outcome]): void => {
    listener.onProgress();
    early.set(at, outcome);
    for (let due = early.get(reported); due; due = early.get(reported)) {
      early.delete(reported++);
      listener.onOutcome(due);
    }
  };
  const share: Share = { jobs, plan, next: new Int32Array(new SharedArrayBuffer(4)) };
  await Promise.all(Array.from({ length: count }, () => startThread({ share }, receive)));
}
