import { Buffer } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, type BigIntStats } from 'node:fs';
import { readSome, STDIN } from './descriptors';
import { IS_WINDOWS, systemPath } from '../paths';
import { attempt, orFault, SystemFault } from '../system-fault';

/** Bytes that come in chunks. A chunk is valid only until the next one is asked for. */
export interface Source {
  /** Whether each call of `chunks` starts again from the first byte. */
  readonly isRereadable: boolean;
  readonly fileName?: string | undefined;
  chunks(): Iterable<Buffer>;
}

// A chunk and its output stay in the second-level cache.
const CHUNK_SIZE = 128 * 1024;
const spareBuffers: Buffer[] = [];

function spareBuffer(): Buffer {
  return spareBuffers.pop() ?? Buffer.allocUnsafeSlow(CHUNK_SIZE);
}

export function* chunksOf(fd: number, fromStart: boolean): Generator<Buffer, void> {
  const buffer = spareBuffer();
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

/** A file, as the walk saw it. */
export interface ListedFile {
  path: string;
  /** The path without any link. */
  real: string;
  /** The path itself was given, and so may be a link. */
  isNamed: boolean;
  ino: number;
  dev: number;
  size: number;
  /** Anything else is read only if it was named, and as whatever it is by then. */
  isRegular: boolean;
}

// A pipe that has taken a file's place must not hold the open up. Windows has neither flag.
const UNFOLLOWED = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export function swapped(): SystemFault {
  return new SystemFault('open', 'ECHANGED', 'Another program put something else in its place');
}

function open(path: string, listed: ListedFile | undefined): number {
  const flags = listed && !listed.isNamed ? UNFOLLOWED : constants.O_RDONLY;
  const fd = orFault('open', () => openSync(systemPath(path), flags));
  if (fd instanceof SystemFault) throw listed && fd.code === 'ELOOP' ? swapped() : fd;
  return fd;
}

/** Windows may give one file different devices, by its path and by its handle. */
function isAsListed(stats: BigIntStats, { ino, dev }: ListedFile): boolean {
  return stats.isFile() && Number(stats.ino) === ino && (IS_WINDOWS || Number(stats.dev) === dev);
}

/** An open file, or standard input for the path `-`. */
export class Input implements Source {
  readonly path: string;
  readonly fileName: string | undefined;
  readonly isRereadable: boolean;
  /** As it was when it was opened. */
  readonly stats: BigIntStats;
  #fd: number | undefined;
  #buffer: Buffer | undefined;
  /** Judging reads a file several times over, so one that fits in a chunk is kept. */
  #whole: Buffer[] | undefined;

  constructor(file: string | ListedFile) {
    const [path, listed] = typeof file === 'string' ? [file] : [file.path, file.isRegular ? file : undefined];
    const fd = path === '-' ? STDIN : open(path, listed);
    [this.path, this.fileName, this.#fd] = [path, path === '-' ? undefined : path, fd];
    try {
      this.stats = attempt('read', () => fstatSync(fd, { bigint: true }));
      if (listed && !isAsListed(this.stats, listed)) throw swapped();
    } catch (error) {
      this.close();
      throw error;
    }
    // Standard input may be a file of which the caller has already read a part.
    this.isRereadable = path !== '-' && this.stats.isFile();
  }

  chunks(): Iterable<Buffer> {
    const [fd, size] = [this.#fd as number, Number(this.stats.size)];
    if (this.isRereadable && !this.#buffer && size > 0 && size < CHUNK_SIZE) {
      this.#buffer = spareBuffer();
      if (readSome(fd, this.#buffer, 0) === size) this.#whole = [this.#buffer.subarray(0, size)];
    }
    return this.#whole ?? chunksOf(fd, this.isRereadable);
  }

  close(): void {
    const fd = this.#fd;
    if (this.#buffer) spareBuffers.push(this.#buffer);
    this.#fd = this.#buffer = this.#whole = undefined;
    if (fd !== undefined && this.path !== '-') closeSync(fd);
  }
}

export function withInput<Result>(file: string | ListedFile, use: (input: Input) => Result): Result {
  const input = new Input(file);
  try {
    return use(input);
  } finally {
    input.close();
  }
}
