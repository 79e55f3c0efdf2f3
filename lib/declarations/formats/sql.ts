// Dumps of MySQL, MariaDB and PostgreSQL. They name the charset of their own text in statements, anywhere in the file.
// A row of data may quote such a statement, so strings, comments and COPY blocks are followed.
import { declarationAtEnd, OUTSIDE_ASCII, wholeLines, type Format, type Passage } from '../format';
import { dependent, isCharset, listed, type Naming } from '../naming';

/** Its other charsets, such as greek and gbk, lack some characters of their namesakes, and import those as "?". */
const MYSQL = listed(`utf8mb4=utf-8 utf8mb3=utf-8 latin1=windows-1252 latin1=iso-8859-1 latin2 latin5 latin7 cp850 cp852
  cp1250 cp1251 cp1257 koi8r macce=maccenteuro tis620 hp8=hp-roman8 cp932 euckr`);

const POSTGRES =
  listed(`UTF8 LATIN1 LATIN2 LATIN3 LATIN4 LATIN5 LATIN6 LATIN7 LATIN8 LATIN9 LATIN10 ISO_8859_5 ISO_8859_6
  ISO_8859_7 ISO_8859_8 WIN866=cp866 WIN874 WIN1250 WIN1251 WIN1252 WIN1253 WIN1254 WIN1255 WIN1256 WIN1257 WIN1258 KOI8R KOI8U
  SJIS SHIFT_JIS_2004 EUC_JP EUC_JIS_2004 GBK GB18030 EUC_CN BIG5 EUC_TW UHC EUC_KR JOHAB UNICODE=utf-8`);

/** A collation belongs to one charset. Every charset has a binary one, and DEFAULT stands for its usual one. */
const COLLATIONS = dependent((target, old) => {
  const [name, charset] = [MYSQL.spell(target, old), /[a-z\d]+/i.exec(old)?.[0] ?? ''];
  if (name === undefined || old.toUpperCase() === 'DEFAULT' || MYSQL.meaning(charset) === MYSQL.meaning(name))
    return old;
  if (/_bin\b/i.test(old)) return `${name}_bin`;
  return name === 'utf8mb4' ? 'utf8mb4_general_ci' : 'DEFAULT';
});

