// The names that each program knows a charset by. The tests have the program itself decode every character that may
// be written under each.
import { defaultNames, webNames, type Charset } from '../charsets/names';
import { inOldCase, isCharset, listed, means, type Naming, type ReaderTable } from './naming';

/** Charsets that programs have in other editions than ours, and the part of each that they all agree on. */
const COMMON_PARTS: Record<string, ReaderTable> = {
  'windows-1255': { name: 'windows-1255', dialect: 'default', misread: /\u05ba/ },
  macintosh: { name: 'macintosh', dialect: 'default', misread: /[¤€\u03a9\u2126∆]/ },
  'euc-jp': { name: 'EUC-JP', dialect: 'gnu' },
  'iso-2022-jp': { name: 'ISO-2022-JP', dialect: 'gnu', misread: /[¥‾]/ },
  gbk: { name: 'gbk', dialect: 'mysql', misread: /⊕/ },
  gb18030: { name: 'gb18030', dialect: 'default', misread: /[\u1e3f\u9fb4-\u9fbb\ufe10-\ufe19]/ },
  big5: { name: 'big5', dialect: 'mysql', misread: /[墻嫺恒碁粧裏銹卄彝]/ },
  johab: { name: 'johab', dialect: 'default', misread: /[₩㉾]/ },
};

export function commonPartOf(name: string): ReaderTable | undefined {
  const charset = defaultNames.find(name);
  if (!charset || charset.isUnicode) return undefined;
  const key = Object.keys(COMMON_PARTS).find((other) => defaultNames.find(other)?.index === charset.index);
  return key === undefined ? { name, dialect: 'default' } : COMMON_PARTS[key];
}

/** A closed list of names, under which only what programs agree on may be written. */
export function checked(list: string): Naming {
  const naming = listed(list);
  return { ...naming, targetTable: (name) => commonPartOf(naming.meaning(name)) };
}

/** Every program here knows these. */
const EVERYWHERE = `utf-8 us-ascii iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7
  iso-8859-8 iso-8859-9 iso-8859-11 iso-8859-13 iso-8859-15 iso-8859-16 windows-1250 windows-1251 windows-1252
  windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 koi8-r koi8-u tis-620 cp437 cp737 cp775 cp850 cp852
  cp855 cp857 cp860 cp861 cp862 cp863 cp865 cp866 cp869 euc-jp gbk big5`;

/** These name less than the code pages that the default dialect takes them for, so they come last. */
const NARROW = 'shift_jis euc-kr gb2312';

/** What all but Java know. To Java, these code pages are IBM's. */
const OUTSIDE_JAVA = `${EVERYWHERE} iso-8859-10 iso-8859-14 cp874 cp932 cp949 cp950 ${NARROW}`;

/** Emacs's own names. Python takes iso-latin-1 too, and any comment may have been written with Emacs in mind. */
const EMACS_ALIASES = `iso-latin-1=iso-8859-1 iso-latin-2=iso-8859-2 iso-latin-3=iso-8859-3 iso-latin-4=iso-8859-4
  iso-latin-5=iso-8859-9 iso-latin-6=iso-8859-10 iso-latin-7=iso-8859-13 iso-latin-8=iso-8859-14
  iso-latin-9=iso-8859-15 latin-0=iso-8859-15 iso-latin-10=iso-8859-16 cyrillic-iso-8bit=iso-8859-5
  cyrillic-koi8=koi8-r greek-iso-8bit=iso-8859-7 hebrew-iso-8bit=iso-8859-8 thai-tis620=tis-620 th-tis620=tis-620
  japanese-iso-8bit=euc-jp euc-japan=euc-jp euc-japan-1990=euc-jp japanese-shift-jis=shift_jis japanese-cp932=cp932
  junet=iso-2022-jp chinese-iso-8bit=gb2312 euc-china=gb2312 cn-gb-2312=gb2312 chinese-gbk=gbk
  chinese-gb18030=gb18030 chinese-big5=big5 chinese-big5-hkscs=big5 korean-iso-8bit=euc-kr euc-korea=euc-kr
  korean-cp949=cp949 mule-utf-8=utf-8 utf-8-emacs=utf-8 utf-8-auto=utf-8 prefer-utf-8=utf-8
  utf-8-with-signature=utf-8`;

const emacsMeaning = listed(EMACS_ALIASES).meaning;
const inComment = (naming: Naming): Naming => ({ ...naming, meaning: (name) => naming.meaning(emacsMeaning(name)) });

const OF_ICONV = `${OUTSIDE_JAVA} cp858 koi8-t macintosh hp-roman8 pt154 gb18030 iso-2022-jp`;
const OF_EDITORS = `big5-hkscs ${OF_ICONV} viscii utf-16 utf-16=utf-16le utf-16=utf-16be`;

