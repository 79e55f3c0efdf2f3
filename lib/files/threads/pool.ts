// Threads that all calls share. They start when there is work, and an idle one never keeps the process alive.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { closeLedger, openLedger } from '../../os/ledger';
import type { StopFlag } from '../../os/stop';
import type { Caller } from './calls';
import { unpacked, type Reply, type Request } from './messages';

interface Order {
  request: Request;
  /** No further thread is started for it once there are so many. */
  mostThreads: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

const IDLE_MS = 2000;

const WORKER_OPTIONS = {
  // The program's own flags, such as --input-type, may not suit the thread's file.
  execArgv: [],
  // Joining the thread's streams to the process's would make standard output non-blocking.
  stdout: true,
  stderr: true,
  // Nearly all that a job allocates dies with it, and V8 would let 48 MB of that pile up in each thread.
  resourceLimits: { maxYoungGenerationSizeMb: 3 },
};

export class Pool {
  /** Each thread, and what it is doing. */
  readonly #threads = new Map<Worker, Order | undefined>();
  readonly #waiting: Order[] = [];
  #holds = 0;
  #timer: NodeJS.Timeout | undefined;

  caller(stop: StopFlag, mostThreads: number): Caller {
    const call = (name: Request['name'], ...args: unknown[]): Promise<unknown> =>
      new Promise((resolve, reject) => {
        this.#waiting.push({ request: { name, args, stop }, mostThreads, resolve, reject });
        this.#dispatch();
      });
    return call as Caller;
  }

  /** Keeps idle threads, with what they remember, until the returned function is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      this.#dispatch();
    };
  }

  #idle(): Worker[] {
    return [...this.#threads].filter(([, order]) => !order).map(([thread]) => thread);
  }

  #dispatch(): void {
    const idle = this.#idle();
    while (this.#waiting.length > 0 && (idle.length > 0 || this.#threads.size < this.#waiting[0].mostThreads)) {
      const order = this.#waiting.shift() as Order;
      try {
        const thread = idle.shift() ?? this.#start();
        thread.postMessage(order.request);
        thread.ref();
        this.#threads.set(thread, order);
      } catch (error) {
        order.reject(error as Error);
      }
    }
    for (const thread of idle) thread.unref();
    this.#timer = this.#timer?.refresh() ?? setTimeout(() => this.#retire(), IDLE_MS).unref();
  }

  #retire(): void {
    this.#timer = undefined;
    for (const thread of this.#holds === 0 ? this.#idle() : []) {
      this.#threads.delete(thread);
      void thread.terminate();
    }
  }

  #start(): Worker {
    const workerData = openLedger();
    const thread = new Worker(join(__dirname, 'files-thread.js'), { ...WORKER_OPTIONS, env: process.env, workerData });
    thread.on('exit', () => closeLedger(workerData));
    thread.on('message', (reply: Reply) => {
      const order = this.#threads.get(thread);
      this.#threads.set(thread, undefined);
      this.#dispatch();
      if ('error' in reply) order?.reject(unpacked(reply.error));
      else order?.resolve(reply.result);
    });
    return thread.on('error', (error) => {
      this.#threads.get(thread)?.reject(error);
      this.#threads.delete(thread);
      this.#dispatch();
    });
  }
}

/** Has one thread, which walks for all tasks, so that listing never waits behind a large file. */
export const listers = new Pool();
export const workers = new Pool();
/** For `readText` and `writeText`, so that they never wait behind the files of a task. */
export const singles = new Pool();
