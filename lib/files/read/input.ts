import { Buffer } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, type BigIntStats } from 'node:fs';
import { readSome, STDIN } from '../../os/descriptors';
import { BLOCK_SIZE, type Source } from '../../documents/input/source';
import { IS_WINDOWS, systemPath } from '../../os/paths';
import { attempt, orFault, SystemFault } from '../../os/system-fault';

const spareBuffers: Buffer[] = [];

function spareBuffer(): Buffer {
  return spareBuffers.pop() ?? Buffer.allocUnsafeSlow(BLOCK_SIZE);
}

function* chunksBy(read: (buffer: Buffer) => number): Generator<Buffer, void> {
  const buffer = spareBuffer();
  try {
    for (let length = read(buffer); length > 0; length = read(buffer)) yield buffer.subarray(0, length);
  } finally {
    spareBuffers.push(buffer);
  }
}

const chunksOfPipe = (fd: number): Iterable<Buffer> => chunksBy((buffer) => readSome(fd, buffer, null));

/** Every block but the last is full, even on a file system that gives less than it is asked for. */
export function blocksOf(fd: number, start = 0): Iterable<Buffer> {
  let position = start;
  return chunksBy((buffer) => {
    let length = 0;
    for (let more = 1; more > 0 && length < buffer.length; length += more) {
      more = readSome(fd, length > 0 ? buffer.subarray(length) : buffer, position + length);
    }
    position += length;
    return length;
  });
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
  /** The charset that its repository gives it. */
  expected?: string | undefined;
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
  readonly size: number | undefined;
  #buffer: Buffer | undefined;
  /** A file that fits in a block is kept, and so is read once. */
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
    this.size = this.isRereadable ? Number(this.stats.size) : undefined;
  }

  get fd(): number {
    return this.#fd as number;
  }

  chunks(start = 0): Iterable<Buffer> {
    const { fd, size = 0 } = this;
    if (!this.#buffer && size > 0 && size < BLOCK_SIZE) {
      this.#buffer = spareBuffer();
      if (readSome(fd, this.#buffer, 0) === size) this.#whole = [this.#buffer.subarray(0, size)];
    }
    if (this.#whole && start === 0) return this.#whole;
    return this.isRereadable ? blocksOf(fd, start) : chunksOfPipe(fd);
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
