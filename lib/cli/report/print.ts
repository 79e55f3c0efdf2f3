import { Buffer } from 'node:buffer';
import { isClosedPipe, STDERR, STDOUT, writeUtf8 } from '../../os/descriptors';
import { ifPossible } from '../../os/system-fault';

/** Writes to standard output. Text that nobody reads any more is dropped, so that the work it tells of goes on. */
export function print(text: string): void {
  try {
    writeUtf8(STDOUT, Buffer.from(text));
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

/** Writes to standard error, whose own failure there is nowhere to report. */
export function warn(text: string): void {
  ifPossible(() => writeUtf8(STDERR, Buffer.from(text)));
}
