export { convertInto, type ConvertIntoResult } from '../../codec/convert-into';
export { decodeNullTerminated, encodeFixed, type FieldDecoder, type FixedOptions } from '../../codec/fields';
export { encodeInto, type EncodeIntoResult } from '../../codec/fit';
export {
  decodePercent,
  encodePercent,
  type DecodePercentOptions,
  type EncodePercentOptions,
} from '../../codec/percent';
export { decodeRecords, type DecodeRecordsOptions } from '../../codec/records/decode';
export { encodeRecords, type EncodeRecordsOptions } from '../../codec/records/encode';
export type { RecordField, RecordLayout } from '../../codec/records/layout';
export { findUnmappable, type UnmappableCharacter } from '../../codec/unmappable';
