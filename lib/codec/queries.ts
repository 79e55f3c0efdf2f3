// Questions about a conversion, answered without its result.
import { toBytes, toOptions, toText, type Bytes } from '../base/arguments';
import { Mode, core, limitError } from '../backend';
import { Channel } from './channel';
import { inputWasAtFault, reportedError } from './failure';
import { readingOf, writingOf, type DecodeOptions, type EncodeOptions } from './options';

const VERDICT_ONLY = Mode.Last | Mode.Discards;

function succeeded(result: unknown): boolean {
  if (result === undefined && !inputWasAtFault()) throw limitError();
  return result !== undefined;
}

/** Whether the bytes decode without any error, and do not end inside a character. */
export function isValid(bytes: Bytes, encoding: string, options?: DecodeOptions | null): boolean {
  const { mode } = readingOf(encoding, { ...toOptions(options), fatal: true });
  return succeeded(core.decode(toBytes(bytes, 'bytes'), mode | VERDICT_ONLY));
}

/** Whether the charset has a code for every character of the text. */
export function canEncode(text: string, encoding: string, options?: EncodeOptions | null): boolean {
  const { mode } = writingOf(encoding, { ...toOptions(options), fatal: true });
  return succeeded(core.encode(toText(text, 'text'), mode | VERDICT_ONLY));
}

/** The length of what `encode` would return. */
export function byteLength(text: string, encoding: string, options?: EncodeOptions | null): number {
  const writing = writingOf(encoding, options);
  if (writing.ask) return new Channel(undefined, writing).encode(toText(text, 'text'), true).length;
  const length = core.encode(toText(text, 'text'), writing.mode | VERDICT_ONLY);
  if (length === undefined) throw reportedError(undefined, writing.charset, 0);
  return length;
}
