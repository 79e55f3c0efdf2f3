// Lets the addon convert most of a large file on several cores, from one descriptor to another.
import { usableCores } from '../../base/cores';
import { Mode } from '../../backend';
import { BLOCK_SIZE } from '../../documents/input/source';
import type { Sink } from '../../documents/rewrite/sink';
import { throwIfStopped, watchedFlag } from '../../os/stop';
import { systemCalls } from '../../os/system-calls';
import { faultOf } from '../../os/system-fault';
import type { Input } from '../read/input';
import type { Descriptor } from './output';

/** Writing is one thread's work at a time, and keeps up with no more than these. */
const MOST_THREADS = 8;

/** `output` is asked when the time has come. The end of the input is left, since a file may declare its charset there. */
export function takeOverOf(
  input: Input,
  output: () => Descriptor | undefined,
  mostThreads: number | undefined,
): Sink['takeOver'] {
  const { convertFile } = systemCalls;
  if (!convertFile || input.size === undefined) return undefined;
  const end = input.size - BLOCK_SIZE;
  return ({ start, reading, writing, cutMarks }) => {
    const descriptor = output();
    if (!descriptor) return { end: start, wasLossy: false };
    const { errno, ...result } = convertFile({
      input: input.fd,
      output: descriptor.fd,
      syncs: descriptor.isSynced,
      start,
      end,
      readMode: reading.mode & ~Mode.AnyBom,
      writeMode: writing.mode & ~Mode.AnyBom,
      cutMarks,
      threads: Math.min(usableCores(), mostThreads ?? MOST_THREADS),
      stop: watchedFlag(),
    });
    throwIfStopped();
    if (errno !== 0) throw faultOf('write', -errno);
    return result;
  };
}
