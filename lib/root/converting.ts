// The root's exports that are loaded at once. Those in parts/ are loaded when they are first used.
export { backend, kernel } from '../backend';
export type { Bytes } from '../base/arguments';
export type { OutputBuffer } from '../base/bytes';
export { enableStreams as enableStreamingAPI, hasStreams as supportsStreams } from '../base/node-stream';
export type { Dialect, NameOptions } from '../charsets/names';
export { ConversionError } from '../codec/conversion-error';
export { Converter, Decoder, Encoder, type ChunkOptions } from '../codec/incremental';
export type {
  ConvertOptions,
  DecodeOptions,
  EncodeOptions,
  InvalidCallback,
  UnmappableCallback,
} from '../codec/options';
export { byteLength, canEncode, isValid } from '../codec/queries';
export type { DecoderStream, EncoderStream } from '../codec/transforms';
export { convert, type Encoding } from '../codec/whole';
export { decode, decode as fromEncoding, encode, encode as toEncoding } from '../compat/lite';
export { encodingExists, getCodec, getDecoder, getEncoder } from '../compat/lite';
export { _canonicalizeEncoding, _codecDataCache, encodings, type Codec } from '../compat/lite-registry';
export { defaultCharSingleByte, defaultCharUnicode, skipDecodeWarning } from '../compat/lite-settings';
export { StringDecoder } from '../compat/string-decoder';
export { TextDecoderStream, TextEncoderStream } from '../web/streams';
export { TextDecoder, type TextDecodeOptions, type TextDecoderOptions } from '../web/text-decoder';
export { TextEncoder } from '../web/text-encoder';
