// What MySQL, MariaDB and PostgreSQL call their charsets, and the tables that they read them with.
import { defaultNames, namesOf } from '../../charsets/names';
import { dependent, listed, type Naming, type ReaderTable } from '../naming';
import { commonPartOf, GB2312_TABLE, JIS_TABLES } from '../reader-names';

/** The charsets that detection may take text for, given the one that a dump declares. */
const RELATIVES = [
  'iso-8859-1 windows-1252 iso-8859-15',
  'iso-8859-7 windows-1253',
  'iso-8859-8 windows-1255',
  'iso-8859-9 windows-1254',
  'iso-8859-13 windows-1257',
  'tis-620 windows-874 iso-8859-11',
  'koi8-r koi8-u',
  'gbk gb18030',
  'big5 cp950',
  'euc-jp ujis eucjp-ms',
].map((names) => names.split(' '));

function withRelatives(table: ReaderTable, meaning: string): ReaderTable {
  const index = defaultNames.find(meaning)?.index;
  const lookalikes = RELATIVES.find((names) => names.some((name) => defaultNames.find(name)?.index === index));
  return { ...table, lookalikes: index === undefined ? [] : (lookalikes ?? []) };
}

const MYSQL_LIST = listed(`utf8mb4=utf-8 utf8mb3=utf-8 latin1=windows-1252 latin1=iso-8859-1 latin2 latin5 latin7 greek
  hebrew cp850 cp852 cp866 cp1250 cp1251 cp1256 cp1257 koi8r koi8u macce=maccenteuro macroman=macintosh tis620
  hp8=hp-roman8 cp932 eucjpms=euc-jp eucjpms=eucjp-ms euckr gbk big5 big5=cp950 sjis ujis=euc-jp gb2312`);

/** MySQL's own table, for one of its charsets outside Unicode. */
export function mysqlTable(name: string): ReaderTable | undefined {
  return namesOf('mysql').find(name)?.isUnicode === false ? { name, dialect: 'mysql' } : undefined;
}

export const MYSQL: Naming = {
  ...MYSQL_LIST,
  sourceTable(name) {
    // MySQL's own two read the full-width backslash as ASCII's, which would escape the quote after it.
    const table = /^sjis$/i.test(name)
      ? JIS_TABLES.shiftJis
      : /^ujis$/i.test(name)
        ? JIS_TABLES.eucJp
        : mysqlTable(name);
    return table && withRelatives(table, MYSQL_LIST.meaning(name));
  },
  targetTable: mysqlTable,
};

/** A collation belongs to one charset. Every charset has a binary one, and DEFAULT stands for its usual one. */
export const COLLATIONS = dependent((target, old) => {
  const [name, charset] = [MYSQL.spell(target, old), /[a-z\d]+/i.exec(old)?.[0] ?? ''];
  if (name === undefined || old.toUpperCase() === 'DEFAULT') return old;
  if (charset.toLowerCase() === name || (name === 'utf8mb4' && /^utf8/i.test(charset))) return old;
  if (/_bin\b/i.test(old)) return `${name}_bin`;
  return name === 'utf8mb4' ? 'utf8mb4_general_ci' : 'DEFAULT';
});

const POSTGRES_LIST = listed(`UTF8 LATIN1 LATIN2 LATIN3 LATIN4 LATIN5 LATIN6 LATIN7 LATIN8 LATIN9 LATIN10 ISO_8859_5
  ISO_8859_6 ISO_8859_7 ISO_8859_8 WIN866=cp866 WIN874 WIN1250 WIN1251 WIN1252 WIN1253 WIN1254 WIN1255 WIN1256 WIN1257
  WIN1258 KOI8R KOI8U SJIS EUC_JP EUC_JP=eucjp-ms GBK GB18030 EUC_CN BIG5 BIG5=cp950 UHC=cp949 EUC_KR UNICODE=utf-8
  WIN=windows-1251 ALT=cp866`);

/** Where PostgreSQL's table is not the default dialect's. */
const POSTGRES_TABLES = new Map<string, ReaderTable>([
  ['EUCCN', GB2312_TABLE],
  ['EUCJP', { name: 'eucjpms', dialect: 'mysql' }],
  ['EUCKR', { name: 'EUC-KR', dialect: 'gnu' }],
  ['BIG5', { name: 'big5', dialect: 'mysql' }],
  ['GB18030', { name: 'gb18030', dialect: 'icu', misread: /\u1e3f/ }],
]);

const postgresTable = (name: string): ReaderTable | undefined =>
  POSTGRES_TABLES.get(name.toUpperCase().replace(/[_-]/g, ''));

export const POSTGRES: Naming = {
  ...POSTGRES_LIST,
  sourceTable(name) {
    const meaning = POSTGRES_LIST.meaning(name);
    return withRelatives(postgresTable(name) ?? { name: meaning.toLowerCase(), dialect: 'default' }, meaning);
  },
  targetTable: (name) => postgresTable(name) ?? commonPartOf(POSTGRES_LIST.meaning(name)),
};

/**
 * For `SET NAMES 'name'` in a file that could be for either. Both know UTF-8 as utf8, though to MySQL that ends at
 * U+FFFF. PostgreSQL's names are usually in capitals.
 */
export function ofEitherDatabase(name: string): Naming {
  if (!namesOf('mysql').find(name) && !/^gb18030$/i.test(name)) return POSTGRES;
  const likelier = name === name.toUpperCase() ? POSTGRES : MYSQL;
  return {
    ...likelier,
    spell: (target, old) => (target.charset.isUtf8 && likelier === MYSQL ? 'utf8' : likelier.spell(target, old)),
    targetTable: (spelled) =>
      /^utf8$/i.test(spelled) && !/^utf8$/i.test(name)
        ? { name: 'utf-8', dialect: 'default', misread: /[^\0-\uffff]/u }
        : likelier.targetTable?.(spelled),
  };
}
