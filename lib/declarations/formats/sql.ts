// Dumps of MySQL, MariaDB and PostgreSQL. They name the charset of their own text in statements, anywhere in the file.
// A row of data may quote such a statement, so strings, comments and COPY blocks are followed.
import { namesOf } from '../../charsets/names';
import { declarationAtEnd, wholeLines, type Conversion, type Format, type Passage } from '../format';
import { isCharset, type Naming } from '../naming';
import { Columns } from './sql-columns';
import { COLLATIONS, MYSQL, ofEitherDatabase, POSTGRES } from './sql-names';
import { StringChecker } from './sql-strings';

const TOKEN = new RegExp(
  [
    // A comment with a version is code, but for the one that starts MariaDB's dumps, which no server runs.
    /['"`#]|--|\/\*(?!M?!(?!999999))|\$\w{0,63}\$|\/\*M?!/,
    /\b(_\w{1,16})\s{0,8}['"]|\b(N)'/,
    /\bSET(?<=(?:^|;|\/\*M?!\d*)[ \t]*SET)\s/,
    /^COPY\s.{0,65536}\sFROM stdin.*/,
    // The commands of the clients psql and mysql.
    /(?:^\\encoding|^[ \t]{0,80}charset|\\C)[ \t]+(\w+)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gim',
);
const SETTING =
  /(?:^SET|,)\s*(?:(?:SESSION|LOCAL)\s+|@@(?:SESSION\.|LOCAL\.)?)?(NAMES\s|CHARACTER\s+SET\s|CHARSET\s|(?:character_set_client|client_encoding)\s*(?::?=|TO\s))\s*['"`]?(@?[\w-]+)/gi;
const COLLATE = /^['"`]?\s+COLLATE\s+('\w+'|"\w+"|\w+)/i;
const OF_POSTGRES = /^SET\s+(?:client_encoding|statement_timeout|standard_conforming_strings|search_path)\b/i;
/** The one form that both databases take. */
const OF_EITHER = /^SET\s+NAMES\s+'[\w-]+'\s*$/i;
/** How far past that a sign of the database is looked for, and the signs. */
const LOOKAHEAD = 2048;
const SIGN = /(`|\/\*M?!\d|\bENGINE\s*=|\bAUTO_INCREMENT\b)|\bFROM stdin\b|\bpg_catalog\b|\bsearch_path\b|^\\[a-z]/im;

/** What ends each kind of stretch. In a string, a match of two characters is an escape. */
const ESCAPING: Record<string, RegExp> = { "'": /\\[^]?|''?/g, '"': /\\[^]?|""?/g };
const PLAIN: Record<string, RegExp> = {
  "'": /'/g,
  '"': /"/g,
  '`': /`/g,
  '/*': /\*\//g,
  '--': /[\r\n]/g,
  '#': /[\r\n]/g,
};
const END_OF_COPY = /^\\\.\r?\n/gm;

/** A part of the dump that is not code. A quoted name is kept with its statement, and a string is checked. */
interface Stretch {
  closer: RegExp;
  isName?: boolean;
  isQuoted?: boolean;
}

class DumpReader {
  readonly #columns = new Columns();
  readonly #strings: StringChecker | undefined;
  #database: 'mysql' | 'postgres' | undefined;
  #hasEscapes = true;
  #stretch: Stretch | undefined;
  /** What the file's first statement named. A dump saves that in a variable before it switches, to return to it. */
  #first: string | undefined;

  constructor(extension: string, conversion: Conversion | undefined) {
    this.#strings = conversion && new StringChecker(conversion);
    if (extension === 'mysql') this.#database = 'mysql';
    else if (extension === 'pgsql' || extension === 'psql') this.#takeForPostgres();
  }

  read(passage: Passage): number {
    // A line of rows may be of any length. No token has a comma in it.
    const long = passage.text.length > 65536 && !passage.isLast ? passage.text.lastIndexOf(',') + 1 : 0;
    const text = passage.text.slice(
      0,
      wholeLines({ ...passage, isForced: passage.isLast }) || long || wholeLines(passage),
    );
    for (let at = 0; at < text.length;) {
      if (this.#stretch) {
        const end = this.#readStretch(this.#stretch, text, at, passage);
        if (this.#stretch) return end;
        at = end;
        continue;
      }
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      this.#columns.readCode(text, at, match?.index ?? text.length);
      if (!match) break;
      if (!this.#readToken(match, passage)) return match.index;
      at = match.index + match[0].length;
    }
    return text.length;
  }

  /** Returns where the stretch ends, or how much of it has been read. */
  #readStretch({ closer, isName, isQuoted }: Stretch, text: string, start: number, passage: Passage): number {
    closer.lastIndex = start;
    let match = closer.exec(text);
    while (match && isQuoted && match[0].length === 2) match = closer.exec(text);
    const isClosed = match !== null && match[0] !== '\\';
    const end = isClosed ? closer.lastIndex : (match?.index ?? text.length);
    if (isName) this.#columns.keep(text.slice(start, end));
    if (isQuoted && this.#database !== 'postgres') this.#strings?.read(text.slice(start, end), start, passage);
    if (isClosed) this.#stretch = undefined;
    return end;
  }

  /** Returns false if the token has to wait for more text. */
  #readToken(match: RegExpExecArray, passage: Passage): boolean {
    const { 0: token, 1: introducer, 2: national, 3: name, index, input } = match;
    if (introducer || national || token === "'" || token === '"') {
      this.#beginString(token.slice(-1), introducer ?? national, input.slice(Math.max(0, index - 2), index));
    } else if (name) {
      this.#readCommand(match, passage);
    } else if (/^SET/i.test(token)) {
      return this.#readSet(input.slice(index, index + 500).split(/[;\r\n]/, 1)[0], index, passage);
    } else if (/^COPY/i.test(token)) {
      const encoding = /\sstdin\b.*\bENCODING\s+'([\w-]+)/i.exec(token.slice(-200));
      if (encoding) passage.report(declarationAtEnd(encoding, POSTGRES, index + Math.max(0, token.length - 200)));
      this.#stretch = { closer: END_OF_COPY };
    } else if (token.startsWith('$')) {
      if (this.#database === 'postgres') this.#stretch = { closer: new RegExp(token.replaceAll('$', '\\$'), 'g') };
      else this.#columns.keep(token);
    } else if (token === '`' || token.endsWith('!')) {
      this.#database ??= 'mysql';
      this.#columns.keep(token);
      if (token === '`') this.#stretch = { closer: PLAIN[token], isName: true };
    } else if (token !== '#' || this.#database !== 'postgres') {
      if (input.startsWith('-- PostgreSQL', index)) this.#takeForPostgres();
      else if (/^(?:(?:--|#) (?:MySQL|MariaDB|phpMyAdmin)|\/\*M!)/.test(input.slice(index, index + 16)))
        this.#database ??= 'mysql';
      this.#columns.keep(' ');
      this.#stretch = { closer: PLAIN[token] };
    }
    return true;
  }

  #beginString(quote: string, mark: string | undefined, before: string): void {
    const isPostgres = this.#database === 'postgres';
    const isMysql = this.#database === 'mysql';
    const isEscaping = quote === '"' ? !isPostgres : this.#hasEscapes || /\be$/i.test(before);
    // To other databases, N only gives the string's type.
    const isIntroducer = mark?.startsWith('_') ? isCharset(MYSQL.meaning(mark.slice(1))) : isMysql;
    this.#stretch = { closer: (isEscaping ? ESCAPING : PLAIN)[quote], isName: quote === '"', isQuoted: true };
    this.#columns.keep(quote === '"' ? quote : "''");
    this.#strings?.begin({ column: this.#columns.current, introducer: isIntroducer ? mark : undefined, isMysql });
  }

  #readCommand(match: RegExpExecArray, { report }: Passage): void {
    const { 0: token, 3: name } = match;
    if (/^\\encoding/i.test(token)) {
      this.#takeForPostgres();
      report({ ...declarationAtEnd(match, POSTGRES), isSwitch: true });
      return;
    }
    // A column may be called charset, and to psql \c connects and \C sets a title.
    const isCommand = token.startsWith('\\') ? token[1] === 'C' : this.#columns.isBetweenStatements;
    if (isCommand && this.#database !== 'postgres' && namesOf('mysql').find(name)) {
      this.#database = 'mysql';
      this.#first ??= MYSQL.meaning(name);
      report({ ...declarationAtEnd(match, MYSQL), isSwitch: true });
    } else this.#columns.keep(token);
  }

  #takeForPostgres(): void {
    if (this.#database !== 'postgres') this.#hasEscapes = false;
    this.#database = 'postgres';
  }

  /** Returns false if the statement has to wait for more text. */
  #readSet(statement: string, at: number, { text, isForced, report }: Passage): boolean {
    const isOfEither = !this.#database && OF_EITHER.test(statement);
    if (isOfEither) {
      if (text.length < at + LOOKAHEAD && !isForced) return false;
      const sign = SIGN.exec(text.slice(at, at + LOOKAHEAD));
      if (sign?.[1]) this.#database = 'mysql';
      else if (sign) this.#takeForPostgres();
    }
    this.#columns.keep('SET ');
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
      if (/^binary$/i.test(name)) {
        report({ obstacle: 'is a dump of raw bytes, by its SET NAMES binary', blocks: ['charset', 'text'], start: at });
      }
      const naming = this.#namingOf(name, isOfEither);
      this.#first ??= naming.meaning(name);
      report({ ...declarationAtEnd(match, naming, at), isSwitch: true });
      const end = match.index + setting.length;
      const collation = COLLATE.exec(statement.slice(end));
      if (collation) report(declarationAtEnd(collation, COLLATIONS, at + end));
    }
    return true;
  }

  #namingOf(name: string, isOfEither: boolean): Naming {
    if (!this.#database && isOfEither) {
      const naming = ofEitherDatabase(name);
      if (naming === POSTGRES) this.#takeForPostgres();
      return naming;
    }
    // Firebird has SET NAMES too, with names like PostgreSQL's.
    if (this.#database === 'postgres' || /^(?:WIN|ISO)/i.test(name)) return POSTGRES;
    this.#database = 'mysql';
    return MYSQL;
  }
}

export const SQL: Format = {
  title: 'an SQL dump',
  extensions: 'sql mysql pgsql psql',
  comments: /(?:\s+|(?:--|#).*|\/\*(?!M?!)[^]*?(?:\*\/|$))*/y,
  opening:
    /^(?:\/\*M?!\d|\\(?:connect|restrict|encoding) |(?:charset|\\C) \w+;?\s*$|SET\s+(?:NAMES\s+\S+(?:\s+COLLATE\s+\S+)?|CHAR\w+(?: SET)? \S+|[@\w.]+\s*(?:=|TO\s).*)\s*;|(?:CREATE|DROP) (?:DATABASE|SCHEMA|TABLE) .*[;(]\s*$|(?:USE \S+|BEGIN|START TRANSACTION);)/i,
  clue: /charset|coding|character.set|set\s+names|\\C \w/i,
  holds: /NAMES\s|char(?:acter[\s_]+)?set|encoding(?:(?<=[\\_].{8})|\s+')|\\C[ \t]|＼/i,
  open(extension, conversion) {
    const reader = new DumpReader(extension, conversion);
    return (passage) => reader.read(passage);
  },
};
