// One dialect's names. Where two charsets claim a name, the first keeps it.
import type { Row } from './table';

export const looseKey = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
export const exactKey = (name: string): string => name.toLowerCase();

type RowFinder = (names: string[], charset: number) => Row | undefined;

export class NameTable {
  readonly rows: Row[] = [];
  readonly #owners = new Map<string, Row>();
  readonly #key: (name: string) => string;

  constructor(key: (name: string) => string) {
    this.#key = key;
  }

  find(name: string): Row | undefined {
    return this.#owners.get(this.#key(name));
  }

  /** Adds the names that are still free, to the row that `joins` gives or else to a new one. */
  add(rows: Row[], joins: RowFinder = () => undefined): this {
    for (const { names, charset } of rows) {
      const row = joins(names, charset) ?? { names: [], charset };
      for (const name of names) {
        if (this.find(name)) continue;
        if (row.names.push(name) === 1) this.rows.push(row);
        this.#owners.set(this.#key(name), row);
      }
    }
    return this;
  }

  /** For `add`: the row that already has one of these names for this very charset. */
  sameCharset: RowFinder = (names, charset) =>
    names.map((name) => this.find(name)).find((row) => row?.charset === charset);

  /** For `add`: the row that already has the main name, whatever it means there. */
  sameName: RowFinder = ([name]) => this.find(name);
}
