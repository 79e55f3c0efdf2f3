// Converts files as glibc's iconv does: exactly as told, with no guessing and no look at what they are.
import { NO_BYTES } from '../base/arguments';
import { withCode } from '../base/errors';
import { checkOptions, NAME, SWITCH } from '../base/option-kinds';
import { gnuNames } from '../charsets/names';
import { Channel } from '../codec/channel';
import { cutFinderOf, cutMarksOf } from '../codec/cuts';
import type { Reading, Writing } from '../codec/options';
import { gnuModesOf } from '../compat/gnu-modes';
import { ReusedBuffer } from '../documents/input/reused-buffer';
import type { Sink } from '../documents/rewrite/sink';
import { isStandardOutput } from '../os/descriptors';
import { shown } from '../os/paths';
import { SystemFault } from '../os/system-fault';
import { KINDS, pathOf, pathsOf } from './check-options';
import type { Path } from './options';
import { withInput, type Input } from './read/input';
import { inputAtOutput, openDirectly, openReplacing, type Output } from './write/output';
import { takeOverOf } from './write/take-over';

export interface IconvOptions {
  /** Names of the `gnu` dialect, without suffixes. */
  from: string;
  to: string;
  /** Standard output by default. It may be an input, and then changes only if all of them are converted. */
  output?: Path | undefined;
  /** As `//IGNORE` and `//TRANSLIT`. */
  ignore?: boolean | undefined;
  translit?: boolean | undefined;
  /** The most threads to share a large file among. */
  threads?: number | undefined;
}

/** `started` comes before each input, and `written` after the last, if all were converted. */
export type IconvReport =
  | { status: 'started'; path: string }
  | { status: 'converted'; path: string; size: number; isLossy: boolean }
  | { status: 'unreadable'; path: string; message: string }
  | { status: 'written'; path: string; notes: string[] };

const OPTION_KINDS = {
  from: NAME,
  to: NAME,
  output: KINDS.output,
  ignore: SWITCH,
  translit: SWITCH,
  threads: KINDS.threads,
};
/** A smaller file is done before threads would have started. */
const LARGE = 4 << 20;

/** The output up to a fault is written too. */
function pump(input: Input, reading: Reading, writing: Writing, sink: Sink): { size: number; isLossy: boolean } {
  const [channel, buffer] = [new Channel(reading, writing), new ReusedBuffer()];
  const findCut = (input.size ?? 0) > LARGE ? cutFinderOf(reading, writing) : undefined;
  let size = 0;
  const convert = (bytes: Uint8Array, isLast: boolean): void => {
    sink.write(buffer.convert(channel, bytes, isLast));
    size += bytes.length;
  };
  try {
    for (const chunk of input.chunks()) {
      const cut = size > 0 ? (findCut?.(chunk, 0, size) ?? -1) : -1;
      if (cut < 0 || !sink.takeOver) convert(chunk, false);
      else {
        convert(chunk.subarray(0, cut), true);
        const done = sink.takeOver({ start: size, reading, writing, cutMarks: cutMarksOf(reading, writing) ?? [] });
        channel.wasLossy ||= done.wasLossy;
        channel.startAt((size = done.end));
        for (const rest of input.chunks(size)) convert(rest, false);
        break;
      }
    }
    convert(NO_BYTES, true);
  } catch (error) {
    if (channel.outputBeforeFault) sink.write(channel.outputBeforeFault);
    throw error;
  }
  return { size, isLossy: channel.wasLossy };
}

/**
 * Converts each input as a stream of its own, on the calling thread. It throws a `ConversionError` at the first fault.
 * Leaving the loop early keeps an output that is also an input as it was.
 */
export function* iconvFilesSync(paths: Path | readonly Path[], options: IconvOptions): Generator<IconvReport, void> {
  const { ignore = false, translit, threads, ...rest } = checkOptions(options, Object.keys(OPTION_KINDS), OPTION_KINDS);
  const [inputs, path] = [pathsOf(paths), pathOf(rest.output ?? '-', 'options.output')];
  const [from, to] = [gnuNames.get(rest.from), gnuNames.get(rest.to)];
  const [reading, writing] = gnuModesOf(from, to, { ignore, translit: translit ? 'glibc' : undefined });
  const overwritten = inputAtOutput(inputs, path);
  if (overwritten !== undefined && isStandardOutput(path)) {
    const message = `input file \`${shown(overwritten)}' is also the standard output; use -o to convert it in place`;
    throw withCode(new Error(message), 'ERR_INVALID_ARG_VALUE');
  }
  // As in glibc, the output is not opened before there is something to write.
  let output: Output | undefined;
  const open = (): Output => (overwritten === undefined ? openDirectly(path, to.isUtf8) : openReplacing(path));
  const write = (bytes: Uint8Array): void => void (bytes.length > 0 && (output ??= open()).write(bytes));
  let isWhole = true;
  try {
    for (const input of inputs) {
      yield { status: 'started', path: input };
      let report: IconvReport;
      try {
        const result = withInput(input, (file) =>
          pump(file, reading, writing, { write, takeOver: takeOverOf(file, () => output?.descriptor, threads) }),
        );
        report = { status: 'converted', path: input, ...result };
      } catch (error) {
        if (!(error instanceof SystemFault && error.action === 'open')) throw error;
        isWhole = false;
        report = { status: 'unreadable', path: input, message: error.message };
      }
      yield report;
    }
    if (isWhole) yield { status: 'written', path, notes: output?.commit() ?? [] };
  } finally {
    output?.close();
  }
}
