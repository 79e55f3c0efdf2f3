import { byLine, declarationAtEnd, DONE, OUTSIDE_ASCII, refuseBom, type Format } from '../format';
import { isCharset, listed } from '../naming';

/** The library takes both names of windows-1251, but the command only the first. */
const NAMES = listed(`UTF-8 ISO8859-1 ISO8859-2 ISO8859-3 ISO8859-4 ISO8859-5 ISO8859-6 ISO8859-7 ISO8859-8 ISO8859-9
  ISO8859-10 ISO8859-13 ISO8859-14 ISO8859-15 KOI8-R KOI8-U CP1251 microsoft-cp1251=windows-1251 TIS620-2533=tis-620
  ISCII-DEVANAGARI=x-iscii-de`);

// The flag of an affix class or of an option, and the flags that an affix passes on.
const FLAGS =
  /^(?:[PS]FX|AF|COMPOUND(?:RULE|BEGIN|MIDDLE|END|LAST|ROOT|\w*FLAG)|ONLYINCOMPOUND|CIRCUMFIX|FORBIDDENWORD|FORCEUCASE|KEEPCASE|NEEDAFFIX|PSEUDOROOT|NOSUGGEST|SUBSTANDARD|WARN)\s+(\S+)(?:\s+\S+\s+[^\s/]*\/(\S+))?/;

/** An affix file. The word list beside it is in the same charset, and names none. */
export const HUNSPELL: Format = {
  title: 'a Hunspell affix file',
  extensions: 'aff',
  comments: /(?:\s+|#.*)*/y,
  opening: /^SET[ \t]+(?:UTF-8|ISO-?8859-\d+|KOI8-[RU]|(?:microsoft-cp|CP|cp)1251|TIS620-2533|ISCII-DEVANAGARI)\s*$/,
  clue: /set\s+(?:iso|koi|micro|tis|utf|cp1|iscii)/i,
  holds: /SET/,
  open() {
    let [hasSet, hasRules] = [false, false];
    const read = byLine((line, at, { report }) => {
      const set = /^[ \t]*SET[ \t]+([\w-]+)/.exec(line);
      if (set) report(declarationAtEnd(set, NAMES, at));
      hasSet ||= set !== null;
      hasRules ||= /^(?:[PS]FX|TRY|REP)\s/.test(line);
      if (OUTSIDE_ASCII.test(FLAGS.exec(line)?.slice(1).join('') ?? '')) {
        report({ obstacle: 'has affix flags outside ASCII, which Hunspell reads as bytes', start: at });
      }
      return undefined;
    });
    return (passage) => {
      const consumed = read(passage);
      if (passage.isLast && hasRules && !hasSet) {
        passage.report({ obstacle: 'has no SET line, so Hunspell would go on reading it as ISO8859-1', start: 0 });
      }
      return consumed;
    };
  },
};

const FIRST_LINE = /^(?:UTF|ISO|KOI8|microsoft-cp|CP|TIS|ISCII)[\w-]+(?=\s*$)/i;

function charsetOn(line: string): string | undefined {
  const name = FIRST_LINE.exec(line)?.[0];
  return name !== undefined && isCharset(NAMES.meaning(name)) ? name : undefined;
}

/** The first line of hyph_*.dic is its charset. That of a word list is a number. */
export const HYPHENATION: Format = {
  title: 'a file of hyphenation patterns',
  extensions: 'dic',
  open: (_, conversion) =>
    byLine((line, start, passage) => {
      const name = charsetOn(line);
      if (name === undefined) return DONE;
      refuseBom(conversion, passage, 'holds hyphenation patterns, where a BOM would hide the name of the charset');
      passage.report({ name, start, naming: NAMES });
      return DONE;
    }),
};

/** MyThes's th_*.dat starts in the same way, and so does its index. Each entry starts with a word and a number. */
export const THESAURUS: Format = {
  title: 'a thesaurus',
  extensions: 'dat idx',
  open() {
    let count = 0;
    return byLine((line, start, { report }) => {
      if (++count === 1) return charsetOn(line) === undefined ? DONE : undefined;
      if (count === 2 && /^\d+$/.test(line)) return undefined;
      if (/\|\d+$/.test(line)) {
        const advice =
          'Convert the .dat file with --keep-declaration, change its first line, and build its index anew.';
        report({ obstacle: 'is part of a MyThes thesaurus, whose index holds offsets in bytes', advice, start });
      }
      return DONE;
    });
  },
};
