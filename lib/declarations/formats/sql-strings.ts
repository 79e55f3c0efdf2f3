// Whether a string of a MySQL dump still brings the same value to the database once the dump is converted.
import { printable } from '../../base/errors';
import { missingFrom, quoted, type CharacterSearch } from '../characters';
import { OUTSIDE_ASCII, type Change, type Conversion, type Passage } from '../format';
import { dependent, means } from '../naming';
import type { Column } from './sql-columns';
import { MYSQL, mysqlTable } from './sql-names';

const BLOCKS: Change[] = ['charset', 'text'];
const HEX_BLOB = 'Make the dump again with --hex-blob.';

/** A control character that text does not hold, as it is or as mysqldump escapes it. */
const CONTROL = /[^\t-\r\x1b -~\x80-\uffff]|(?<!\\)(?:\\\\)*\\[0Z]/;

/** MySQL's sjis has no other way from Unicode to the code of the full-width backslash. */
const BACKSLASH = dependent(() => '\\\\');

/** What is known of a string when it starts. */
export interface StringStart {
  column: Column | undefined;
  /** `_latin1`, or `N`: the server takes the bytes to be in that charset, whatever SET NAMES says. */
  introducer: string | undefined;
  isMysql: boolean;
}

export class StringChecker {
  readonly #conversion: Conversion;
  readonly #searches = new Map<string, CharacterSearch | undefined>();
  #start: StringStart = { column: undefined, introducer: undefined, isMysql: false };
  #isAscii = true;
  #hasControls = false;

  constructor(conversion: Conversion) {
    this.#conversion = conversion;
  }

  begin(start: StringStart): void {
    this.#start = start;
    this.#isAscii = true;
    this.#hasControls = false;
  }

  /** Takes the next part of the string, which starts at `start`. */
  read(text: string, start: number, { report }: Passage): void {
    const { column, introducer, isMysql } = this.#start;
    const refuse = (obstacle: string, advice: string): void => report({ obstacle, advice, blocks: BLOCKS, start });
    this.#isAscii &&= !OUTSIDE_ASCII.test(text);
    // A dump without its tables does not say which strings are bytes.
    if (!column && isMysql) this.#hasControls ||= CONTROL.test(text);
    if (this.#isAscii) return;
    if (introducer !== undefined && !this.#keeps(introducer)) {
      const advice = introducer === '_binary' ? HEX_BLOB : 'Write that string in hexadecimal, or remove the mark.';
      refuse(`has a string marked ${introducer}, whose bytes must not change`, advice);
    } else if (this.#hasControls) {
      refuse('has a string that seems to be binary data, whose bytes must not change', HEX_BLOB);
    } else if (column?.charset === 'binary') {
      refuse(`has binary data for the column ${nameOf(column)}, whose bytes must not change`, HEX_BLOB);
    } else if (column?.charset) {
      const { change, target } = this.#conversion;
      const isMended = column.charset === 'sjis' && change === 'charset' && target.charset.isUtf8;
      for (const { index } of isMended ? text.matchAll(/＼/g) : []) {
        report({ name: '＼', start: start + index, naming: BACKSLASH });
      }
      const lost = this.#searchFor(column.charset)?.firstIn(isMended ? text.replaceAll('＼', '') : text);
      if (lost === undefined) return;
      refuse(
        `has ${quoted(lost)} for the column ${nameOf(column)}, whose charset, ${column.charset}, lacks it`,
        `In the dump's CREATE TABLE statements, change ${column.charset} to utf8mb4 first.`,
      );
    }
  }

  /** Whether the file is in the introducer's charset both before and after. */
  #keeps(introducer: string): boolean {
    const { from, target, change } = this.#conversion;
    const name = introducer.startsWith('_') ? MYSQL.meaning(introducer.slice(1)) : 'utf-8';
    if (name === 'binary' || !means(name, target)) return false;
    return change === 'text' || (from !== undefined && means(name, { charset: from }));
  }

  #searchFor(charset: string): CharacterSearch | undefined {
    if (!this.#searches.has(charset)) {
      const table = mysqlTable(charset);
      this.#searches.set(charset, table && missingFrom(table));
    }
    return this.#searches.get(charset);
  }
}

function nameOf({ table, name }: Column): string {
  return printable(`${table}.${name}`);
}
