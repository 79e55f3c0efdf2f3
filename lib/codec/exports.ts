// What the package's root exports from this folder.
export { convertAsync, type AsyncOptions } from './async';
export { ConversionError } from './conversion-error';
export { decodeNullTerminated, encodeFixed, type FieldDecoder, type FixedOptions } from './fields';
export { encodeInto, type EncodeIntoResult } from './fit';
export { Converter, Decoder, Encoder, type ChunkOptions } from './incremental';
export type { ConvertOptions, DecodeOptions, EncodeOptions, InvalidCallback, UnmappableCallback } from './options';
export { byteLength, canEncode, isValid } from './queries';
export { decodeRecords, type DecodeRecordsOptions } from './records/decode';
export { encodeRecords, type EncodeRecordsOptions } from './records/encode';
export type { RecordField, RecordLayout } from './records/layout';
export {
  convertStream,
  DecodeStream as IconvLiteDecoderStream,
  EncodeStream as IconvLiteEncoderStream,
  type DecoderStream,
  type EncoderStream,
  type StreamOptions,
} from './transforms';
export { convert, decode, decode as fromEncoding, encode, encode as toEncoding, type Encoding } from './whole';
