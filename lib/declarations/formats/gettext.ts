import { byLine, declarationAtEnd, DONE, refuseBom, type Format } from '../format';
import { isCharset } from '../naming';
import { checked } from '../reader-names';

/** The names that msgfmt calls portable. Where two mean one charset here, the wider comes first. */
export const GETTEXT_NAMES =
  checked(`UTF-8 ASCII ISO-8859-1 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7
  ISO-8859-8 ISO-8859-9 ISO-8859-13 ISO-8859-14 ISO-8859-15 KOI8-R KOI8-U KOI8-T CP850 CP866 CP874 CP932 CP949 CP950
  CP1250 CP1251 CP1252 CP1253 CP1254 CP1255 CP1256 CP1257 GBK GB2312 EUC-JP EUC-KR EUC-TW BIG5 BIG5-HKSCS GB18030
  SHIFT_JIS JOHAB TIS-620 VISCII GEORGIAN-PS`);

/** The header is the translation of the empty string. */
export const GETTEXT: Format = {
  title: 'a gettext catalogue',
  extensions: 'po pot',
  comments: /(?:\s+|#.*)*/y,
  opening: /^msgid\s*""/,
  clue: /charset/i,
  open(_, conversion) {
    let [previous, isEmptyId, isInHeader] = ['', false, false];
    return byLine((text, at, passage) => {
      const { report } = passage;
      if (passage.offset + at === 0) refuseBom(conversion, passage, 'is a gettext catalogue, and msgfmt rejects a BOM');
      const line = text.trim();
      if (line === '' || line.startsWith('#')) return undefined;
      if (isInHeader && !line.startsWith('"')) return DONE;
      isInHeader ||= isEmptyId && line.startsWith('msgstr');
      isEmptyId = /^msgid\s*""$/.test(line) && !previous.startsWith('msgctxt');
      previous = line;
      const match = isInHeader ? /charset=([\w.:-]*)/.exec(text) : null;
      if (!match) return undefined;
      const found = declarationAtEnd(match, GETTEXT_NAMES, at);
      const isCut = text[match.index + match[0].length] === '"' && !isCharset(found.name);
      if (isCut) report({ obstacle: 'names its charset across two lines, which have to be joined', start: at });
      // A template has a placeholder.
      else if (found.name !== 'CHARSET' && found.name !== '') report(found);
      return DONE;
    });
  },
};
