// Converts a whole input in one call. Without options these go straight to the core, since short fields are common.
import { toBytes, type Bytes } from '../base/arguments';
import type { OutputBuffer } from '../base/bytes';
import { defaultNames } from '../charsets/names';
import { Mode, core, takeBuffer } from '../backend';
import { Channel } from './channel';
import { reportedError } from './failure';
import { plainReadMode, plainWriteMode, readingOf, writingOf } from './options';
import type { ConvertOptions, DecodeOptions, EncodeOptions } from './options';
import { convertByNode, encodeByNode } from './shortcuts';

/** Any name of any charset. */
export type Encoding = string & {};

export function decodeWhole(bytes: Uint8Array, encoding: string, options?: DecodeOptions | null): string {
  if (options !== undefined) return new Channel(readingOf(encoding, options), undefined).decode(bytes, true);
  const charset = defaultNames.get(encoding);
  const text = core.decode(bytes, plainReadMode(charset) | Mode.Last);
  if (text === undefined) throw reportedError(charset, undefined, 0);
  return text;
}

export function encodeWhole(text: string, encoding: string, options?: EncodeOptions | null): OutputBuffer {
  if (options !== undefined) return new Channel(undefined, writingOf(encoding, options)).encode(text, true);
  const charset = defaultNames.get(encoding);
  const bytes = encodeByNode(text, charset);
  if (bytes) return bytes;
  const length = core.encode(text, plainWriteMode(charset) | Mode.Last);
  if (length === undefined) throw reportedError(undefined, charset, 0);
  return takeBuffer(length);
}

/** Converts bytes from one charset to another, without building a string. */
export function convert(bytes: Bytes, from: string, to: string, options?: ConvertOptions | null): OutputBuffer {
  const input = toBytes(bytes, 'bytes');
  if (options !== undefined) return new Channel(readingOf(from, options), writingOf(to, options)).convert(input, true);
  const source = defaultNames.get(from);
  const target = defaultNames.get(to);
  const output = convertByNode(input, source, target);
  if (output) return output;
  const length = core.convert(input, plainReadMode(source) | Mode.Last, plainWriteMode(target) | Mode.Last);
  if (length === undefined) throw reportedError(source, target, 0);
  return takeBuffer(length);
}

export { decodeWhole as decode };
