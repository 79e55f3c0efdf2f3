import { declarationAtEnd, wholeLines, type Format, type Passage, type Reader } from '../format';
import { listed } from '../naming';

/** The definition files of LaTeX's base and cyrillic bundles. Their latin5, latin9 and latin10 are ISO's. */
const NAMES = listed(`utf8 ascii latin1 latin2 latin3 latin4 latin5 latin9 latin10 cp1250 cp1251 cp1252 cp1257 cp437
  cp850 cp852 cp855 cp858 cp865 cp866 koi8-r koi8-u koi8-ru iso88595 pt154 applemac=macintosh macce=maccenteuro
  maccyr=maccyrillic macukr=macukraine ansinew=cp1252 cp437de=cp437 decmulti=dec-mcs next=nextstep utf8x=utf8`);

const OPTION = /[^\s,%]+|%.*/g;
const TOKEN = new RegExp(
  [
    /%.*|\\[\\%]|\\(?:noexpand|string) ?\\|\\verb\*?(?<bar>[^\w\s]).{0,200}?\k<bar>/,
    /\\(?<edge>begin|end) ?\{(?<environment>document|[vV]erbatim|lstlisting|minted|alltt|comment)\*?\}/,
    /\\(?:usepackage|RequirePackage)\s{0,80}\[(?<options>[^\]]{0,400})\]\s{0,80}\{(?<packages>[^}]{0,400})\}/,
    /\\documentclass\s{0,80}\[(?<shared>[^\]]{0,400})\]/,
    /\\PassOptionsToPackage\{(?<passed>[^}]{0,400})\}\{inputenc\}/,
    /(?<unfinished>\\(?:usepackage|RequirePackage|documentclass)\s{0,80}(?:\[[^\]]{0,400}(?:\]\s{0,80}(?:\{[^}]{0,400})?)?)?$)/,
    /\\inputencoding ?\{([\w-]+)(?=\})/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** The options of a class go to every package, so only those that are charsets count. */
function readOptions(list: string, at: number, areAllNames: boolean, { report }: Passage): void {
  for (const { 0: name, index } of list.matchAll(OPTION)) {
    const isName = areAllNames ? /^[\w-]+$/.test(name) : /^(?:latin\d+|cp\d+|koi8-\w+|ansinew|applemac)$/.test(name);
    if (isName) report({ name, start: at + index, naming: NAMES, isSwitch: true });
  }
}

function readLatex(): Reader {
  let isPreamble = true;
  let verbatim: string | undefined;
  return (passage) => {
    const end = wholeLines(passage);
    for (const token of passage.text.slice(0, end).matchAll(TOKEN)) {
      const { edge, environment, options, packages, shared, passed, unfinished } = token.groups ?? {};
      const list = options ?? shared ?? passed;
      if (verbatim) {
        if (edge === 'end' && environment === verbatim) verbatim = undefined;
      } else if (edge === 'begin') {
        if (environment === 'document') isPreamble = false;
        else verbatim = environment;
      } else if (unfinished) {
        if (!passage.isForced) return token.index;
      } else if (list !== undefined) {
        const isOurs = isPreamble && (packages === undefined || /\b(?:lua)?inputen[cx]\b/.test(packages));
        if (isOurs) readOptions(list, token.index + token[0].search(/[[{]/) + 1, shared === undefined, passage);
      } else if (token.at(-1)) passage.report({ ...declarationAtEnd(token, NAMES), isSwitch: true });
    }
    return end;
  };
}

export const LATEX: Format = {
  title: 'a LaTeX file',
  extensions: 'tex ltx sty cls',
  comments: /(?:\s+|%.*)*/y,
  opening: /^\\(?:document(?:class|style)|usepackage|RequirePackage|NeedsTeXFormat|Provides|PassOptions|inputencoding)/,
  clue: /\\usepackage|\\RequirePackage|\\documentclass|\\PassOptions|\\inputencoding/,
  open: readLatex,
};
