// What a call asks for, as plain data that a thread can be given.
import type { Dialect } from '../charsets/names';
import { readingOf, writingOf, type Reading, type Writing } from '../codec/options';
import type { Neighbours } from '../detect/options';

export interface Plan {
  from: string | undefined;
  to: string;
  dialect: Dialect;
  swapLfNl: boolean;
  invalid: 'throw' | 'replace' | 'skip';
  unmappable: 'throw' | 'replace' | 'skip' | 'html' | 'translit';
  bom: 'keep' | 'add' | 'strip';
  stripsInnerBoms: boolean;
  eol: 'lf' | 'crlf' | undefined;
  recordLength: number | undefined;
  normalize: 'nfc' | 'nfd' | undefined;
  candidates: string[] | undefined;
  language: string | undefined;
  /** The sure files beside one that was unsure by itself. */
  neighbours?: Neighbours[];
  leastConfidence: number;
  keepsDeclaration: boolean;
  /** Updates the declaration even of a file that has nothing else to convert. */
  redeclares?: boolean;
  /** Another file stands in the way of converting this one. */
  obstacle?: { message: string; advice: string };
  repairs?: boolean;
  findsMojibake: boolean;
  keepsDate: boolean;
  isMixed: boolean;
  /** Takes `from` at its word, whatever a file looks like. */
  isForced: boolean;
  isDryRun: boolean;
  backupSuffix: string | undefined;
}

/** A charset, with the dialect that its name is in. */
export interface Encoding {
  name: string;
  dialect: Dialect;
}

export const UTF_8: Encoding = { name: 'utf-8', dialect: 'default' };

export function detected(name: string): Encoding {
  return { name, dialect: 'default' };
}

export function named(name: string, { dialect }: Plan): Encoding {
  return { name, dialect };
}

/** A BOM is always taken off, because the output gets its own. */
export function readerOf({ name, dialect }: Encoding, plan: Plan, invalid = plan.invalid): Reading {
  return readingOf(name, { dialect, invalid, swapLfNl: plan.swapLfNl, stripBOM: true });
}

export function writerOf({ to, dialect, unmappable, swapLfNl }: Plan): Writing {
  return writingOf(to, { dialect, unmappable, swapLfNl, addBOM: false });
}
