// Says what a charset is for, and finds charsets by that.
import { toOptions } from '../base/arguments';
import { invalidValue } from '../base/errors';
import { ADDED_PURPOSES } from './generated/purposes';
import { namesOf, type NameOptions } from './names';
import { COMMON, PURPOSES, SYSTEMS } from './purposes';

export interface EncodingDescription {
  /** The name that the dialect reports it by. */
  name: string;
  aliases: string[];
  /** What it is for, and whose it is, such as `Japanese, Windows`. */
  description: string;
}

export interface FoundEncoding extends EncodingDescription {
  /** Whether it is one of the few dozen that most text is in. */
  common: boolean;
}

export interface SearchOptions extends NameOptions {
  /** A part of a name, or the starts of languages and systems, such as `polish dos`. */
  search?: string | undefined;
}

/** A purpose or a system, and further words that a search finds it by. */
interface Category {
  label: string;
  keywords: string;
}

type Classifier = (name: string) => Category | undefined;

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

/** A charset that no peer has states its own purpose. */
function statedPurposeOf(name: string): Category | undefined {
  const label = ADDED_PURPOSES.find(([, names]) => names.split(' ').includes(name))?.[0];
  return label ? { label, keywords: PURPOSES.find(([purpose]) => purpose === label)?.[2] ?? '' } : undefined;
}

let classifiers: Classifier[] | undefined;

function categoriesOf(name: string): Category[] {
  const [purposeOf, systemOf] = (classifiers ??= [PURPOSES, SYSTEMS].map(classifierOf));
  return [statedPurposeOf(name) ?? purposeOf(name), systemOf(name)].filter((category) => category !== undefined);
}

function descriptionOf([name, ...aliases]: string[]): EncodingDescription {
  const labels = categoriesOf(name).map(({ label }) => label);
  return { name, aliases, description: labels.join(', ') };
}

function matcherOf(search: string): (names: string[]) => boolean {
  const keyOf = (name: string): string => name.toLowerCase().replace(/[\s_.:-]/g, '');
  const [key, words] = [keyOf(search), search.toLowerCase().match(/[^\s,]+/g) ?? []];
  return (names) => {
    if (names.some((name) => keyOf(name).includes(key))) return true;
    const keywords = categoriesOf(names[0]).flatMap((each) =>
      `${each.label} ${each.keywords}`.toLowerCase().split(' '),
    );
    return words.length > 0 && words.every((word) => word.length > 2 && keywords.some((each) => each.startsWith(word)));
  };
}

/** The charsets of a dialect, or those that a search finds. The common ones come first. */
export function describeEncodings(options?: SearchOptions | null): FoundEncoding[] {
  const { dialect, search = '' } = toOptions(options);
  if (typeof search !== 'string') throw invalidValue('search', 'a string', search);
  const names = namesOf(dialect);
  const [meant, isMatch] = [names.find(search)?.name, matcherOf(search)];
  const groups = new Map(names.groups().map((group) => [group[0], group]));
  if (meant && !groups.has(meant)) groups.set(meant, [meant]);
  const common = new Set(COMMON.split(/\s+/).flatMap((name) => names.find(name)?.name ?? []));
  return [...new Set([...common, ...groups.keys()])].flatMap((name) => {
    const group = groups.get(name);
    return group && (name === meant || isMatch(group)) ? [{ ...descriptionOf(group), common: common.has(name) }] : [];
  });
}

/** A charset's usual name, its other names and what it is for. Throws for an unknown name. */
export function describeEncoding(encoding: string, options?: NameOptions | null): EncodingDescription {
  const names = namesOf(toOptions(options).dialect);
  const reported = names.get(encoding).name;
  return descriptionOf(names.groups().find(([first]) => first === reported) ?? [reported]);
}
