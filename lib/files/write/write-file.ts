import type { Buffer } from 'node:buffer';
import { lstatOf } from '../paths';
import { withInput } from '../read/input';
import { sameBytes } from '../read/same-bytes';
import { ifPossible } from '../system-fault';
import type { Losses, Model } from './access';
import { refuseIfChanged, Replacement } from './replacement';

interface Manner {
  keepsTimes: boolean;
  /** Runs when the new content is on the disk, before it takes the path. */
  beforeCommit?: () => void;
}

/** Whether the path is a regular file with just this content. */
export function holds(path: string, chunks: Iterable<Buffer>): boolean {
  if (!lstatOf(path)?.isFile()) return false;
  return ifPossible(() => withInput(path, (present) => sameBytes(chunks, present.chunks()))) ?? false;
}

/** Gives a path content that was made from `model`, with that file's owner and permissions, at once or not at all. */
export function writeFile(path: string, chunks: Iterable<Buffer>, model: Model, manner: Manner): Losses {
  const replacement = new Replacement(path, model);
  try {
    for (const chunk of chunks) replacement.write(chunk);
    replacement.seal();
    manner.beforeCommit?.();
    refuseIfChanged(model);
    replacement.commit(manner.keepsTimes ? model.stats : undefined);
    return replacement.losses;
  } finally {
    replacement.close();
  }
}
