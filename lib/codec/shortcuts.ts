// Cases in which the host's own code is exact, and faster than a trip through the core. Each function returns undefined
// where it does not apply.
import { lengthOf } from '../base/arguments';
import { allocate, type OutputBuffer } from '../base/bytes';
import {
  hasVectorStrings,
  HostBuffer,
  hostName,
  HostTextDecoder,
  HostTextEncoder,
  isUtf8,
  NativeBuffer,
  transcode,
} from '../base/host';
import type { Charset } from '../charsets/names';
import { core, Mode, quickAddon } from '../backend';

const LONGEST_SHORT_UTF8 = 64;
const LONGEST_SHORT_UTF16 = 48;
/** For a longer input the core's slices bound the memory, and its errors name the limits. */
const LONGEST_BY_HOST = 1 << 20;
const SHORTEST_TRANSCODED = 1024;

const replaces = (mode: number): boolean => (mode & Mode.AnyPolicy) === Mode.Replace;

/** Gives up at a surrogate. */
function writeUnits(text: string, bigEndian: boolean): OutputBuffer | undefined {
  const bytes = allocate(2 * text.length);
  const low = bigEndian ? 1 : 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >> 11 === 0x1b) return undefined;
    bytes[2 * at + low] = unit;
    bytes[2 * at + 1 - low] = unit >> 8;
  }
  return bytes;
}

function encodeUtf16(text: string, { isBigEndian, isBmpOnly }: Charset): OutputBuffer | undefined {
  // A browser has no quicker way to get at a string's units.
  if (text.length <= LONGEST_SHORT_UTF16 || !NativeBuffer) return writeUnits(text, isBigEndian);
  if (!hasVectorStrings || isBmpOnly || !text.isWellFormed()) return undefined;
  const bytes = NativeBuffer.from(text, 'utf16le');
  return isBigEndian ? bytes.swap16() : bytes;
}

const utf8Encoder = HostBuffer ? undefined : HostTextEncoder && new HostTextEncoder();

function encodeUtf8(text: string): OutputBuffer | undefined {
  if (utf8Encoder) return utf8Encoder.encode(text) as OutputBuffer;
  const isFaster = hasVectorStrings || (text.length <= LONGEST_SHORT_UTF8 && hostName !== 'deno');
  return isFaster ? NativeBuffer?.from(text) : undefined;
}

export function encodeByHost(text: string, charset: Charset, mode: number): OutputBuffer | undefined {
  if (!charset.isUnicode || mode & Mode.AnyBom || text.length > LONGEST_BY_HOST) return undefined;
  if (charset.isUtf8) return replaces(mode) && !(mode & Mode.AnyRules) ? encodeUtf8(text) : undefined;
  return charset.engine === 'utf-16' ? encodeUtf16(text, charset) : undefined;
}

type Decode = (bytes: Uint8Array) => string | undefined;
type Slicing = Record<'utf8Slice' | 'ucs2Slice', (this: Uint8Array, start?: number, end?: number) => string>;

/** Node's `transcode` has had vector code for longer than its Buffer. It throws on invalid input. */
function transcodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return transcode?.(bytes, 'utf8', 'utf16le').toString('utf16le');
  } catch {
    return undefined;
  }
}

let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

/** Copying a short input here costs less than asking whether its memory is shared. */
const shortCopy = NativeBuffer?.alloc(LONGEST_SHORT_UTF8) as (Buffer & Slicing) | undefined;

function decodeUtf8(bytes: Uint8Array, size: number): string | undefined {
  if (bytes[0] === 0xef) return undefined;
  if (size <= LONGEST_SHORT_UTF8 && shortCopy && (hasVectorStrings || !quickAddon)) {
    shortCopy.set(bytes);
    return shortCopy.utf8Slice(0, size);
  }
  // The host reads the input twice, which is not safe in shared memory that changes in between.
  if (quickAddon || !(bytes.buffer instanceof ArrayBuffer)) return undefined;
  if (hasVectorStrings) return shortCopy?.utf8Slice.call(bytes);
  if (hostName === 'node') return size < SHORTEST_TRANSCODED ? undefined : transcodeUtf8(bytes);
  return (utf8Decoder ??= HostTextDecoder && new HostTextDecoder())?.decode(bytes);
}

