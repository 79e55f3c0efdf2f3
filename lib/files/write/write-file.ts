import type { Buffer } from 'node:buffer';
import { lstatSync } from 'node:fs';
import { withInput, type Input } from '../read/input';
import { changedMeanwhile } from './output';
import { systemPath } from '../paths';
import { hasChangedSince, Replacement } from './replacement';
import { sameBytes } from '../read/same-bytes';
import { ifPossible } from '../system-fault';

interface Manner {
  keepsTimes?: boolean;
  /** Runs when the new content is on the disk, before it takes the path. */
  beforeCommit?: () => void;
}

/** Whether the path is a regular file with just this content. */
export function holds(path: string, chunks: Iterable<Buffer>): boolean {
  const compare = (): boolean => withInput(path, (present) => sameBytes(chunks, present.chunks()));
  return ifPossible(() => lstatSync(systemPath(path)).isFile() && compare()) ?? false;
}

/**
 * Gives a path content that was made from `input`, with that file's owner and mode, all at once or not at all.
 * Returns whether the owner could be kept.
 */
export function writeFile(path: string, chunks: Iterable<Buffer>, input: Input, manner: Manner = {}): boolean {
  const replacement = new Replacement(path, input.stats);
  try {
    for (const chunk of chunks) replacement.write(chunk);
    replacement.seal(manner);
    manner.beforeCommit?.();
    if (hasChangedSince(input.path, input.stats)) throw changedMeanwhile();
    replacement.commit();
    return !replacement.hasOtherOwner;
  } finally {
    replacement.close();
  }
}
