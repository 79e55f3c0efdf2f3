// What the name of a file suggests about its bytes. Each suggestion is only a leaning, which the text can overrule.

export interface NameLeanings {
  language: string | undefined;
  /** A name, or only the number of a page, which counts for less. */
  charset: string | undefined;
  /** How strongly the name points to DOS, in bits. */
  dos: number;
}

/** Pascal sources share their extension with Delphi's, which are from Windows. */
const DOS_EXTENSIONS = new Map(Object.entries({ nfo: 4, diz: 3, ans: 4, bat: 4, btm: 4, cmd: 3, pas: 2, bas: 1.5 }));

/** The tag of a language, then what else files call it. */
const LANGUAGE_NAMES = `
  ar ara arabic, be bel belarusian, bg bul bulgarian, br breton, ca catalan, cs cz ces cze czech, cy welsh,
  da dk dan danish, de deu ger german deutsch, el gr ell gre greek, eo esperanto, es esp spa spanish, et estonian,
  eu basque, fa farsi persian, fi finnish, fr fra fre french francais, ga irish, gl galician, he heb hebrew,
  hr hrv croatian, hu hun hungarian, hy armenian, is isl icelandic, it ita italian, ja jp jpn japanese, ka georgian,
  kk kazakh, ko kr kor korean, lt lithuanian, lv lav latvian, mk macedonian, mt maltese, nl nld dut dutch,
  no nb nn norwegian, pl pol polish, pt ptb ptbr portuguese brazilian, ro rum romanian, ru rus russian, sk slk slovak,
  sl slv slovene slovenian, sq albanian, sr serbian, sv swe swedish, tg tajik, th tha thai, tr tur turkish,
  uk ua ukr ukrainian, ur urdu, vi vie vietnamese, zh cn chs cht chinese`;

/** These are also words or kinds of source file, so they name a language only as a whole name, or after README. */
const AMBIGUOUS = new Set('ar be br ca cs el et is it mk mt no pl sl sq sv tg th ur vi'.split(' '));
const DOCUMENT = /^(?:readme|install|news|faq|copying|changes|changelog|todo|tutor)$/;

const CHARSET =
  /(?<![a-z\d])(?:(?:cp|ibm|win(?:dows)?|dos|oem)[-_]?\d{3,4}|koi8[-_]?[rut]|(?:iso[-_]?)?8859[-_]\d\d?|latin[-_]?[1-9]|sjis|euc[-_]?(?:jp|kr)|big5|gbk|gb2312)(?![a-z\d])/;
/** The number of a DOS or Windows page, alone or after a word, as in `866.tbl` or `table1251.txt`. */
const PAGE_NUMBER = /(?<!\d)(?:437|7(?:20|37|75)|8(?:5[0258]|57|6[0-69]|74)|1125|125[0-8])(?!\d)/;

/** Folders further up than this say more about the machine than about the file. */
const NEAREST_FOLDERS = 3;

let tags: Map<string, string> | undefined;

function tagOf(word: string): string | undefined {
  tags ??= new Map(
    LANGUAGE_NAMES.split(',').flatMap((row) => {
      const names = row.trim().split(' ');
      return names.map((name): [string, string] => [name, names[0]]);
    }),
  );
  return tags.get(word);
}

/** `cs`, `pt_BR`, `ru_RU.KOI8-R`, `pl.po`, `de.lproj` or `Russian`. */
function languageOfLocale(name: string): string | undefined {
  return tagOf(/^([a-z]+)(?:[-_][a-z]{2})?(?:[.@]|$)/.exec(name)?.[1] ?? '');
}

/** `README.pl`, `index.de.html` or `messages_pt_BR.properties`. */
function languageOfSuffix(name: string): string | undefined {
  const [first, ...words] = name.split(/[-_. ]/);
  const isDocument = DOCUMENT.test(first);
  const named = words.find((word) => tagOf(word) !== undefined && (isDocument || !AMBIGUOUS.has(word)));
  return named && tagOf(named);
}

function charsetOf(name: string): string | undefined {
  const written = CHARSET.exec(name)?.[0].replaceAll('_', '-');
  if (written === undefined) return PAGE_NUMBER.exec(name)?.[0];
  return written.replace(/^(?:cp|win(?:dows)?|dos|oem)-?/, 'cp').replace(/^8859/, 'iso-8859');
}

export function leaningsOf(fileName: string): NameLeanings {
  const parts = fileName.toLowerCase().split(/[/\\]/).reverse();
  const [name] = parts;
  const folders = parts.slice(1, 1 + NEAREST_FOLDERS);
  return {
    language: languageOfLocale(name) ?? languageOfSuffix(name) ?? folders.map(languageOfLocale).find(Boolean),
    charset: charsetOf(name),
    dos: DOS_EXTENSIONS.get(/\.([a-z]+)$/.exec(name)?.[1] ?? '') ?? 0,
  };
}
