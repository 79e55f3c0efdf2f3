// MySQL and MariaDB.
import { cached } from '../readers/cache';
import type { Catalogue } from '../catalogue/catalogue';
import { mariadbNames, mariadbTable } from '../oracles/mariadb';
import type { Row, Table } from '../catalogue/table';

const ENGINES: Record<string, string> = {
  ucs2: 'utf-16 bmp-only big-endian',
  utf16: 'utf-16 big-endian',
  utf16le: 'utf-16',
  utf32: 'utf-32 big-endian',
  utf8mb3: 'utf-8 bmp-only',
  utf8mb4: 'utf-8',
};

// The server has no `utf-8`. It is here so that a conversion's other side can be named.
const ALIASES: Record<string, string[]> = { utf8mb3: ['utf8'], utf8mb4: ['utf-8'] };

/** `binary` is bytes that are not text. */
const charsetNames = (): string[] => mariadbNames().filter((name) => name !== 'binary');

export const mysqlTable = (name: string): Table => cached(`MariaDB ${name}`, () => mariadbTable(name));

export function mysqlRows(catalogue: Catalogue): Row[] {
  return charsetNames().map((name) => {
    const title = `${name} (MySQL)`;
    const charset = ENGINES[name]
      ? catalogue.addEngine(title, ENGINES[name])
      : catalogue.addTable(title, mysqlTable(name));
    return { names: [name, ...(ALIASES[name] ?? [])], charset };
  });
}
