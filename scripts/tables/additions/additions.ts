// The charsets and names that are added to the peers' default dialect.
import { Catalogue } from '../catalogue/catalogue';
import { exactKey, looseKey, NameTable } from '../catalogue/name-table';
import type { Row } from '../catalogue/table';

/** `ucodec list` and the docs leave out the names that only spell out a rule, such as Emacs's with `-unix`. */
export type Listing = 'listed' | 'unlisted';

export class Additions {
  readonly catalogue: Catalogue;
  /** A row starts with the name that its charset is reported by, which may be a peer's. */
  readonly rows: Record<Listing, Row[]> = { listed: [], unlisted: [] };
  /** What each new charset is for, by its name. */
  readonly purposes = new Map<string, string>();
  readonly #names: NameTable;
  readonly #gnuNames: NameTable;

  constructor(peerRecordCount: number, peerTables: Record<string, Row[]>) {
    this.catalogue = new Catalogue(peerRecordCount);
    this.#names = new NameTable(looseKey).add(peerTables.default);
    this.#gnuNames = new NameTable(exactKey).add(peerTables.gnu);
  }

  allNames(): string[] {
    return this.#names.rows.flatMap(({ names }) => names);
  }

  charsetOf(name: string, dialect: 'default' | 'gnu' = 'default'): number {
    return this.#rowOf(name, dialect === 'gnu' ? this.#gnuNames : this.#names).charset;
  }

  /** A new charset may not take a name that is in use. */
  addCharset(names: string[], charset: number, purpose: string, listing: Listing = 'listed'): void {
    const taken = names.find((name) => this.#names.find(name));
    if (taken) throw new Error(`${taken} is already a name of ${this.#rowOf(taken, this.#names).names[0]}.`);
    this.#names.add([{ names, charset }]);
    this.rows[listing].push({ names, charset });
    if (listing === 'listed') this.purposes.set(names[0], purpose);
  }

  /** A name that is in use keeps its meaning. */
  addAliases(known: string, aliases: string[], listing: Listing = 'listed'): void {
    const row = this.#rowOf(known, this.#names);
    const count = row.names.length;
    this.#names.add([{ names: aliases, charset: row.charset }], () => row);
    if (row.names.length === count) return;
    const added = this.rows[listing].find(({ names }) => names[0] === row.names[0]);
    if (added) added.names.push(...row.names.slice(count));
    else this.rows[listing].push({ names: [row.names[0], ...row.names.slice(count)], charset: row.charset });
  }

  #rowOf(name: string, table: NameTable): Row {
    const row = table.find(name);
    if (!row) throw new Error(`No charset is known as ${name}.`);
    return row;
  }
}
