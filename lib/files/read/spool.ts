import { Buffer } from 'node:buffer';
import { closeSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { writeAll } from '../../os/descriptors';
import { sourceOf, type Source } from '../../documents/input/source';
import { blocksOf } from './input';
import { attempt } from '../../os/system-fault';
import { createTemporary } from '../../os/temporary-files';

const MOST_IN_MEMORY = 4 << 20;

/** The file has no name, so it goes when the process does, however that ends. */
function openNameless(): number {
  const { path, fd } = createTemporary(tmpdir(), 0o600);
  unlinkSync(path);
  return fd;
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
      if (size <= MOST_IN_MEMORY) {
        held.push(Buffer.from(chunk));
      } else {
        fd ??= attempt('spool', openNameless);
        for (const bytes of [...held.splice(0), chunk]) writeAll(fd, bytes, 'spool');
      }
    }
    if (fd === undefined) return use(sourceOf(Buffer.concat(held.splice(0)), source.fileName));
    return use({
      isRereadable: true,
      fileName: source.fileName,
      size,
      chunks: (start) => blocksOf(fd as number, start),
    });
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
