// What a format's names mean, and how it spells a new one.
import { defaultNames, webNames, type Charset, type Dialect, type NameTable } from '../charsets/names';

/** The charset that a file is converted to. */
export interface Target {
  charset: Charset;
  /** As the user gave it, and the dialect that it is in. */
  name: string;
  names: NameTable;
}

/** The table with which a format's reader decodes a charset. */
export interface ReaderTable {
  name: string;
  dialect: Dialect;
  /** Names of the default dialect that detection may give to text in this table. */
  lookalikes?: string[];
}

export interface Naming {
  /** The same charset's name in the default dialect. It may be one that does not open. */
  meaning(name: string): string;
  /** The reader's own table, if it matters that this differs from the default dialect's. */
  table?(name: string): ReaderTable | undefined;
  /** What takes the place of `old`, or undefined if the format has no name for the target. */
  spell(target: Target, old: string): string | undefined;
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

/** A format with a closed list of names. `NAME=MEANING` gives the meaning where the default dialect's is another. */
export function listed(list: string): Naming {
  let parsed: string[][] | undefined;
  const rows = (): string[][] => (parsed ??= list.split(/\s+/).map((row) => row.split('=')));
  return {
    meaning: (name) => rows().find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1] ?? name,
    spell: (target) => rows().find(([name, meaning = name]) => means(meaning, target))?.[0],
  };
}

/** A field that is no charset's name, but has to change with one. */
export function dependent(spell: Naming['spell']): Naming {
  return { meaning: () => '', spell };
}

/** The target's name as browsers and parsers know it, if they do. */
function labelOf({ charset, name, names }: Target): string {
  if (charset.engine === 'utf-16') return 'utf-16';
  const isLabel = (other: string): boolean => webNames.find(other) !== undefined;
  const aliases = (): string[] => names.groups().find(([first]) => first === charset.name) ?? [];
  return [charset.name, name].find(isLabel)?.toLowerCase() ?? aliases().find(isLabel) ?? charset.name;
}

/** The names that the IANA registers, in the case of the name that they replace. */
export const LABELS: Naming = {
  meaning: (name) => name,
  spell(target, old) {
    const label = labelOf(target);
    if (defaultNames.find(old)?.index === defaultNames.find(label)?.index) return old;
    return old === old.toUpperCase() ? label.toUpperCase() : label;
  },
};

/** The same, for a format whose reader takes the file for ASCII until it comes to the name. */
export const ASCII_LABELS: Naming = {
  meaning: LABELS.meaning,
  spell: (target, old) =>
    target.charset.unitSize > 1 || target.charset.isEbcdic ? undefined : LABELS.spell(target, old),
};
