// Says what a charset is for.
import { toOptions } from '../base/arguments';
import { namesOf, type NameOptions, type NameTable } from './names';
import { COMMON, PURPOSES, SYSTEMS } from './purposes';

export interface EncodingDescription {
  /** The name that the dialect reports it by. */
  name: string;
  aliases: string[];
  /** What it is for, and whose it is, such as `Japanese, Windows`. */
  description: string;
}

export interface CatalogueEntry extends EncodingDescription {
  /** Languages and systems that it serves, in lower case. */
  keywords: string[];
}

type Classifier = (name: string) => { label: string; keywords: string } | undefined;

const NUMBERED = /^(?:x-)?(?:cp|ibm|windows|ms)[-_]?(\d+)/i;

function classifierOf(rules: typeof PURPOSES): Classifier {
  const parsed = rules.map(([label, rule, keywords = '']) => {
    const isPages = (word: string): boolean => /^\d{1,5}(-\d+)?$/.test(word);
    const words = rule.split(' ');
    const pages = words.filter(isPages).map((word) => word.split('-').map(Number));
    return {
      label,
      keywords,
      pages,
      pattern: new RegExp(`^(?:${words.filter((word) => !isPages(word)).join('|') || '$'})`),
    };
  });
  return (name) => {
    const [page, key] = [Number(NUMBERED.exec(name)?.[1]), name.toLowerCase().replace(/[^a-z\d]/g, '')];
    return parsed.find(({ pages, pattern }) =>
      page ? pages.some(([first, last = first]) => page >= first && page <= last) : pattern.test(key),
    );
  };
}

let classifiers: Classifier[] | undefined;

function entryOf([name, ...aliases]: string[]): CatalogueEntry {
  classifiers ??= [PURPOSES, SYSTEMS].map(classifierOf);
  const facts = classifiers.flatMap((classify) => classify(name) ?? []);
  const keywords = facts.flatMap((fact) => `${fact.label} ${fact.keywords}`.toLowerCase().match(/\S+/g) ?? []);
  return { name, aliases, description: facts.map(({ label }) => label).join(', '), keywords };
}

/** Every charset of a dialect: the common ones, and then the others in the order of the catalogue. */
export function catalogueOf(names: NameTable): { common: CatalogueEntry[]; others: CatalogueEntry[] } {
  const entries = new Map(names.groups().map((group) => [group[0], entryOf(group)]));
  const common = new Set(COMMON.split(/\s+/).flatMap((name) => entries.get(names.find(name)?.name ?? '') ?? []));
  return { common: [...common], others: [...entries.values()].filter((entry) => !common.has(entry)) };
}

/** A charset's usual name, its other names and what it is for. Throws for an unknown name. */
export function describeEncoding(encoding: string, options?: NameOptions | null): EncodingDescription {
  const names = namesOf(toOptions(options).dialect);
  const reported = names.get(encoding).name;
  const { name, aliases, description } = entryOf(names.groups().find(([first]) => first === reported) ?? [reported]);
  return { name, aliases, description };
}
