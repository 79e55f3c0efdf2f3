import type { Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { plainReadMode, plainWriteMode } from '../codec/options';
import { Mode } from '../backend';

export interface GnuSuffixes {
  /** `//IGNORE` or `-c`: drops invalid and unmappable input. Input that ends inside a character still fails. */
  ignore: boolean;
  /** `//TRANSLIT`. Where no rule fits, glibc writes `?`, and libiconv treats the character as unmappable. */
  translit?: 'glibc' | 'libiconv' | undefined;
}

/** A conversion under iconv's policies, which fail unless a suffix says otherwise. */
export function openGnuChannel(from: Charset, to: Charset, { ignore, translit }: GnuSuffixes): Channel {
  const strict = (ignore ? Mode.Skip : Mode.Fail) | (translit ? Mode.GlibcAndLibiconvRules : 0);
  return new Channel(
    { charset: from, mode: plainReadMode(from) | (ignore ? Mode.SkipWhole : Mode.Fail) },
    { charset: to, mode: plainWriteMode(to) | (translit === 'glibc' ? Mode.GlibcRules : strict) },
  );
}
