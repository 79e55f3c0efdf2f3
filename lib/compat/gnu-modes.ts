import { Mode } from '../backend';
import type { Charset } from '../charsets/names';
import { plainReadMode, plainWriteMode, type Reading, type Writing } from '../codec/options';

export interface GnuSuffixes {
  /** `//IGNORE` or `-c`: drops invalid and unmappable input. Input that ends inside a character still fails. */
  ignore: boolean;
  /** `//TRANSLIT`. Where no rule fits, glibc writes `?`, and libiconv treats the character as unmappable. */
  translit?: 'glibc' | 'libiconv' | undefined;
}

/** A conversion under iconv's policies, which fail unless a suffix says otherwise. */
export function gnuModesOf(from: Charset, to: Charset, { ignore, translit }: GnuSuffixes): [Reading, Writing] {
  const strict = (ignore ? Mode.Skip : Mode.Fail) | (translit ? Mode.GlibcAndLibiconvRules : 0);
  return [
    { charset: from, mode: plainReadMode(from) | (ignore ? Mode.SkipWhole : Mode.Fail) },
    { charset: to, mode: plainWriteMode(to) | (translit === 'glibc' ? Mode.GlibcRules : strict) },
  ];
}
