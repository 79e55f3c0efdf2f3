// The addon's interface. The layouts here are those of src-native/addon/mode.h and report.h.
import { Buffer, constants } from 'node:buffer';
import { loadAddon } from './native';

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
  readonly isCesu: boolean;
  readonly isBigEndian: boolean;
  readonly isBomAware: boolean;
  readonly writesBom: boolean;
  readonly guessesOrder: boolean;
}

/** Where the addon keeps a stream's state between chunks, and finds the function that answers for `Mode.Ask`. */
export type Holder = [
  readState: unknown,
  writeState: unknown,
  ask: (() => string) | undefined,
  textBeforeFault?: string,
];

/** The source, then the encoding, confidence and language of each guess. */
export type FlatDetection = [source: number, ...guesses: (string | number)[]];

type DetectionHints = [candidates: string[] | undefined, language: string | undefined, declared: string | undefined];

/** A call that converts returns undefined when it fails, and says why in `report`. */
interface Addon {
  readonly report: ArrayBuffer;
  readonly kernel: string;
  describeStrings(longest: number, latin1Slice: unknown, ucs2Slice: unknown): void;
  findCharset(dialect: number, name: string): NativeCharset | undefined;
  nameTable(dialect: number): string;
  decode(bytes: Uint8Array, mode: number, holder?: Holder): string | undefined;
  encode(text: string, mode: number, holder?: Holder): number | undefined;
  encodeFitting(text: string, mode: number, holder: Holder | undefined, room: number): number | undefined;
  convert(bytes: Uint8Array, readMode: number, writeMode: number, holder?: Holder): number | undefined;
  take(destination: Uint8Array): void;
  openConversion(readMode: number, writeMode: number): object | undefined;
  convertSlice(conversion: object, bytes: Uint8Array, mode: number, done: (result?: Buffer | true) => void): unknown;
  closeConversion(conversion: object): void;
  detect(bytes: Uint8Array, ...hints: DetectionHints): FlatDetection;
  openDetector(): object;
  writeDetector(detector: object, bytes: Uint8Array): void;
  endDetector(detector: object, ...hints: DetectionHints): FlatDetection;
  detectionLanguages(): string[];
}

// The copy has fast properties, which V8 gives up on in an object that is filled one by one.
export const core = { ...(loadAddon() as Addon) };

// Undocumented methods of Node's Buffer: see src-native/addon/strings.h.
const slices: { latin1Slice?: unknown; ucs2Slice?: unknown } =
  process.versions.bun || process.versions.deno ? {} : (Buffer.prototype as object);
core.describeStrings(constants.MAX_STRING_LENGTH, slices.latin1Slice, slices.ucs2Slice);

/** The bits of a mode above the charset's index. */
export const enum Mode {
  Replace = 0,
  Fail = 1 << 12,
  Skip = 2 << 12,
  Ask = 3 << 12,
  SkipWhole = 4 << 12,
  Html = 5 << 12,
  StripsBom = 1 << 15,
  BomBeforeText = 1 << 15,
  BomAlways = 2 << 15,
  AnyBom = 3 << 15,
  GlibcRules = 1 << 17,
  GlibcAndLibiconvRules = 2 << 17,
  Last = 1 << 19,
  Resumes = 1 << 20,
  SawBom = 1 << 21,
  Discards = 1 << 22,
}

export const enum Failure {
  Invalid = 1,
  Truncated,
  Unmappable,
  TextTooLong,
  OutOfMemory,
}

export const enum Word {
  ReadMode,
  WriteMode,
  Failure,
  CodePoint,
  BytesLength,
  WasLossy,
  PendingBytes,
}

export const enum Figure {
  Offset,
  OutputLength,
}

export const reportWords = new Int32Array(core.report, 0, 7);
export const reportFigures = new Float64Array(core.report, 32, 2);
export const reportBytes = new Uint8Array(core.report, 48);

/** By length: the view of a short output in the report, which is cheaper to copy than to ask for with a second call. */
const shortOutputs = Array.from<Uint8Array | undefined>({ length: reportBytes.length + 1 });

/** Moves the output of a call that succeeded into `destination`, which has room for its `length`. */
export function takeOutput<Destination extends Uint8Array>(destination: Destination, length: number): Destination {
  if (length >= shortOutputs.length) core.take(destination);
  else if (length > 0) destination.set((shortOutputs[length] ??= reportBytes.subarray(0, length)));
  return destination;
}

export function takeBuffer(length: number): Buffer {
  return takeOutput(Buffer.allocUnsafe(length), length);
}

/** The kernel set in use: `avx512`, `avx2`, `neon` or `scalar`. */
export const kernel: string = core.kernel;
