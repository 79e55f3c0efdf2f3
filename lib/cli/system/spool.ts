import { Buffer } from 'node:buffer';
import { closeSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { writeAll } from './descriptors';
import { chunksOf, type Source } from './input';
import { attempt } from './system-fault';
import { createTemporary } from './temporary-files';

const MOST_IN_MEMORY = 4 << 20;

/** The file has no name, so it goes when the process does, however that ends. */
function openNameless(): number {
  const { path, fd } = createTemporary(tmpdir(), 0o600);
  unlinkSync(path);
  return fd;
}

function spooling(write: () => void): void {
  try {
    attempt('spool', write);
  } catch (error) {
    throw Object.assign(error as Error, { action: 'spool' });
  }
}

/** Lets `use` read a source as often as it likes. A pipe is first copied to memory or, if it is large, to a file. */
export function withRereadable<Result>(source: Source, use: (source: Source) => Result): Result {
  if (source.isRereadable) return use(source);
  const held: Buffer[] = [];
  let size = 0;
  let fd: number | undefined;
  try {
    for (const chunk of source.chunks()) {
      size += chunk.length;
      if (size <= MOST_IN_MEMORY) held.push(Buffer.from(chunk));
      else spooling(() => [...held.splice(0), chunk].forEach((bytes) => writeAll((fd ??= openNameless()), bytes)));
    }
    return use({ isRereadable: true, chunks: () => (fd === undefined ? held : chunksOf(fd, true)) });
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
