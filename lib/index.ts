export type { Bytes } from './base/arguments';
export { enableStreams as enableStreamingAPI, hasStreams as supportsStreams } from './base/node-stream';
export { describeEncoding, type EncodingDescription } from './charsets/describe';
export { listEncodings, type ListOptions } from './charsets/list';
export type { Dialect, NameOptions } from './charsets/names';
export { convertAsync, type AsyncOptions } from './codec/async';
export { ConversionError } from './codec/conversion-error';
export { decodeNullTerminated, encodeFixed, type FieldDecoder, type FixedOptions } from './codec/fields';
export { encodeInto, type EncodeIntoResult } from './codec/fit';
export { Converter, Decoder, Encoder, type ChunkOptions } from './codec/incremental';
export type {
  ConvertOptions,
  DecodeOptions,
  EncodeOptions,
  InvalidCallback,
  UnmappableCallback,
} from './codec/options';
export { byteLength, canEncode, isValid } from './codec/queries';
export { decodeRecords, type DecodeRecordsOptions } from './codec/records/decode';
export { encodeRecords, type EncodeRecordsOptions } from './codec/records/encode';
export type { RecordField, RecordLayout } from './codec/records/layout';
export {
  convertStream,
  DecodeStream as IconvLiteDecoderStream,
  EncodeStream as IconvLiteEncoderStream,
  type DecoderStream,
  type EncoderStream,
  type StreamOptions,
} from './codec/transforms';
export { convert, decode, decode as fromEncoding, encode, encode as toEncoding, type Encoding } from './codec/whole';
export { Iconv } from './compat/iconv';
export { decodeStream, encodeStream, encodingExists, getCodec, getDecoder, getEncoder } from './compat/lite';
export { _canonicalizeEncoding, _codecDataCache, encodings, type Codec } from './compat/lite-registry';
export { defaultCharSingleByte, defaultCharUnicode, skipDecodeWarning } from './compat/lite-settings';
export { StringDecoder } from './compat/string-decoder';
export { decodeAuto, decodeResponse, type DecodeAutoOptions, type DecodedText } from './detect/decode-auto';
export { decodeAutoStream } from './detect/decode-auto-stream';
export { detect } from './detect/detect';
export type { Detection, Guess } from './detect/detection';
export { Detector } from './detect/detector';
export type { DetectOptions } from './detect/options';
export { sniffHtml, type SniffOptions } from './detect/sniff-html';
export { backend, kernel } from './backend';
export type { Mojibake, RepairResult, RepairStep } from './repair/findings';
export type { RepairOptions } from './repair/options';
export { findMojibake, repair } from './repair/repair';
export { TextDecoderStream, TextEncoderStream } from './web/streams';
export { TextDecoder, type TextDecodeOptions, type TextDecoderOptions } from './web/text-decoder';
export { TextEncoder } from './web/text-encoder';