// An editor keeps the bytes that it cannot read, so no character is held against it.
export const EMACS = inComment(listed(`${OF_EDITORS} windows-1258`));

const VIM_LIST = listed(
  `${OF_EDITORS.replaceAll('windows-', 'cp').replace(/utf-16=(\S+)/g, '$1')} cp1258 euc-tw japan=euc-jp korea=euc-kr
  prc=gb2312 chinese=gb2312 taiwan=euc-tw`,
);

export const VIM_NAMES: Naming = inOldCase({
  ...VIM_LIST,
  meaning: (name) => VIM_LIST.meaning(name.replace(/^(?:8bit|2byte)-/i, '')),
});

/** groff's preconv and man-db hand the name to iconv. */
export const ROFF = inComment(checked(`${OF_ICONV} windows-1258`));

/** Text in Shift_JIS or EUC-JP, with the signs that JIS gives them rather than Microsoft's. */
export const JIS_TABLES = {
  shiftJis: { name: 'CP943', dialect: 'gnu' },
  eucJp: { name: 'EUC-JP', dialect: 'gnu' },
} satisfies Record<string, ReaderTable>;

export const GB2312_TABLE: ReaderTable = { name: 'gb2312', dialect: 'mysql', lookalikes: ['gb18030'] };

export const PYTHON: Naming = {
  ...inOldCase(inComment(checked(`${OF_ICONV} windows-1258 cp720 cp864 johab`))),
  // A string has to keep its value.
  sourceTable(name) {
    if (/^s(?:hift|)[_-]?jis$/i.test(name)) return JIS_TABLES.shiftJis;
    if (/^(?:euc[_-]?jp|u[_-]?jis)$/i.test(name)) return JIS_TABLES.eucJp;
    return /^(?:gb2312|euc[_-]?cn)$/i.test(name) ? GB2312_TABLE : undefined;
  },
};

export const RUBY = inOldCase(inComment(checked(`${OUTSIDE_JAVA} cp720 gb18030 macRoman=macintosh`)));

export const POD = inOldCase(checked(`${OUTSIDE_JAVA} windows-1258 cp858 cp864 macintosh viscii iso-2022-jp`));

/** Browsers know the first four too, which matters in a JSP page, and libxml2 knows them all. */
const OF_JAVA = `windows-31j windows-949 windows-874 gb18030 ${EVERYWHERE} windows-950 windows-1258 cp858
  iso-2022-jp MacRoman=macintosh ${NARROW}`;

export const JAVA = inOldCase(checked(OF_JAVA));

// A parser knows UTF-16 and EBCDIC by the bytes of "<?xml".
export const XML_NAMES = inOldCase(
  checked(`${OF_JAVA} utf-16 utf-16=utf-16le utf-16=utf-16be IBM037 IBM273 IBM277 IBM278 IBM280 IBM284 IBM285 IBM297
    IBM500 IBM870 IBM871 IBM1047 IBM01140 IBM01141 IBM01142 IBM01143 IBM01144 IBM01145 IBM01146 IBM01147 IBM01148
    IBM01149`),
);

/** The Encoding Standard's names, and those of its labels that name a part of a code page. */
const WEB_LIST = listed(`utf-8 us-ascii iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7
  iso-8859-8 iso-8859-9 iso-8859-10 iso-8859-11 iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16 windows-874
  windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258
  tis-620 koi8-r koi8-u koi8-ru ibm866 macintosh x-mac-cyrillic x-mac-cyrillic=maccyrillic shift_jis euc-jp
  iso-2022-jp euc-kr gbk gb18030 big5 big5=cp950 utf-16 utf-16=utf-16le utf-16=utf-16be`);

export const WEB = inOldCase({
  meaning: (name) => name,
  spell: WEB_LIST.spell,
  targetTable: (name) => (webNames.find(name) && isCharset(name) ? { name, dialect: 'web' } : undefined),
});

/** Mail programs know the web's names and others, but take a header for ASCII. */
export const MIME = inOldCase({
  meaning: (name) => name,
  spell(target, old) {
    const { unitSize, isEbcdic, name } = target.charset;
    return unitSize > 1 || isEbcdic ? undefined : (WEB_LIST.spell(target, old) ?? name);
  },
});

/** Whether a charset writes all its text in ASCII's bytes. */
export function isSevenBit({ engine }: Charset): boolean {
  return /^(?:iso-2022|utf-7|hz)/.test(engine);
}

/** Whether text in the charset `name` passes as ASCII, undecoded, through a conversion from `from`. */
export function isUndecoded(name: string, from: Charset | undefined): boolean {
  const charset = defaultNames.find(name);
  if (!charset || !isSevenBit(charset)) return false;
  return !from || !(means(name, { charset: from }) || (isSevenBit(from) && from.name.includes('2022')));
}
