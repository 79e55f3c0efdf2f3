// Carries a task out: lists its jobs, shares them among threads, and gives the reports in the order of the walk.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { usableCores } from '../base/cores';
import { tidied } from '../documents/reports/report';
import type { FinishedJob, Job } from './jobs/job';
import type { Portion } from './jobs/listing';
import type { ThreadOptions } from './options';
import { ReportQueue } from './queue/report-queue';
import type { FileReport } from './report';
import { newStopFlag, Stopper } from '../os/stop';
import { isInOrder, writesFiles, type Task } from './task';
import { callHere, type Caller } from './threads/calls';
import { listers, singles, workers } from './threads/pool';

const MOST_THREADS = 8;
// Less than this is done before a second thread would have started.
const FEW_JOBS = 100;
const FEW_BYTES = 16 << 20;
const MOST_BATCHES = 64;
const BATCH_JOBS = 32;
const BATCH_BYTES = 1 << 20;

let tasks = 0;

function sizeOf(job: Job): number {
  return 'file' in job ? job.file.size : 0;
}

/** A report's `undo` is left out of its JSON, so that a run prints the same rows as its dry run. */
function published({ undo, ...report }: FileReport): FileReport {
  return undo === undefined ? tidied(report) : Object.defineProperty(tidied(report), 'undo', { value: undo });
}

class Scheduler {
  readonly #id = tasks++;
  readonly #task: Task;
  /** What the calling thread may do itself, which saves starting one. */
  readonly #blocksFor: 'nothing' | 'listing' | 'small tasks';
  readonly #stopper: Stopper;
  readonly #running = new Set<Promise<unknown>>();
  readonly #listed = { jobs: 0, bytes: 0 };
  #batches = 0;

  constructor(task: Task, { signal, blocking }: ThreadOptions) {
    this.#task = task;
    this.#blocksFor = !blocking ? 'nothing' : signal ? 'listing' : 'small tasks';
    this.#stopper = new Stopper(signal);
  }

  async *reports(): AsyncGenerator<FileReport, void> {
    const release = this.#blocksFor === 'nothing' ? listers.hold() : undefined;
    try {
      for await (const reports of this.#finalReports()) {
        for (const report of reports) {
          this.#stopper.throwIfAborted();
          yield published(report);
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
    const queue = new ReportQueue(plan, async (jobs, neighbours) => {
      const batches = Array.from(this.#batchesOf(jobs), (batch) => this.#start(batch, { ...plan, neighbours }));
      return (await Promise.all(batches)).flat();
    });
    for await (const finished of this.#finished()) yield await queue.add(finished);
    yield await queue.end();
  }

  async *#finished(): AsyncGenerator<FinishedJob[], void> {
    const ahead: Promise<FinishedJob[]>[] = [];
    const mostAhead = isInOrder(this.#task) ? 1 : MOST_BATCHES;
    for (let portion: Portion | undefined; !portion?.isLast;) {
      // A signal is heard only between turns of the event loop.
      if (portion) await nextTurn();
      this.#stopper.throwIfAborted();
      portion = await this.#lister()('list', this.#id, portion ? undefined : this.#task);
      this.#listed.jobs += portion.jobs.length;
      for (const job of portion.jobs) this.#listed.bytes += sizeOf(job);
      for (const batch of this.#batchesOf(portion.jobs)) {
        ahead.push(this.#start(batch));
        if (ahead.length === mostAhead) yield await (ahead.shift() as Promise<FinishedJob[]>);
      }
    }
    for (const finished of ahead) yield await finished;
  }

  /** The first batches are small, so that the first reports come at once. */
  *#batchesOf(jobs: Job[]): Generator<Job[], void> {
    for (let start = 0, end = 0; start < jobs.length; start = end) {
      const most = Math.min(start + Math.min(1 + (this.#batches++ >> 3), BATCH_JOBS), jobs.length);
      for (let bytes = 0; end < most && bytes < BATCH_BYTES;) bytes += sizeOf(jobs[end++]);
      yield jobs.slice(start, end);
    }
  }

  #start(jobs: Job[], plan = this.#task.plan): Promise<FinishedJob[]> {
    const call = jobs.every(({ kind }) => kind === 'settled') ? callHere : this.#worker();
    const finished = call('runJobs', jobs, plan).then((all) => all.map((reports, at) => ({ job: jobs[at], reports })));
    const forget = (): boolean => this.#running.delete(finished);
    this.#running.add(finished);
    finished.then(forget, forget);
    return finished;
  }

  #lister(flag = this.#stopper.flag): Caller {
    return this.#blocksFor === 'nothing' ? listers.caller(flag, 1) : callHere;
  }

  #worker(): Caller {
    const { jobs, bytes } = this.#listed;
    const isSmall = jobs === 1 || (jobs <= FEW_JOBS && bytes < FEW_BYTES);
    if (isSmall && this.#blocksFor === 'small tasks') return callHere;
    // Writing small files is mostly waiting for the disk, which syncs several in the time of one.
    const waiting = writesFiles(this.#task) ? Math.ceil(jobs / FEW_JOBS) : 0;
    const threads = isSmall
      ? 1
      : Math.min(Math.max(usableCores(), waiting), this.#task.plan.mostThreads ?? MOST_THREADS);
    return workers.caller(this.#stopper.flag, threads);
  }
}

/** When the iteration ends, however it does, no job is running any more. */
export async function* runTask(task: Task, options: ThreadOptions): AsyncGenerator<FileReport, void> {
  yield* new Scheduler(task, options).reports();
}

/** Makes one call in a thread. */
export async function inThread<Result>(
  signal: AbortSignal | undefined,
  use: (call: Caller) => Promise<Result>,
): Promise<Result> {
  const stopper = new Stopper(signal);
  try {
    stopper.throwIfAborted();
    return await use(singles.caller(stopper.flag, Math.min(Math.max(usableCores(), 2), MOST_THREADS)));
  } catch (error) {
    stopper.throwIfAborted();
    throw error;
  } finally {
    stopper.stop();
  }
}
