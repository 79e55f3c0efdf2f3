// 'ucodec/small': the web's classes and iconv-lite's functions, for the web's and iconv-lite's charsets.
export { backend, kernel } from './backend';
export type { Bytes } from './base/arguments';
export { enableStreams as enableStreamingAPI, hasStreams as supportsStreams } from './base/node-stream';
export { ConversionError } from './codec/conversion-error';
export type { DecodeOptions, EncodeOptions, InvalidCallback, UnmappableCallback } from './codec/options';
export {
  DecodeStream as IconvLiteDecoderStream,
  EncodeStream as IconvLiteEncoderStream,
  type DecoderStream,
  type EncoderStream,
  type StreamOptions,
} from './codec/transforms';
export type { Encoding } from './codec/whole';
export { decode, decode as fromEncoding, encode, encode as toEncoding } from './compat/lite';
export { encodingExists, getCodec, getDecoder, getEncoder } from './compat/lite';
export { _canonicalizeEncoding, _codecDataCache, encodings, type Codec } from './compat/lite-registry';
export { defaultCharSingleByte, defaultCharUnicode, skipDecodeWarning } from './compat/lite-settings';
export { decodeStream, encodeStream } from './compat/lite-streams';
export { TextDecoderStream, TextEncoderStream } from './web/streams';
export { TextDecoder, type TextDecodeOptions, type TextDecoderOptions } from './web/text-decoder';
export { TextEncoder } from './web/text-encoder';
