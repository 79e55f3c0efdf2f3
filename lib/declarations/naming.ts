// What a format's names mean, and how it spells a new one.
import { defaultNames, type Charset, type Dialect, type NameTable } from '../charsets/names';

/** The charset that a file is converted to. */
export interface Target {
  charset: Charset;
  /** As the user gave it, and the dialect that it is in. */
  name: string;
  names: NameTable;
}

/** One of our tables, which stands for the one that a format's reader has. */
export interface ReaderTable {
  name: string;
  dialect: Dialect;
  /** Names of the default dialect that detection may give to text in this table. */
  lookalikes?: string[];
  /** Characters that the reader gets wrong although this table has them. */
  misread?: RegExp;
}

export interface Naming {
  /** The same charset's name in the default dialect. It may be one that does not open. */
  meaning(name: string): string;
  /** What takes the place of `old`, or undefined if the format has no name for the target. */
  spell(target: Target, old: string): string | undefined;
  /** The table to decode a file of this name with, where the default dialect's would change its text. */
  sourceTable?(name: string): ReaderTable | undefined;
  /** What is written under this name has to read the same with this table. */
  targetTable?(name: string): ReaderTable | undefined;
}

/** Whether a name of the default dialect means the target, give or take the few codes that dialects differ in. */
export function means(name: string, { charset }: Pick<Target, 'charset'>): boolean {
  const index = defaultNames.find(name)?.index;
  return index !== undefined && (index === charset.index || index === defaultNames.find(charset.name)?.index);
}

export function isCharset(name: string): boolean {
  const engine = defaultNames.find(name)?.engine;
  return engine !== undefined && engine !== 'base64' && engine !== 'hex';
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

/**
 * A format with a closed list of names, of which the first that fits is written. `NAME=MEANING` gives the meaning where
 * the default dialect's is another.
 */
export function listed(list: string): Naming {
  let parsed: string[][] | undefined;
  const rows = (): string[][] => (parsed ??= list.split(/\s+/).map((row) => row.split('=')));
  const rowOf = (name: string): string[] | undefined => rows().find(([known]) => keyOf(known) === keyOf(name));
  return {
    meaning: (name) => rowOf(name)?.[1] ?? name,
    spell(target) {
      const fits = ([name, meaning = name]: string[]): boolean => means(meaning, target);
      // In the gnu and mysql dialects, Shift_JIS is not code page 932, and neither is it to most readers.
      const asked = target.names === defaultNames ? undefined : rowOf(target.name);
      return (asked && fits(asked) ? asked : rows().find(fits))?.[0];
    },
  };
}

/** For a reader that ignores case: a name in capitals is replaced by one in capitals. */
export function inOldCase(naming: Naming): Naming {
  return {
    ...naming,
    spell(target, old) {
      const name = naming.spell(target, old);
      return old === old.toUpperCase() ? name?.toUpperCase() : name;
    },
  };
}

/** A field that is no charset's name, but has to change with one. */
export function dependent(spell: Naming['spell']): Naming {
  return { meaning: () => '', spell };
}
