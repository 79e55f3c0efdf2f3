import { Buffer } from 'node:buffer';
import type { Channel } from '../../codec/channel';
import { isClosedPipe } from '../../files/read/descriptors';
import { warn } from '../report/print';
import { withInput, type Input } from '../../files/read/input';
import { openDirectly, openReplacing, type Output } from '../../files/write/output';
import { shown } from '../../files/paths';
import { reusedBuffer } from '../../files/convert/reused-buffer';
import { Stopped } from '../../files/stop';
import { SystemFault } from '../../files/system-fault';
import { complain, describeError, illegalSequenceAt } from './messages';

export interface Request {
  program: string;
  inputs: string[];
  output: string;
  /** The output is one of the inputs, and so changes only if all of them are converted. */
  replacesInput: boolean;
  /** `//IGNORE` without `-c`. */
  reportsLoss: boolean;
  isVerbose: boolean;
  isUtf8: boolean;
}

// What a shell reports for a process that SIGPIPE ended, as it ends glibc's iconv.
const CLOSED_PIPE_STATUS = 141;

/** Returns the length of the input. The output up to a fault is written too. */
function pump(input: Input, channel: Channel, write: (bytes: Buffer) => void): number {
  const allocate = reusedBuffer();
  let length = 0;
  try {
    for (const chunk of input.chunks()) {
      write(channel.convert(chunk, false, allocate));
      length += chunk.length;
    }
    write(channel.convert(Buffer.alloc(0), true, allocate));
  } catch (error) {
    if (channel.outputBeforeFault) write(channel.outputBeforeFault);
    throw error;
  }
  return length;
}

/** Converts each input as a stream of its own, and returns the exit status. */
export function convertFiles(channel: Channel, request: Request): number {
  const { program, inputs, replacesInput } = request;
  // As in glibc, the output is not opened before there is something to write.
  let output: Output | undefined;
  const open = (): Output =>
    replacesInput ? openReplacing(request.output) : openDirectly(request.output, request.isUtf8);
  const write = (bytes: Buffer): void => {
    if (bytes.length > 0) (output ??= open()).write(bytes);
  };
  let converted = 0;
  let isLossy = false;
  try {
    for (const path of inputs) {
      if (isLossy) break;
      if (request.isVerbose) warn(`${shown(path)}:\n`);
      try {
        const length = withInput(path, (input) => pump(input, channel, write));
        converted++;
        isLossy = request.reportsLoss && channel.wasLossy;
        if (isLossy) complain(program, illegalSequenceAt(length));
      } catch (error) {
        if (!(error instanceof SystemFault && error.action === 'open')) throw error;
        complain(program, describeError(error, path));
      }
    }
    const notes = converted === inputs.length ? output?.commit() : undefined;
    for (const note of notes ?? []) complain(program, `${shown(request.output)}: ${shown(note)}`);
    return converted === inputs.length && !isLossy ? 0 : 1;
  } catch (error) {
    if (error instanceof Stopped) return 1;
    if (isClosedPipe(error)) return CLOSED_PIPE_STATUS;
    complain(program, describeError(error, request.output));
    return 1;
  } finally {
    output?.close();
  }
}
