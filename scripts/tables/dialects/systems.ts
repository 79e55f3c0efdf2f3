// Gives the default dialect every name that it lacks of Windows, the databases, Python and Java. A name joins a charset
// that reads what the system reads, and else gets the system's own table.
import { cached } from '../readers/cache';
import type { Catalogue } from '../catalogue/catalogue';
import { acceptTwins } from './japanese';
import type { NameTable } from '../catalogue/name-table';
import { java, python, type Language } from '../oracles/languages';
import { readSets } from '../readers/read-iso-2022';
import { readTable } from '../readers/read-table';
import type { GraphicSet, Row, Table } from '../catalogue/table';
import { ALIASES } from './aliases';
import { mysqlTable } from './mysql';
import * as windows from './windows';

/** Python's escapes and domain names are no charsets, and Java's `default` would be taken for the system's own. */
const NOT_CHARSETS = /^(charmap|idna|punycode|(raw_)?unicode_escape|default)$/;

/** These are algorithms, which their other names already open. */
const ALGORITHMIC = /^(x-)?(utf|cesu|hz|iscii|gb18030|iso.?2022|windows-(5022|iso2022))/i;

const OWN_ENGINES: Record<string, string> = {
  'X-UTF-32BE-BOM': 'utf-32 big-endian bom-aware reads-bom writes-bom',
  'X-UTF-32LE-BOM': 'utf-32 bom-aware reads-bom writes-bom',
};

const OWN_SETS: Record<string, string[]> = { iso2022_jp_ext: ['$B', '$(D', '(J', '(I', '$@'] };

const isPrintable = (text: string): boolean => !/[\p{Cc}\p{Co}]/u.test(text);
const isLetter = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Whether `ours` reads what `theirs` writes. Makers of large sets disagree over a few symbols, which is let pass. */
function reads(ours: Table | undefined, theirs: Table): boolean {
  const matters = theirs.leads.length > 0 ? isLetter : isPrintable;
  const isWritten = (code: string, text: string): boolean => theirs.encode.get(text) === code;
  return (
    ours?.engine === theirs.engine &&
    [...theirs.decode].every(
      ([code, text]) => ours.decode.get(code) === text || !isWritten(code, text) || !matters(text),
    )
  );
}

class Adoption {
  constructor(
    readonly catalogue: Catalogue,
    readonly table: NameTable,
  ) {}

  lacksAny(names: string[]): boolean {
    return names.some((name) => !this.table.find(name));
  }

  /** Adds names to the charset that the first known one has. */
  join(names: string[]): void {
    const [row] = this.#rowsOf(names);
    if (!row) throw new Error(`No charset is known as any of ${names.join(' ')}`);
    this.table.add([{ names, charset: row.charset }], () => row);
  }

  add(names: string[], charset: number): void {
    this.table.add([{ names, charset }], this.table.sameCharset);
  }

  addTable(names: string[], system: string, theirs: Table): void {
    const ours = ({ charset }: Row): Table | undefined => this.catalogue.tableAt(charset);
    const isSame = (row: Row): boolean => reads(ours(row), theirs) && reads(theirs, ours(row) as Table);
    const row =
      this.#rowsOf(names).find((known) => reads(ours(known), theirs)) ??
      (theirs.leads.length === 0 ? this.table.rows.find(isSame) : undefined);
    if (row) return this.join([row.names[0], ...names]);
    const isJapanese = theirs.encode.has('込') && !theirs.encode.has('们');
    this.add(names, this.catalogue.addTable(`${names[0]} (${system})`, isJapanese ? acceptTwins(theirs) : theirs));
  }

  #rowsOf(names: string[]): Row[] {
    return names.flatMap((name) => this.table.find(name) ?? []);
  }
}

function namesOfPage(page: number): string[] {
  const [numbered, labels] = [windows.numberedNames(page), windows.labelsOf(page)];
  return labels[0]?.startsWith('x-mac') ? [...labels, ...numbered] : [...numbered, ...labels];
}

function adoptWindows(adoption: Adoption): void {
  for (const [page, table] of windows.windowsTables()) {
    if (windows.STANDARD_PAGES.has(page) || windows.JAVA_PAGES.has(page)) continue;
    const isKnown = !adoption.lacksAny([`cp${page}`, `windows-${page}`, `${page}`]);
    if (isKnown) adoption.join([`cp${page}`, ...namesOfPage(page)]);
    else adoption.addTable(namesOfPage(page), 'Windows', windows.corrected(page, table));
  }
  for (const [page, name] of [...windows.STANDARD_PAGES, ...windows.ALGORITHMIC_PAGES]) {
    adoption.join([name, ...namesOfPage(page)]);
  }
  for (const page of windows.ISO_2022_PAGES.keys()) {
    const [kanji, ...others] = windows.iso2022Sets(page);
    const sets = [{ ...kanji, table: acceptTwins(kanji.table) }, ...others];
    adoption.add(namesOfPage(page), adoption.catalogue.addSets(`windows-${page}`, windows.ISO_2022_ENGINE, sets));
  }
}

function adoptLanguage(adoption: Adoption, { label, names: namesOf, oracle }: Language): void {
  for (const all of namesOf().filter(([name]) => !NOT_CHARSETS.test(name))) {
    const names = all.filter((name) => !NOT_CHARSETS.test(name));
    if (!adoption.lacksAny(names)) continue;
    const [name] = names;
    const title = `${name} (${label})`;
    if (OWN_ENGINES[name]) {
      adoption.add(names, adoption.catalogue.addEngine(title, OWN_ENGINES[name]));
    } else if (OWN_SETS[name]) {
      const sets: GraphicSet[] = cached(title, () => readSets(oracle(name), OWN_SETS[name]));
      adoption.add(names, adoption.catalogue.addSets(title, 'iso-2022', sets));
    } else if (ALGORITHMIC.test(name)) {
      adoption.join(names);
    } else {
      adoption.addTable(
        names,
        label,
        cached(title, () => readTable(oracle(name))),
      );
    }
  }
}

export function adoptSystems(catalogue: Catalogue, table: NameTable, mysql: Row[]): void {
  const adoption = new Adoption(catalogue, table);
  adoptWindows(adoption);
  for (const names of ALIASES) adoption.join(names);
  for (const { names, charset } of mysql.filter((row) => adoption.lacksAny(row.names))) {
    if (catalogue.tableAt(charset)) adoption.addTable(names, 'MySQL', mysqlTable(names[0]));
    else adoption.add(names, charset);
  }
  for (const language of [java, python]) adoptLanguage(adoption, language);
  for (const [page, name] of windows.JAVA_PAGES) adoption.join([name, ...namesOfPage(page)]);
}
