// Converts a whole input in one call. Without options these go straight to the core, since short fields are common.
import type { Buffer } from 'node:buffer';
import { isUint8Array, toBytes, type Bytes } from '../base/arguments';
import { concat } from '../base/bytes';
import { defaultNames } from '../charsets/names';
import { Mode, core, takeBuffer } from '../backend';
import { Channel } from './channel';
import { reportedError } from './failure';
import { plainReadMode, plainWriteMode, readingOf, writingOf } from './options';
import type { ConvertOptions, DecodeOptions, EncodeOptions } from './options';
import { overrides } from './overrides';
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

export function encodeWhole(text: string, encoding: string, options?: EncodeOptions | null): Buffer {
  if (options !== undefined) return new Channel(undefined, writingOf(encoding, options)).encode(text, true);
  const charset = defaultNames.get(encoding);
  const bytes = encodeByNode(text, charset);
  if (bytes) return bytes;
  const length = core.encode(text, plainWriteMode(charset) | Mode.Last);
  if (length === undefined) throw reportedError(undefined, charset, 0);
  return takeBuffer(length);
}

/** Decodes bytes to a well-formed string. */
export function decode(bytes: Bytes | readonly number[], encoding: Encoding, options?: DecodeOptions | null): string {
  const input = isUint8Array(bytes) ? bytes : overrides.bytesOf(bytes);
  const decoder = overrides.decoderFor(encoding, options);
  return decoder ? decoder.write(input) + (decoder.end() ?? '') : decodeWhole(input, encoding, options);
}

/** Encodes a string. As in iconv-lite, a falsy value is the empty string, and anything else is made one. */
export function encode(text: string, encoding: Encoding, options?: EncodeOptions | null): Buffer {
  const input = typeof text === 'string' ? text : '' + ((text as unknown as string) || '');
  const encoder = overrides.encoderFor(encoding, options);
  if (!encoder) return encodeWhole(input, encoding, options);
  const [body, tail] = [encoder.write(input), encoder.end()];
  return tail?.length ? concat([body, tail]) : body;
}

/** Converts bytes from one charset to another, without building a string. */
export function convert(bytes: Bytes, from: string, to: string, options?: ConvertOptions | null): Buffer {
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
