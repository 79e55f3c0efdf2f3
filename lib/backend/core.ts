// The interface of both back ends. src-native/calls/ is the other side.
import type { DetectionCalls } from './detection-calls';
import type { Holder } from './holder';
import type { RecordCalls } from './record-calls';
import type { RepairCalls, RepairPoolCalls } from './repair-calls';

export interface NativeCharset {
  readonly index: number;
  /** The charset with LF and NL swapped, or with the other default byte order; else `index` again. */
  readonly alternate: number;
  readonly name: string;
  readonly engine: string;
  readonly unitSize: number;
  readonly isUnicode: boolean;
  readonly hasLeads: boolean;
  readonly isEbcdic: boolean;
  readonly isUtf8: boolean;
  readonly isBmpOnly: boolean;
  readonly isCesu: boolean;
  readonly isBigEndian: boolean;
  readonly isBomAware: boolean;
  /** A BOM sets the byte order. */
  readonly readsBom: boolean;
  readonly writesBom: boolean;
  readonly guessesOrder: boolean;
}

/** A call returns undefined when it fails, and says why in `report`. */
export interface Calls extends DetectionCalls, RecordCalls, RepairCalls {
  /** A `NativeCharset` in JSON, or the empty string. */
  describeCharset(dialect: number, name: string): string | undefined;
  nameTable(dialect: number): string | undefined;
  /** The number of a language with its own rules of transliteration, or 0. */
  findLanguage(tag: string): number | undefined;
  decode(bytes: Uint8Array, mode: number, holder?: Holder): string | undefined;
  encode(text: string, mode: number, holder?: Holder): number | undefined;
  encodeFitting(text: string, mode: number, holder: Holder | undefined, room: number): number | undefined;
  convert(bytes: Uint8Array, readMode: number, writeMode: number, holder?: Holder): number | undefined;
  take(destination: Uint8Array): void;
}

type Done = (succeeded: boolean) => void;

/** What src-native/addon/async_conversion.cc adds. */
export interface ThreadPoolCalls {
  openConversion(readMode: number, writeMode: number): object | undefined;
  convertSlice(conversion: object, bytes: Uint8Array, mode: number, done: Done): object | undefined;
  collectOutput(conversion: object, destination: Uint8Array, mode: 0, done?: Done): object | undefined;
  closeConversion(conversion: object): void;
}

/** What src-native/addon/in_place.h adds. */
export interface InPlaceCalls {
  encodeInPlace(text: string, mode: number, destination: Uint8Array): number | undefined;
  convertInPlace(
    bytes: Uint8Array,
    readMode: number,
    writeMode: number,
    holder: Holder,
    destination: Uint8Array,
  ): number | undefined;
}

/** What src-native/addon/short_fields.h adds. Undefined says only that the general call is needed. */
export interface ShortFieldCalls {
  decodeField(bytes: Uint8Array, mode: number): string | undefined;
  encodeField(text: string, mode: number): number | undefined;
}

interface Common extends Calls {
  readonly report: ArrayBuffer;
  readonly kernel: string;
}

export interface NativeBinding extends Common, InPlaceCalls, ShortFieldCalls, ThreadPoolCalls, RepairPoolCalls {
  readonly backend: 'native';
}

export interface WasmBinding extends Common {
  readonly backend: 'wasm';
}

export type Binding = NativeBinding | WasmBinding;
