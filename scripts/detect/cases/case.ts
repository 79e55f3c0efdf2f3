import { LANGUAGES, writerFor } from './layouts';

/** Bytes whose right text is known. */
export interface Case {
  name: string;
  bytes: Buffer;
  encoding: string;
}

/**
 * How much a charset counts when files are converted for the fit or the score. Debian's own legacy files are nearly
 * all from Unix, and users' are mostly from Windows, so this is an assumption and no measurement.
 */
export function shareOf(charset: string): number {
  if (/^ibm|mac|johab|euc-tw|cp855|cp869|cp863|8859-(?:3|4|5|6|10|14|16)$/.test(charset)) return 0.15;
  if (/^cp|8859-1[35]/.test(charset)) return 0.25;
  return /^iso|^koi|^euc-jp/.test(charset) ? 0.5 : 1;
}

/** The eight-bit charsets of a language. */
export function charsetsOf(language: string): string[] {
  const [, charsets = ''] = (LANGUAGES as Record<string, string[]>)[language] ?? [];
  return charsets.split(' ').filter((charset) => charset !== '' && !/2022|hz/.test(charset));
}

/** The charset that `lot`, from 0 up to 1, falls on. */
export function chooseCharset(charsets: string[], lot: number): string {
  let left = lot * charsets.reduce((sum, charset) => sum + shareOf(charset), 0);
  return charsets.find((charset) => (left -= shareOf(charset)) < 0) ?? charsets[0];
}

const writers = new Map<string, (text: string) => Buffer>();

/** Encodes text as a writer would who had only this charset. */
export function write(text: string, charset: string): Buffer {
  const writer = writers.get(charset) ?? writerFor(charset);
  writers.set(charset, writer);
  return writer(text);
}
