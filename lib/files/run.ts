// Carries a task out: lists its jobs, shares them among threads, and gives the reports in the order of the walk.
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job, Outcome } from './jobs/job';
import type { Portion } from './jobs/listing';
import { Neighbourhood } from './neighbours';
import { tidied, type FileReport } from './report';
import { newStopFlag, Stopper } from './stop';
import { writesFiles, type Task } from './task';
import { callHere, type Caller } from './threads/calls';
import { listers, workers } from './threads/pool';

export interface Manner {
  signal?: AbortSignal | undefined;
  /** What the calling thread may do itself, which saves starting one. The library's is `nothing`. */
  blocksFor: 'nothing' | 'listing' | 'small tasks';
}

const MOST_THREADS = 8;
// Less than this is done before a second thread would have started.
const FEW_JOBS = 100;
const FEW_BYTES = 16 << 20;
const MOST_BATCHES = 64;
const BATCH_JOBS = 32;
const BATCH_BYTES = 1 << 20;

let runs = 0;

function sizeOf(job: Job): number {
  return 'file' in job ? job.file.size : 0;
}

class Run {
  readonly #id = runs++;
  readonly #task: Task;
  readonly #manner: Manner;
  readonly #stopper: Stopper;
  readonly #running = new Set<Promise<unknown>>();
  readonly #listed = { jobs: 0, bytes: 0 };
  #batches = 0;

  constructor(task: Task, manner: Manner) {
    this.#task = task;
    this.#manner = manner;
    this.#stopper = new Stopper(manner.signal);
  }

  async *reports(): AsyncGenerator<FileReport, void> {
    const release = this.#manner.blocksFor === 'nothing' ? listers.hold() : undefined;
    try {
      for await (const reports of this.#finalReports()) {
        for (const report of reports) {
          this.#stopper.throwIfAborted();
          yield tidied(report);
        }
      }
    } catch (error) {
      this.#stopper.throwIfAborted();
      throw error;
    } finally {
      this.#stopper.stop();
      await Promise.allSettled(this.#running);
      await this.#lister(newStopFlag())('closeListing', this.#id).finally(release);
    }
  }

  async *#finalReports(): AsyncGenerator<FileReport[], void> {
    const { plan } = this.#task;
    const neighbourhood = new Neighbourhood(async (jobs, neighbours) => {
      const batches = Array.from(this.#batchesOf(jobs), (batch) => this.#start(batch, { ...plan, neighbours }));
      return (await Promise.all(batches)).flat();
    });
    for await (const outcomes of this.#outcomes()) yield await neighbourhood.add(outcomes);
    yield await neighbourhood.end();
  }

  async *#outcomes(): AsyncGenerator<Outcome[], void> {
    const ahead: Promise<Outcome[]>[] = [];
    const mostAhead = this.#task.action === 'rename' ? 1 : MOST_BATCHES;
    for (let portion: Portion | undefined; !portion?.isLast;) {
      // A signal is heard only between turns of the event loop.
      if (portion) await nextTurn();
      this.#stopper.throwIfAborted();
      portion = await this.#lister()('list', this.#id, portion ? undefined : this.#task);
      this.#listed.jobs += portion.jobs.length;
      for (const job of portion.jobs) this.#listed.bytes += sizeOf(job);
      for (const batch of this.#batchesOf(portion.jobs)) {
        ahead.push(this.#start(batch));
        if (ahead.length === mostAhead) yield await (ahead.shift() as Promise<Outcome[]>);
      }
    }
    for (const outcomes of ahead) yield await outcomes;
  }

  /** The first batches are small, so that the first reports come at once. */
  *#batchesOf(jobs: Job[]): Generator<Job[], void> {
    for (let start = 0, end = 0; start < jobs.length; start = end) {
      const most = Math.min(start + Math.min(1 + (this.#batches++ >> 3), BATCH_JOBS), jobs.length);
      for (let bytes = 0; end < most && bytes < BATCH_BYTES;) bytes += sizeOf(jobs[end++]);
      yield jobs.slice(start, end);
    }
  }

  #start(jobs: Job[], plan = this.#task.plan): Promise<Outcome[]> {
    const call = jobs.every(({ kind }) => kind === 'settled') ? callHere : this.#worker();
    const outcomes = call('runJobs', jobs, plan).then((all) => all.map((reports, at) => ({ job: jobs[at], reports })));
    const forget = (): boolean => this.#running.delete(outcomes);
    this.#running.add(outcomes);
    outcomes.then(forget, forget);
    return outcomes;
  }

  #lister(flag = this.#stopper.flag): Caller {
    return this.#manner.blocksFor === 'nothing' ? listers.caller(flag, 1) : callHere;
  }

  #worker(): Caller {
    const { jobs, bytes } = this.#listed;
    const isSmall = jobs <= FEW_JOBS && bytes < FEW_BYTES;
    if (isSmall && this.#manner.blocksFor === 'small tasks') return callHere;
    // Writing small files is mostly waiting for the disk, which syncs several in the time of one.
    const waiting = writesFiles(this.#task) ? Math.ceil(jobs / FEW_JOBS) : 0;
    const threads = isSmall ? 1 : Math.min(Math.max(availableParallelism(), waiting), MOST_THREADS);
    return workers.caller(this.#stopper.flag, threads);
  }
}

/** When the iteration ends, however it does, no job is running any more. */
export async function* runTask(task: Task, manner: Manner): AsyncGenerator<FileReport, void> {
  yield* new Run(task, manner).reports();
}

/** Makes one call in a thread. */
export async function inThread<Result>(
  signal: AbortSignal | undefined,
  use: (call: Caller) => Promise<Result>,
): Promise<Result> {
  const stopper = new Stopper(signal);
  try {
    stopper.throwIfAborted();
    return await use(workers.caller(stopper.flag, Math.min(availableParallelism(), MOST_THREADS)));
  } catch (error) {
    stopper.throwIfAborted();
    throw error;
  } finally {
    stopper.stop();
  }
}
