// The formats of Windows that name a code page by its number.
import { switchesBy, type Format } from '../format';
import { listed, type Naming } from '../naming';

const NUMBERS = listed(
  `65001=utf-8 437 720 737 775 850 852 855 857 858 860 861 862 863 864 865 866 869 874 932 936 949 950 1250 1251 1252 1253 1254 1255 1256 1257 1258 28591 28592 28595 28605 20866 21866 54936=gb18030`,
);
export const CODE_PAGES: Naming = NUMBERS;

/** The resource compiler knows UTF-16LE by its looks, and then ignores the pragma. */
const RESOURCE_PAGES: Naming = {
  meaning: CODE_PAGES.meaning,
  spell: (target, old) =>
    target.charset.engine === 'utf-16' && !target.charset.isBigEndian ? old : CODE_PAGES.spell(target, old),
};

// Visual Studio keeps a copy of the pragma in a string, from which it writes the file anew.
const PRAGMA = /^[ \t]*(?:"(?=.{0,40}\)\\r\\n"))?#[ \t]*pragma[ \t]+code_page[ \t]*\([ \t]*(\w+)/gm;

export const RESOURCE_SCRIPT: Format = {
  title: 'a Windows resource script',
  extensions: 'rc rc2 dlg',
  comments: /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y,
  opening: /^(?:#\s*pragma\s+code_page|#\s*include\s*["<](?:resource|afxres|winres|winresrc)\.h|LANGUAGE\s+LANG_)/i,
  clue: /code_page/,
  open: () => switchesBy(PRAGMA, RESOURCE_PAGES),
};

/** With a language's name before it, the directive is about that language's own file. */
export const INNO_SETUP: Format = {
  title: 'an Inno Setup file',
  extensions: 'isl iss',
  comments: /(?:\s+|;.*)*/y,
  opening: /^\[LangOptions\]/i,
  clue: /codepage/i,
  open: () => switchesBy(/^[ \t]*LanguageCodePage[ \t]*=[ \t]*(\d+)/gim, CODE_PAGES),
};

// At the start of a line that is no remark, or after an & there.
const CHCP =
  /^(?![ \t@]*(?:rem\b|::))(?:[^\r\n"]{0,200}?&)?[ \t@]{0,80}(?:\d?> ?nul +)?(?:chcp(?:\.com)?[ \t]+|mode(?:\.com)? +con:? +(?:cp|codepage) +sel(?:ect)?=)(\d+)/gim;

export const BATCH: Format = {
  title: 'a batch file',
  extensions: 'bat cmd',
  comments: /(?:\s+|(?:@?rem\b|::).*)*/iy,
  opening: /^(?:@echo off|@?chcp \d+\s*(?:$|[>&]))/i,
  clue: /chcp|sel=|select=/i,
  open: () => switchesBy(CHCP, CODE_PAGES),
};
