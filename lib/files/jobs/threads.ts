// Files are written by synchronous code, which cannot hear a signal. So that code runs in worker threads, and on a
// signal the main thread stops them and removes their temporary files.
import { parentPort, Worker } from 'node:worker_threads';
import { removeTemporaries } from '../write/temporary-files';

type Message<Result> = { writesIn: string } | { result: Result };

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
// A thread that waits for a pipe never stops.
const LONGEST_STOP_MS = 300;

/** Each running thread, and the folder that it last wrote in. */
const threads = new Map<Worker, string | undefined>();
let isStopping = false;

async function stopOn(signal: NodeJS.Signals): Promise<void> {
  if (isStopping) return;
  isStopping = true;
  const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_STOP_MS));
  await Promise.race([Promise.all([...threads.keys()].map((thread) => thread.terminate())), patience]);
  for (const folder of threads.values()) if (folder) removeTemporaries(folder, (pid) => pid === process.pid);
  process.off(signal, stopOn).kill(process.pid, signal);
}

/** Runs this same program in a thread, where `data` is its `workerData`. Resolves to its exit status. */
export function startThread<Result>(data: unknown, onResult?: (result: Result) => void): Promise<number> {
  if (threads.size === 0) for (const signal of SIGNALS) process.on(signal, stopOn);
  // Joining the thread's streams to the process's would make standard output non-blocking.
  const thread = new Worker(__filename, { workerData: data, stdout: true, stderr: true });
  threads.set(thread, undefined);
  thread.on('message', (message: Message<Result>) => {
    if ('writesIn' in message) threads.set(thread, message.writesIn);
    else onResult?.(message.result);
  });
  return new Promise((resolve, reject) => {
    thread.on('error', reject).on('exit', (status) => isStopping || resolve(status));
  });
}

export function sendResult(result: unknown): void {
  parentPort?.postMessage({ result });
}

let announced: string | undefined;

/** Call this before making a temporary file in the folder. */
export function announceWritingIn(folder: string): void {
  if (folder !== announced) parentPort?.postMessage({ writesIn: folder });
  announced = folder;
}
