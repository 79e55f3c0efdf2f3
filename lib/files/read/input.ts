import { Buffer } from 'node:buffer';
import { closeSync, fstatSync, openSync, type BigIntStats } from 'node:fs';
import { readSome, STDIN } from './descriptors';
import { systemPath } from '../paths';
import { attempt } from '../system-fault';

/** Bytes that come in chunks. A chunk is valid only until the next one is asked for. */
export interface Source {
  /** Whether each call of `chunks` starts again from the first byte. */
  readonly isRereadable: boolean;
  chunks(): Iterable<Buffer>;
}

// A chunk and its output stay in the second-level cache.
const CHUNK_SIZE = 128 * 1024;
const spareBuffers: Buffer[] = [];

export function* chunksOf(fd: number, fromStart: boolean): Generator<Buffer, void> {
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafeSlow(CHUNK_SIZE);
  try {
    for (let position = 0; ;) {
      const length = readSome(fd, buffer, fromStart ? position : null);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
    }
  } finally {
    spareBuffers.push(buffer);
  }
}

export function isSameFile(one: BigIntStats | undefined, other: BigIntStats | undefined): boolean {
  return one !== undefined && one.isFile() && one.ino === other?.ino && one.dev === other.dev;
}

/** An open file, or standard input for the path `-`. */
export class Input implements Source {
  readonly isRereadable: boolean;
  /** As it was when it was opened. */
  readonly stats: BigIntStats;
  readonly #fd: number;

  constructor(readonly path: string) {
    this.#fd = path === '-' ? STDIN : attempt('open', () => openSync(systemPath(path), 'r'));
    this.stats = attempt('read', () => fstatSync(this.#fd, { bigint: true }));
    // Standard input may be a file of which the caller has already read a part.
    this.isRereadable = path !== '-' && this.stats.isFile();
  }

  chunks(): Iterable<Buffer> {
    return chunksOf(this.#fd, this.isRereadable);
  }

  close(): void {
    if (this.path !== '-') closeSync(this.#fd);
  }
}

export function withInput<Result>(path: string, use: (input: Input) => Result): Result {
  const input = new Input(path);
  try {
    return use(input);
  } finally {
    input.close();
  }
}
