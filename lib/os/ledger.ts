// A thread runs no `finally` when its process exits. So it lists its temporary files in shared memory, and the thread
// that started it removes them.
import { Buffer } from 'node:buffer';
import { unlinkSync } from 'node:fs';
import { systemPath } from './paths';
import { Stopped } from './stop';
import { ifPossible } from './system-fault';

/** A lock, the length of a list in JSON, and that list. */
export type Ledger = SharedArrayBuffer;

const [FREE, CREATING, CLOSED] = [0, 1, 2];
const HEADER = 8;
/** A thread has two temporary files at most: a replacement, and a backup. */
const MOST_LISTED = 2;
const LONGEST_WAIT_MS = 1000;

const watched = new Set<Ledger>();
let own: { ledger: Ledger; paths: string[] } | undefined;

/** Removes the temporary files of the threads that this one has started, and lets them make no more. */
export function removeUnfinished(): void {
  for (const ledger of watched) {
    const words = new Int32Array(ledger, 0, 2);
    const deadline = Date.now() + LONGEST_WAIT_MS;
    while (Atomics.compareExchange(words, 0, FREE, CLOSED) === CREATING && Date.now() < deadline) {
      Atomics.wait(words, 0, CREATING, 1);
    }
    const paths = JSON.parse(Buffer.from(ledger, HEADER, words[1]).toString() || '[]') as string[];
    for (const path of paths) ifPossible(() => unlinkSync(systemPath(path)));
  }
}

/** For a thread that is about to start. */
export function openLedger(): Ledger {
  const ledger = new SharedArrayBuffer(1 << 16);
  if (watched.size === 0) process.on('exit', removeUnfinished);
  watched.add(ledger);
  return ledger;
}

export function closeLedger(ledger: Ledger): void {
  if (watched.delete(ledger) && watched.size === 0) process.off('exit', removeUnfinished);
}

/** In that thread. */
export function keepLedger(ledger: Ledger): void {
  own = { ledger, paths: [] };
}

/** Lists a file, and then has it created. */
export function listed<Result>(path: string, create: () => Result): Result {
  if (!own) return create();
  const words = new Int32Array(own.ledger, 0, 2);
  if (Atomics.compareExchange(words, 0, FREE, CREATING) !== FREE) throw new Stopped('The process is exiting');
  try {
    own.paths = [...own.paths, path].slice(-MOST_LISTED);
    const list = Buffer.from(JSON.stringify(own.paths));
    words[1] = list.length <= own.ledger.byteLength - HEADER ? list.copy(Buffer.from(own.ledger, HEADER)) : 0;
    return create();
  } finally {
    Atomics.store(words, 0, FREE);
  }
}
