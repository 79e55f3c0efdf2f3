// Finds charsets by name. Names come from the network, so look-up is total and its cache is bounded.
import { EDITION } from '../base/edition';
import { invalidValue, printable, withCode } from '../base/errors';
import { nearestName } from '../base/nearest-name';
import { core, type NativeCharset } from '../backend';
import { fromMedicalList } from './medical-names';

/** Whose meaning of a name to use. */
export type Dialect = 'default' | 'web' | 'gnu' | 'windows' | 'mysql' | 'icu';

export interface NameOptions {
  dialect?: Dialect | undefined;
}

export type Charset = NativeCharset;

const LONGEST_NAME = 256;
const MOST_CACHED = 1024;
const PATH = /^[.~]?[/\\]|\.\.[/\\]/;

/** Ignoring punctuation would find a name in `../utf-8`. */
export function mayBeName(text: string): boolean {
  return text.length <= LONGEST_NAME && !PATH.test(text);
}

export class NameTable {
  readonly #id: number;
  readonly #tidy: (name: string) => string;
  readonly #cache = new Map<unknown, Charset>();
  #latestName: unknown;
  #latest: Charset | undefined;

  constructor(id: number, tidy: (name: string) => string) {
    this.#id = id;
    this.#tidy = tidy;
  }

  /** Anything is taken as a string, as iconv-lite takes the number 1252. */
  find(name: unknown): Charset | undefined {
    return this.#cache.get(name) ?? this.#search(name);
  }

  get(name: unknown): Charset {
    if (name === this.#latestName && this.#latest) return this.#latest;
    const cached = this.#cache.get(name);
    if (!cached) return this.#search(name) ?? this.#refuse(name);
    this.#latestName = name;
    return (this.#latest = cached);
  }

  /** For each charset, the name that it is reported by, and then its others. */
  groups(): string[][] {
    const groups = new Map<string, string[]>();
    for (const line of core.nameTable(this.#id).trimEnd().split('\n')) {
      const [, name, ...others] = line.split(' ');
      groups.set(name, [...(groups.get(name) ?? [name]), ...others]);
    }
    return [...groups.values()];
  }

  #search(name: unknown): Charset | undefined {
    const text = spell(name);
    const tidied = this.#tidy(text);
    if (!mayBeName(tidied)) return undefined;
    const found = core.findCharset(this.#id, tidied);
    // The copy has fast properties.
    const charset = found && { ...found };
    if (charset && text === name && text.length <= LONGEST_NAME) {
      if (this.#cache.size === MOST_CACHED) this.#cache.clear();
      this.#cache.set(name, charset);
    }
    return charset;
  }

  // raw-body answers 415 when it sees how this message starts.
  #refuse(name: unknown): never {
    const text = spell(name);
    const limit = EDITION === 'small' ? " ucodec/small has only the web's and iconv-lite's charsets." : '';
    const message = `Encoding not recognized: '${printable(text)}'. ${this.#adviceFor(text)}${limit}`;
    throw withCode(new RangeError(message), 'ERR_ENCODING_NOT_SUPPORTED');
  }

  #adviceFor(name: string): string {
    const dialect = DIALECTS.find((other) => namesOf(other).find(name));
    if (dialect) return `It is a name in the '${dialect}' dialect.`;
    const nearest = nearestName(name, this.groups());
    return nearest ? `Did you mean '${nearest}'?` : 'Run `ucodec list` to see the names.';
  }
}

function spell(name: unknown): string {
  try {
    return String(name);
  } catch {
    return '';
  }
}

// A regular expression would take quadratic time over a long run of spaces inside the label.
function trimAsciiWhitespace(label: string): string {
  const isSpace = (at: number): boolean => '\t\n\f\r '.includes(label[at]);
  let start = 0;
  let end = label.length;
  while (start < end && isSpace(start)) start++;
  while (start < end && isSpace(end - 1)) end--;
  return label.slice(start, end);
}

export const webNames = new NameTable(0, trimAsciiWhitespace);
export const defaultNames = new NameTable(1, (name) => (name.length > LONGEST_NAME ? name : fromMedicalList(name)));
/** glibc ignores spaces, and `iconv -l` prints its names with slashes after them. */
export const gnuNames = new NameTable(2, (name) => (mayBeName(name) ? name.replace(/ |\/\/?$/g, '') : name));
/** The gnu dialect, with node-iconv's own charsets laid over it. */
export const libiconvNames = new NameTable(3, (name) => name);

const TABLES = new Map<unknown, NameTable>([
  ['default', defaultNames],
  ['web', webNames],
  ['gnu', gnuNames],
  ['windows', new NameTable(4, (name) => name)],
  ['mysql', new NameTable(5, (name) => name)],
  ['icu', new NameTable(6, (name) => name)],
]);

export const DIALECTS = [...TABLES.keys()] as Dialect[];

export function namesOf(dialect: unknown): NameTable {
  const table = dialect === undefined ? defaultNames : TABLES.get(dialect);
  if (!table) throw invalidValue('dialect', "'default', 'web', 'gnu', 'windows', 'mysql' or 'icu'", dialect);
  return table;
}
