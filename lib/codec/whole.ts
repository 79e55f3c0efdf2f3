// Converts a whole input in one call. Short fields are common, so only a callback makes it open a Channel.
import { toBytes, type Bytes } from '../base/arguments';
import { allocate, copyOf, type OutputBuffer } from '../base/bytes';
import { NativeBuffer } from '../base/host';
import { defaultNames, type Charset } from '../charsets/names';
import { addon, Mode, core, quickAddon, takeBuffer } from '../backend';
import { Channel } from './channel';
import { reportedError } from './failure';
import { decodeKnown, encodeKnown, encodeKnownBytes, LONGEST_SHORT } from './known-codes';
import { plainReadMode, plainWriteMode, readingOf, writingOf } from './options';
import type { ConvertOptions, DecodeOptions, EncodeOptions } from './options';
import { convertByHost, decodeByHost, encodeByHost } from './shortcuts';

/** Any name of any charset. */
export type Encoding = string & {};

/** Copying a shorter output costs less than arranging not to. */
const SHORTEST_IN_PLACE = 2048;

/** Under these the core changes even what is valid. */
const isDemanding = (mode: number): boolean =>
  (mode & Mode.AnyPolicy) === Mode.Escape || (mode & (Mode.AnyRules | Mode.Exact)) !== 0;

function decodeShort(bytes: Uint8Array, charset: Charset, mode: number): string | undefined {
  return quickAddon ? quickAddon.decodeField(bytes, mode) : decodeKnown(bytes, charset, mode & Mode.AnyCharset);
}

function encodeShort(text: string, charset: Charset, mode: number): OutputBuffer | undefined {
  if (!quickAddon) return encodeKnown(text, charset, mode & Mode.AnyCharset);
  const length = quickAddon.encodeField(text, mode);
  return length === undefined ? undefined : takeBuffer(length);
}

function decodeIn(bytes: Uint8Array, charset: Charset, mode: number): string {
  const isShort = bytes.length <= LONGEST_SHORT && !isDemanding(mode);
  const text =
    decodeByHost(bytes, charset, mode) ??
    (isShort ? decodeShort(bytes, charset, mode) : undefined) ??
    core.decode(bytes, mode | Mode.Last);
  if (text === undefined) throw reportedError(charset, undefined, 0);
  return text;
}

/** The length of the output, in a charset that gives each unit as many bytes. Some faults make it another. */
function likelyLength(text: string, charset: Charset, mode: number): number | undefined {
  if (mode & (Mode.AnyBom | Mode.AnyRules)) return undefined;
  if (charset.engine === 'utf-16') return 2 * text.length;
  return charset.engine === 'table' && !charset.hasLeads ? text.length : undefined;
}

function encodeByCore(text: string, charset: Charset, mode: number): OutputBuffer {
  const likely = text.length >= SHORTEST_IN_PLACE && addon ? likelyLength(text, charset, mode) : undefined;
  const room = likely === undefined ? undefined : allocate(likely);
  const length = room && addon ? addon.encodeInPlace(text, mode, room) : core.encode(text, mode);
  if (length === undefined) throw reportedError(undefined, charset, 0);
  if (!room || length > room.length) return takeBuffer(length);
  return length === room.length ? room : copyOf(room.subarray(0, length));
}

function encodeIn(text: string, charset: Charset, mode: number): OutputBuffer {
  const isPlain = !isDemanding(mode) && !(mode & Mode.AnyBom);
  return (
    encodeByHost(text, charset, mode) ??
    (isPlain && text.length <= LONGEST_SHORT ? encodeShort(text, charset, mode) : undefined) ??
    (isPlain && !NativeBuffer ? encodeKnownBytes(text, charset, mode & Mode.AnyCharset) : undefined) ??
    encodeByCore(text, charset, mode | Mode.Last)
  );
}

export function decodeWhole(bytes: Uint8Array, encoding: string, options?: DecodeOptions | null): string {
  if (options === undefined) {
    const charset = defaultNames.get(encoding);
    return decodeIn(bytes, charset, plainReadMode(charset));
  }
  const reading = readingOf(encoding, options);
  if (reading.ask || reading.onBom) return new Channel(reading, undefined).decode(bytes, true);
  return decodeIn(bytes, reading.charset, reading.mode);
}

export function encodeWhole(text: string, encoding: string, options?: EncodeOptions | null): OutputBuffer {
  if (options === undefined) {
    const charset = defaultNames.get(encoding);
    return encodeIn(text, charset, plainWriteMode(charset));
  }
  const writing = writingOf(encoding, options);
  if (writing.ask) return new Channel(undefined, writing).encode(text, true);
  return encodeIn(text, writing.charset, writing.mode);
}

/** Converts bytes from one charset to another, without building a string. */
export function convert(bytes: Bytes, from: string, to: string, options?: ConvertOptions | null): OutputBuffer {
  const input = toBytes(bytes, 'bytes');
  const reading = readingOf(from, options);
  const writing = writingOf(to, options);
  if (reading.ask || reading.onBom || writing.ask) return new Channel(reading, writing).convert(input, true);
  const output = convertByHost(input, reading.charset, writing.charset, writing.mode);
  if (output) return output;
  const length = core.convert(input, reading.mode | Mode.Last, writing.mode | Mode.Last);
  if (length === undefined) throw reportedError(reading.charset, writing.charset, 0);
  return takeBuffer(length);
}
