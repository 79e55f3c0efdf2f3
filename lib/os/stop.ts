// Files are worked on by synchronous code, which hears no event. So it is stopped through shared memory, between two
// chunks, and cleans up as after any other error.

/** Can be given to another thread. */
export type StopFlag = Int32Array;

export class Stopped extends Error {}

let watched: StopFlag | undefined;

export function newStopFlag(): StopFlag {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** Raises a flag when a signal aborts, or when it is told to. */
export class Stopper {
  readonly flag = newStopFlag();
  readonly #signal: AbortSignal | undefined;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
    signal?.addEventListener('abort', this.stop);
  }

  readonly stop = (): void => {
    Atomics.store(this.flag, 0, 1);
    this.#signal?.removeEventListener('abort', this.stop);
  };

  /** Throws what `node:fs` does. */
  throwIfAborted(): void {
    if (!this.#signal?.aborted) return;
    const error = new Error('The operation was aborted', { cause: this.#signal.reason });
    throw Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' });
  }
}

/** Makes this the flag that stops the work of the calling thread. */
export function watch(flag: StopFlag): void {
  watched = flag;
}

/** For native code that works for long. */
export function watchedFlag(): StopFlag | undefined {
  return watched;
}

export function throwIfStopped(): void {
  if (watched && Atomics.load(watched, 0) !== 0) throw new Stopped('It was stopped');
}