/** Gives up at a surrogate or a BOM. */
function readUnits(bytes: Uint8Array, size: number, isBigEndian: boolean): string | undefined {
  if (!shortCopy || size > shortCopy.length || size % 2 !== 0) return undefined;
  const low = isBigEndian ? 1 : 0;
  for (let at = 0; at < size; at += 2) {
    const high = (shortCopy[at + 1] = bytes[at + 1 - low]);
    if (high >> 3 === 0x1b || high === 0xfe) return undefined;
    shortCopy[at] = bytes[at + low];
  }
  return shortCopy.ucs2Slice(0, size);
}

const utf16Decoders: Record<string, InstanceType<typeof TextDecoder> | undefined> = {};

function decodeUtf16(bytes: Uint8Array, charset: Charset): string | undefined {
  const size = lengthOf(bytes);
  if (charset.readsBom || charset.guessesOrder || size > LONGEST_BY_HOST) return undefined;
  if (NativeBuffer) return readUnits(bytes, size, charset.isBigEndian);
  if (charset.isBmpOnly || !HostTextDecoder) return undefined;
  const label = charset.isBigEndian ? 'utf-16be' : 'utf-16le';
  try {
    const text = (utf16Decoders[label] ??= new HostTextDecoder(label, { fatal: true, ignoreBOM: true })).decode(bytes);
    return text.charCodeAt(0) === 0xfeff ? undefined : text;
  } catch {
    // The input has a fault, or lies in shared memory.
    return undefined;
  }
}

/** The host's decoder for a single-byte charset, held to what the core makes of each byte. */
function checkedDecoder(charset: Charset): Decode {
  const MOST_DIFFERENCES = 5;
  const all = Uint8Array.from({ length: 0x100 }, (_, byte) => byte);
  try {
    const decoder = new (HostTextDecoder as typeof TextDecoder)(charset.name);
    const [theirs, ours] = [decoder.decode(all), core.decode(all, charset.index | Mode.Last)];
    const wrong = [...theirs].filter((character, byte) => character !== ours?.[byte]);
    if (ours?.length !== all.length || theirs.length !== all.length || wrong.length > MOST_DIFFERENCES)
      return () => undefined;
    return (bytes) => {
      const text = decoder.decode(bytes);
      return wrong.some((character) => text.includes(character)) ? undefined : text;
    };
  } catch {
    return () => undefined;
  }
}

const checkedDecoders = new Map<number, Decode>();

/** In a browser, getting the core's text out of WebAssembly takes as long as the browser's whole decoding. */
function decodeSingleBytes(bytes: Uint8Array, charset: Charset): string | undefined {
  if (!(bytes.buffer instanceof ArrayBuffer)) return undefined;
  if (!checkedDecoders.has(charset.index)) checkedDecoders.set(charset.index, checkedDecoder(charset));
  return checkedDecoders.get(charset.index)?.(bytes);
}

export function decodeByHost(bytes: Uint8Array, charset: Charset, mode: number): string | undefined {
  if (!quickAddon && charset.engine === 'utf-16') return decodeUtf16(bytes, charset);
  const isSingleByte = !NativeBuffer && charset.engine === 'table' && !charset.hasLeads && !charset.isEbcdic;
  if (!charset.isUtf8 && !isSingleByte) return undefined;
  if (quickAddon && !hasVectorStrings) return undefined;
  const size = lengthOf(bytes);
  if (size === 0 || size > LONGEST_BY_HOST || !replaces(mode)) return undefined;
  return isSingleByte ? decodeSingleBytes(bytes, charset) : decodeUtf8(bytes, size);
}

/** The copy is what gets checked, since shared memory may change. */
export function convertByHost(
  bytes: Uint8Array,
  from: Charset,
  to: Charset,
  writeMode: number,
): OutputBuffer | undefined {
  if (!isUtf8 || !from.isUtf8 || !to.isUtf8 || writeMode & Mode.AnyBom) return undefined;
  if (bytes.length === 0 || bytes[0] === 0xef) return undefined;
  const copy = allocate(bytes.length);
  copy.set(bytes);
  return isUtf8(copy) ? copy : undefined;
}
