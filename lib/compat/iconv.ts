// node-iconv's Iconv.
import { Transform, type TransformOptions } from 'node:stream';
import { toBytes, type Bytes } from '../base/arguments';
import type { OutputBuffer } from '../base/bytes';
import { printable, withCode } from '../base/errors';
import { HostBuffer } from '../base/host';
import { libiconvNames, type Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { ConversionError } from '../codec/conversion-error';
import { encodeWhole } from '../codec/whole';
import { gnuModesOf } from './gnu-modes';
import { convertingPromptly } from './iconv-events';

export interface Iconv extends Transform {
  /** Converts a whole input, apart from the stream. A string is first made bytes with the Buffer encoding given. */
  convert(input: Bytes | string, inputEncoding?: BufferEncoding): OutputBuffer;
}

export interface IconvConstructor {
  /** `to` may end in `//TRANSLIT`, `//IGNORE` or both. */
  new (from: string, to: string): Iconv;
  (from: string, to: string): Iconv;
  readonly prototype: Iconv;
}

interface Name {
  charset: Charset | undefined;
  suffixes: string[];
}

function parseName(given: string): Name {
  const [name, ...suffixes] = given.toUpperCase().split('//');
  const spelled = name === 'WINDOWS-31J' ? 'CP932' : name.replace(/^UTF(?=[^-])/, 'UTF-');
  const isWellFormed = suffixes.every((suffix) => suffix === 'TRANSLIT' || suffix === 'IGNORE');
  return { charset: isWellFormed ? (libiconvNames.find(spelled) ?? libiconvNames.find(name)) : undefined, suffixes };
}

function channelOpener(from: string, to: string): () => Channel {
  const source = parseName(from).charset;
  const { charset: target, suffixes } = parseName(to);
  if (!source || !target) {
    const message = `Conversion from ${printable(from)} to ${printable(to)} is not supported.`;
    throw withCode(new Error(message), 'ERR_ENCODING_NOT_SUPPORTED');
  }
  const translit = suffixes.includes('TRANSLIT') ? 'libiconv' : undefined;
  return () => new Channel(...gnuModesOf(source, target, { ignore: suffixes.includes('IGNORE'), translit }));
}

/** Programs compare node-iconv's messages, so the place of a fault goes in the error's properties alone. */
function reword(error: unknown): unknown {
  if (!(error instanceof ConversionError)) return error;
  return new ConversionError(`${error.code === 'EINVAL' ? 'Incomplete' : 'Illegal'} character sequence.`, error);
}

function bytesOf(input: unknown, inputEncoding: BufferEncoding | undefined): Uint8Array {
  const encoding = inputEncoding || 'utf8';
  if (typeof input === 'string') return HostBuffer?.from(input, encoding) ?? encodeWhole(input, encoding);
  try {
    return toBytes(input, 'input');
  } catch {
    throw withCode(new TypeError('Bad argument.'), 'ERR_INVALID_ARG_TYPE');
  }
}

// A plain function, because node-iconv's is called without `new`, and inherited from with `Iconv.call(this)`.
export const Iconv = function (this: unknown, from: string, to: string): Iconv {
  if (!(this instanceof Iconv)) return new (Iconv as IconvConstructor)(from, to);
  const stream = this as Iconv;
  const open = channelOpener(String(from), String(to));
  const whole = open();
  (Transform as unknown as (this: Transform, options: TransformOptions) => void).call(
    stream,
    convertingPromptly(stream, open(), reword),
  );

  // node-iconv's methods work when taken off their object.
  stream.write = Transform.prototype.write.bind(stream);
  stream.end = Transform.prototype.end.bind(stream) as Iconv['end'];
  stream.convert = (input, inputEncoding): OutputBuffer => {
    try {
      return whole.convert(bytesOf(input, inputEncoding), true);
    } catch (error) {
      throw reword(error);
    }
  };
  return stream;
} as IconvConstructor;

Object.setPrototypeOf(Iconv.prototype, Transform.prototype);
