// Follows a dump's statements far enough to tell which column each string goes into.

export interface Column {
  name: string;
  table: string;
  /** As MySQL names it, in lower case. It is `binary` for a column of bytes. */
  charset: string | undefined;
}

/** MySQL allows a table 4,096 columns, and nothing else of a longer statement matters here. */
const LONGEST_STATEMENT = 1 << 19;

const NAME = /`[^`]*`|"[^"]*"|[^\s`"(),.]+/.source;
const TABLE = `(?:(?:${NAME})\\.)?(${NAME})\\s*`;
const CREATE = new RegExp(`^CREATE\\s+(?:\\w+\\s+){0,3}?TABLE\\s+(?:IF\\s+NOT\\s+EXISTS\\s+)?${TABLE}\\(`, 'i');
const INSERT = new RegExp(
  `^(?:INSERT|REPLACE)\\s+(?:(?:IGNORE|DELAYED|\\w+_PRIORITY|INTO)\\s+)*${TABLE}(?:\\(([^]*)\\))?`,
  'i',
);
const DEFINITION = new RegExp(`^\\s*(${NAME})\\s*(.*)`, 's');
const NO_COLUMN = /^(?:PRIMARY|KEY|INDEX|UNIQUE|FULLTEXT|SPATIAL|FOREIGN|CONSTRAINT|CHECK)$/i;
const BINARY_TYPE =
  /^(?:(?:tiny|medium|long)?blob|(?:long\s+)?(?:var)?binary|bit|vector|geom\w+|(?:multi)?(?:point|linestring|polygon))\b/i;
const CHARSET = /\b(?:CHARACTER\s+SET|CHARSET|COLLATE)[\s=]+([a-z\d]+)/i;

const unquoted = (name: string): string =>
  name
    .trim()
    .replace(/^[`"]|[`"]$/g, '')
    .toLowerCase();

/** The items of a list whose opening parenthesis is behind us, without what they hold in parentheses, and the rest. */
function splitList(text: string): [items: string[], rest: string] {
  const items = [''];
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/`[^`]*`|"[^"]*"|[(),]|[^`"(),]+/g)) {
    if (piece === ')' && depth === 0) return [items, text.slice(index)];
    if (piece === '(' || piece === ')') depth += piece === '(' ? 1 : -1;
    else if (depth === 0 && piece === ',') items.push('');
    else if (depth === 0) items[items.length - 1] += `${piece} `;
  }
  return [items, ''];
}

function columnsOf(table: string, definitions: string): Column[] {
  const [items, options] = splitList(definitions);
  const ofTable = CHARSET.exec(options)?.[1];
  return items.flatMap((item) => {
    const [, name, type] = DEFINITION.exec(item) ?? [];
    if (name === undefined || NO_COLUMN.test(name)) return [];
    const ofType = BINARY_TYPE.test(type)
      ? 'binary'
      : /^(?:json|n(?:var)?char|national)\b/i.test(type)
        ? 'utf8mb4'
        : undefined;
    return { name: unquoted(name), table, charset: (ofType ?? CHARSET.exec(type)?.[1] ?? ofTable)?.toLowerCase() };
  });
}

export class Columns {
  readonly #tables = new Map<string, { all: Column[]; byName: Map<string, Column> }>();
  /** The statement so far, without its strings and comments, and its last few characters. */
  #statement = '';
  #end = '';
  #isInsert = false;
  /** Past the VALUES of a statement: the columns of a row, and where in the row we are. */
  #row: (Column | undefined)[] | undefined;
  #depth = 0;
  #place = 0;

  get isBetweenStatements(): boolean {
    return this.#statement === '';
  }

  /** The column that a string goes into if it starts here. */
  get current(): Column | undefined {
    return this.#depth === 1 ? this.#row?.[this.#place] : undefined;
  }

  /** Takes a part of `text` that is outside strings, comments and quoted names. */
  readCode(text: string, start: number, end: number): void {
    let kept = start;
    for (let at = start; at < end; at++) {
      const character = text[at];
      if (character === ';' || (character === '(' && !this.#row)) {
        this.keep(text.slice(kept, at));
        kept = character === ';' ? at + 1 : at;
        if (character === ';') this.endStatement();
        else if (this.#isInsert && /\bVALUES?\s*$/i.test(this.#end)) this.#row = this.#columnsOfInsert();
      }
      if (!this.#row) continue;
      if (character === '(' && this.#depth++ === 0) this.#place = 0;
      else if (character === ')') this.#depth--;
      else if (character === ',' && this.#depth === 1) this.#place++;
    }
    if (!this.#row) this.keep(text.slice(kept, end));
  }

  /** Takes a part of the statement that has no punctuation that counts, such as a quoted name. */
  keep(text: string): void {
    if (this.#row || this.#statement.length > LONGEST_STATEMENT) return;
    if (this.#statement === '') this.#isInsert = /^\s*(?:INSERT|REPLACE)/i.test(text);
    this.#statement += this.#statement === '' ? text.trimStart() : text;
    this.#end = (this.#end + text.slice(-64)).slice(-64);
  }

  endStatement(): void {
    const create = this.#row ? null : CREATE.exec(this.#statement);
    if (create) {
      const table = unquoted(create[1]);
      const all = columnsOf(table, this.#statement.slice(create[0].length));
      this.#tables.set(table, { all, byName: new Map(all.map((column) => [column.name, column])) });
    }
    this.#statement = this.#end = '';
    this.#row = undefined;
    this.#depth = 0;
  }

  #columnsOfInsert(): (Column | undefined)[] | undefined {
    const [, name = '', list] = INSERT.exec(this.#statement) ?? [];
    const table = this.#tables.get(unquoted(name));
    if (!table) return [];
    return list === undefined ? table.all : splitList(list)[0].map((column) => table.byName.get(unquoted(column)));
  }
}