const TOKEN =
  /['"`#]|--|\/\*(?!M?!)|\$\w{0,63}\$|\b_(\w+) ?'|\bSET(?<=(?:^|;|\/\*M?!\d*)[ \t]*SET)\s|^COPY\s.{0,65536}\sFROM stdin.*|^\\encoding[ \t]+(\w+)/gim;
const SETTING =
  /(?:^SET|,)\s*(?:(?:SESSION|LOCAL)\s+|@@(?:SESSION\.|LOCAL\.)?)?(NAMES\s|CHARACTER\s+SET\s|CHARSET\s|(?:character_set_client|client_encoding)\s*(?::?=|TO\s))\s*['"`]?(@?[\w-]+)/gi;
const COLLATE = /^['"`]?\s+COLLATE\s+('\w+'|"\w+"|\w+)/i;
const OF_POSTGRES = /^SET\s+(?:client_encoding|statement_timeout|standard_conforming_strings|search_path)\b/i;

/** What ends each kind of stretch. A match that starts with a backslash and is two long is an escape. */
const ESCAPING: Record<string, RegExp> = { "'": /\\[^]?|'/g, '"': /\\[^]?|"/g };
const PLAIN: Record<string, RegExp> = {
  "'": /'/g,
  '"': /"/g,
  '`': /`/g,
  '/*': /\*\//g,
  '--': /[\r\n]/g,
  '#': /[\r\n]/g,
};
const END_OF_COPY = /^\\\.\r?\n/gm;

class DumpReader {
  #isPostgres = false;
  #hasEscapes = true;
  /** Inside a string, a comment or data: what ends it. */
  #closer: RegExp | undefined;
  /** Inside a string that is in a charset of its own: that charset. */
  #introducer: string | undefined;
  /** What the file's first statement named. A dump saves that in a variable before it switches, to return to it. */
  #first: string | undefined;

  read(passage: Passage): number {
    // A line of rows may be of any length. No token has a comma in it.
    const long = passage.text.length > 65536 && !passage.isLast ? passage.text.lastIndexOf(',') + 1 : 0;
    const text = passage.text.slice(
      0,
      wholeLines({ ...passage, isForced: passage.isLast }) || long || wholeLines(passage),
    );
    for (let at = 0; at < text.length;) {
      const pattern = this.#closer ?? TOKEN;
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      const end = match ? pattern.lastIndex : text.length;
      if (this.#introducer && OUTSIDE_ASCII.test(text.slice(at, end))) {
        passage.report({
          obstacle: `has a string marked _${this.#introducer}, whose bytes must not change`,
          start: at,
        });
        this.#introducer = undefined;
      }
      if (!match) break;
      if (pattern === TOKEN) this.#readToken(match, passage);
      else if (match[0] === '\\') return match.index;
      else if (!match[0].startsWith('\\') || pattern === END_OF_COPY) this.#closer = this.#introducer = undefined;
      at = end;
    }
    return text.length;
  }

  #readToken(match: RegExpExecArray, passage: Passage): void {
    const { 0: token, 1: introducer, 2: encoding, index, input } = match;
    if (token === "'" || introducer) {
      const isEscaping = this.#hasEscapes || /\be$/i.test(input.slice(Math.max(0, index - 2), index));
      this.#closer = (isEscaping ? ESCAPING : PLAIN)["'"];
      if (introducer === 'binary' || (introducer && isCharset(introducer) && !/^utf8/.test(introducer))) {
        this.#introducer = introducer;
      }
    } else if (encoding) {
      passage.report({ ...declarationAtEnd(match, POSTGRES), isSwitch: true });
    } else if (/^SET/i.test(token)) {
      this.#readSet(input.slice(index, index + 500).split(/[;\r\n]/, 1)[0], index, passage);
    } else if (/^COPY/i.test(token)) {
      this.#closer = END_OF_COPY;
    } else if (token.startsWith('$')) {
      if (this.#isPostgres) this.#closer = new RegExp(token.replaceAll('$', '\\$'), 'g');
    } else if (token !== '#' || !this.#isPostgres) {
      if (input.startsWith('-- PostgreSQL', index)) this.#takeForPostgres();
      this.#closer = (this.#isPostgres ? undefined : ESCAPING[token]) ?? PLAIN[token];
    }
  }

  #takeForPostgres(): void {
    if (!this.#isPostgres) this.#hasEscapes = false;
    this.#isPostgres = true;
  }

  #readSet(statement: string, at: number, { report }: Passage): void {
    if (OF_POSTGRES.test(statement)) this.#takeForPostgres();
    if (/^SET\s+standard_conforming_strings/i.test(statement)) this.#hasEscapes = /\boff\b/i.test(statement);
    for (const match of statement.matchAll(SETTING)) {
      const [setting, , name] = match;
      if (/^default$/i.test(name)) continue;
      if (name.startsWith('@')) {
        const first = this.#first ?? '';
        report({ ...declarationAtEnd(match, { meaning: () => first, spell: () => name }, at), isSwitch: true });
        continue;
      }
      if (/^binary$/i.test(name)) report({ obstacle: 'is a dump of raw bytes, by its SET NAMES binary', start: at });
      // PostgreSQL and Firebird have SET NAMES too.
      const naming: Naming = this.#isPostgres || /^(?:WIN|ISO)/i.test(name) ? POSTGRES : MYSQL;
      this.#first ??= naming.meaning(name);
      report({ ...declarationAtEnd(match, naming, at), isSwitch: true });
      const end = match.index + setting.length;
      const collation = COLLATE.exec(statement.slice(end));
      if (collation) report(declarationAtEnd(collation, COLLATIONS, at + end));
    }
  }
}

export const SQL: Format = {
  title: 'an SQL dump',
  extensions: 'sql mysql pgsql psql',
  comments: /(?:\s+|(?:--|#).*|\/\*(?!M?!)[^]*?(?:\*\/|$))*/y,
  opening:
    /^(?:\/\*M?!\d|\\(?:connect|restrict|encoding) |SET\s+(?:NAMES\s+\S+(?:\s+COLLATE\s+\S+)?|CHAR\w+(?: SET)? \S+|[@\w.]+\s*(?:=|TO\s).*)\s*;|(?:CREATE|DROP) (?:DATABASE|SCHEMA|TABLE) .*[;(]\s*$|(?:USE \S+|BEGIN|START TRANSACTION);)/i,
  clue: /\bSET\s|\\encoding/i,
  open() {
    const reader = new DumpReader();
    return (passage) => reader.read(passage);
  },
};
