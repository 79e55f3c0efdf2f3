// What a call asks for, checked, as plain data that a thread can be given.
import type { Charset, Dialect } from '../../charsets/names';
import { readingOf, writingOf, type Reading, type Writing } from '../../codec/options';
import type { DetectOptions, Neighbours } from '../../detect/options';
import type { ByteFraming } from '../../records/framing';
import type { RepairOptions } from '../../repair/options';

export interface Records {
  framing: ByteFraming;
  /** Of a fixed record. */
  length: number | undefined;
}

export interface Settings {
  from: string | undefined;
  to: string;
  dialect: Dialect;
  swapLfNl: boolean;
  /** `'escape'` is for strings alone. */
  invalid: 'throw' | 'replace' | 'skip' | 'escape';
  unmappable: 'throw' | 'replace' | 'skip' | 'html' | 'translit' | 'escape';
  bom: 'keep' | 'add' | 'strip';
  stripsInnerBoms: boolean;
  eol: 'lf' | 'crlf' | undefined;
  records: Records | undefined;
  candidates: string[] | undefined;
  /** For the detector, and for `'translit'`, which knows more languages. */
  language: string | undefined;
  spellingLanguage: string | undefined;
  /** The sure files beside one that was unsure by itself. */
  neighbours?: Neighbours[] | undefined;
  /** The charset that its repository gives a file. It stands in for `from`, unless a guess is sure. */
  expected?: string | undefined;
  leastConfidence: number;
  keepsDeclaration: boolean;
  /** Updates the declaration even of a file that has nothing else to convert. */
  redeclares?: boolean;
  /** Repairs garbled text on the way. */
  repairs?: boolean;
  /** Narrows the search for garbled text. */
  mojibake: RepairOptions;
  /** A repair lists each line that it changes. */
  listsChanges?: boolean;
  checksMojibake: boolean;
  checksDeclaration: boolean;
  isMixed: boolean;
  /** Takes `from` at its word, whatever a file looks like. */
  isForced: boolean;
}

/**
 * What the result is for. It `replaces` a file, or is its copy, and an earlier run may have done so already; or it is
 * `printed` to a single output; or it is only `read` as text.
 */
export type Purpose = 'replace' | 'print' | 'read';

/** A charset, with the dialect that its name is in. */
export interface Encoding {
  name: string;
  dialect: Dialect;
}

export const UTF_8: Encoding = { name: 'utf-8', dialect: 'default' };

export function detected(name: string): Encoding {
  return { name, dialect: 'default' };
}

export function named(name: string, { dialect }: Settings): Encoding {
  return { name, dialect };
}

/** What `from` names, or else the repository. */
export function namedSource(settings: Settings): Encoding | undefined {
  const { from, expected } = settings;
  return from !== undefined ? named(from, settings) : expected !== undefined ? detected(expected) : undefined;
}

/** A BOM is always taken off, because the output gets its own. */
export function readerOf({ name, dialect }: Encoding, settings: Settings, invalid = settings.invalid): Reading {
  return readingOf(name, { dialect, invalid, swapLfNl: settings.swapLfNl, stripBOM: true });
}

export function writerOf({ to, dialect, unmappable, swapLfNl, spellingLanguage }: Settings): Writing {
  return writingOf(to, { dialect, unmappable, swapLfNl, language: spellingLanguage, addBOM: false });
}

export function charsetOf(encoding: Encoding, settings: Settings): Charset {
  return readerOf(encoding, settings).charset;
}

export function hintsOf({ candidates, language, neighbours }: Settings, fileName?: string): DetectOptions {
  return { candidates, language, neighbours, fileName };
}

/** Whether lines in this charset can stand among lines of UTF-8. */
export function canBeMixed({ engine, isEbcdic }: Charset): boolean {
  return engine === 'table' && !isEbcdic;
}

/** Whether a byte below 0x30 is always that character of ASCII, as file names and serialized PHP need. */
export function keepsAscii(charset: Charset): boolean {
  return canBeMixed(charset) || ['utf-8', 'gb18030'].includes(charset.engine);
}

/** Text in these charsets looks like binary data to anyone who has not been told. */
export function hidesAscii({ isEbcdic, unitSize }: Charset): boolean {
  return isEbcdic || unitSize > 1;
}
