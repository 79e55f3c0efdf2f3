// The functions that ucodec shares with iconv-lite. They add its coercions, settings and custom codecs to the core's.
import { isUint8Array, toOptions, type Bytes } from '../base/arguments';
import { concat, latin1Bytes, type OutputBuffer } from '../base/bytes';
import { namesOf, type NameOptions } from '../charsets/names';
import { readingOf, writingOf, type ConvertOptions, type DecodeOptions, type EncodeOptions } from '../codec/options';
import type { DecoderStream, EncoderStream } from '../codec/transforms';
import { decodeWhole, encodeWhole, type Encoding } from '../codec/whole';
import { ChunkDecoder, ChunkEncoder, toLiteBytes } from './lite-chunks';
import { customDecoder, customEncoder } from './lite-custom-bom';
import { _canonicalizeEncoding, _codecDataCache, hasCustomEncodings, lookUpCustom, type Codec } from './lite-registry';
import { hasOwnReplacements, SETTERS, skipDecodeWarning, withReplacements } from './lite-settings';

function isCustomized(): boolean {
  return hasCustomEncodings() || hasOwnReplacements();
}

function resolve(encoding: Encoding, options: NameOptions | null | undefined): Codec | string {
  return hasCustomEncodings() && (options?.dialect ?? 'default') === 'default' ? lookUpCustom(encoding) : encoding;
}

/** An object that was passed as the name comes back as itself, and is no codec. */
function isCustomCodec(resolved: Codec | string, given: unknown): resolved is Codec {
  return resolved !== given && typeof resolved === 'object';
}

function withSettings(name: string, options: ConvertOptions | null | undefined): ConvertOptions | null | undefined {
  if (!hasOwnReplacements()) return options;
  return withReplacements(namesOf(options?.dialect).get(name), toOptions(options));
}

function bytesOfString(text: string): Buffer {
  if (!skipDecodeWarning) {
    console.error('ucodec: decoding a string is deprecated, since its bytes may already be damaged. Pass a Buffer.');
    SETTERS.skipDecodeWarning(true);
  }
  return latin1Bytes(text);
}

export function getDecoder(encoding: Encoding, options?: DecodeOptions | null): DecoderStream {
  const codec = resolve(encoding, options);
  if (isCustomCodec(codec, encoding)) return customDecoder(codec, options ?? undefined);
  return new ChunkDecoder(readingOf(codec, withSettings(codec, options)));
}

export function getEncoder(encoding: Encoding, options?: EncodeOptions | null): EncoderStream {
  const codec = resolve(encoding, options);
  if (isCustomCodec(codec, encoding)) return customEncoder(codec, options ?? undefined);
  return new ChunkEncoder(writingOf(codec, withSettings(codec, options)));
}

/** Decodes bytes to a string. */
export function decode(bytes: Bytes | readonly number[], encoding: Encoding, options?: DecodeOptions | null): string {
  const input = isUint8Array(bytes) ? bytes : typeof bytes === 'string' ? bytesOfString(bytes) : toLiteBytes(bytes);
  if (!isCustomized()) return decodeWhole(input, encoding, options);
  const decoder = getDecoder(encoding, options);
  return decoder.write(input) + (decoder.end() ?? '');
}

/** Encodes a string. As in iconv-lite, a falsy value is the empty string, and anything else is made one. */
export function encode(text: string, encoding: Encoding, options?: EncodeOptions | null): OutputBuffer {
  const input = typeof text === 'string' ? text : '' + ((text as unknown as string) || '');
  if (!isCustomized()) return encodeWhole(input, encoding, options);
  const encoder = getEncoder(encoding, options);
  const [body, tail] = [encoder.write(input), encoder.end()];
  return tail?.length ? concat([body, tail]) : (body as OutputBuffer);
}

/** Whether the name opens. It never throws for a name. */
export function encodingExists(encoding: unknown, options?: NameOptions | null): encoding is Encoding {
  // The index that `filter` passes is no options.
  const dialect = typeof options === 'object' ? options?.dialect : undefined;
  const codec = resolve(encoding as string, { dialect });
  return isCustomCodec(codec, encoding) || namesOf(dialect).find(codec) !== undefined;
}

export function getCodec(encoding: Encoding): Codec {
  const codec = resolve(encoding, undefined);
  if (isCustomCodec(codec, encoding)) return codec;
  const { name, isBomAware, guessesOrder } = namesOf('default').get(codec);
  // As in iconv-lite, the BOM is the business of `getDecoder` and `getEncoder`, unless it gives the byte order.
  const keepsBom = (options?: DecodeOptions): DecodeOptions => ({ ...options, stripBOM: guessesOrder });
  return (_codecDataCache[_canonicalizeEncoding(name)] ??= {
    encodingName: _canonicalizeEncoding(name),
    bomAware: isBomAware,
    decoder: class extends ChunkDecoder {
      constructor(options?: DecodeOptions) {
        super(readingOf(name, keepsBom(options)));
      }
    },
    encoder: class extends ChunkEncoder {
      constructor(options?: EncodeOptions) {
        super(writingOf(name, options));
      }
    },
  });
}
