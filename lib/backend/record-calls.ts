import type { Holder } from './holder';

/** The calls of src-native/calls/records.h. */
export interface RecordCalls {
  decodeFields(records: Uint8Array, mode: number, holder: Holder, plan: string): string | undefined;
  encodeFields(text: string, mode: number, lengths: string): number | undefined;
}
