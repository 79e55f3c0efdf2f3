import { binding } from '../backend/binding';
import { succeeded } from '../backend/report';
import { toOptions } from '../base/arguments';
import { invalidType, invalidValue } from '../base/errors';
import { defaultNames } from '../charsets/names';

/** These narrow a guess. They do not override what is certain: a BOM, UTF-16, binary, ASCII or real UTF-8. */
export interface DetectOptions {
  /** The charsets to choose among, by any of their names in the default dialect. */
  candidates?: readonly string[] | undefined;
  /** The language of the text, as a tag such as `'pl'` or `'pt-BR'`. */
  language?: string | undefined;
  /** The name or path of the file, which may suggest a language or a system: `pl.po`, `README.ru`, `setup.bat`. */
  fileName?: string | undefined;
  /** The legacy encodings that the files around this one are known to be in. They tip a close decision. */
  neighbours?: readonly Neighbours[] | undefined;
}

export interface Neighbours {
  encoding: string;
  /** How many files are in it. */
  count: number;
}

export interface Hints {
  candidates: string[] | undefined;
  language: string | undefined;
  fileName: string | undefined;
  neighbours: Neighbours[] | undefined;
  /** The charset that is declared, or '' for none. If this is given, the input is not searched for a declaration. */
  declared?: string;
}

// Languages that the model counts as another.
const COUNTED_AS = new Map(Object.entries({ nb: 'no', nn: 'no', bs: 'hr', ms: 'id' }));

let knownLanguages: string[] | undefined;

function checkCandidates(candidates: unknown): string[] {
  if (!Array.isArray(candidates)) throw invalidType('options.candidates', 'an array of encoding names', candidates);
  if (candidates.length === 0) throw invalidValue('options.candidates', 'a list of at least one name', candidates);
  return Array.from(candidates, (name: unknown, index) => {
    if (typeof name !== 'string') throw invalidType(`options.candidates[${index}]`, 'a string', name);
    defaultNames.get(name);
    return name;
  });
}

function checkLanguage(language: unknown): string {
  if (typeof language !== 'string') throw invalidType('options.language', 'a string', language);
  const [primary, script] = language.toLowerCase().split(/[-_]/);
  const tag = primary === 'sr' && script === 'latn' ? 'hr' : (COUNTED_AS.get(primary) ?? primary);
  knownLanguages ??= succeeded(binding.detectionLanguages()).split(' ');
  if (knownLanguages.includes(tag)) return tag;
  throw invalidValue('options.language', `one of ${knownLanguages.join(', ')}`, language);
}

function checkFileName(fileName: unknown): string {
  if (typeof fileName !== 'string') throw invalidType('options.fileName', 'a string', fileName);
  return fileName;
}

function checkNeighbours(neighbours: unknown): Neighbours[] {
  if (!Array.isArray(neighbours)) throw invalidType('options.neighbours', 'an array', neighbours);
  return Array.from(neighbours, (entry: Partial<Neighbours> | null | undefined, index) => {
    const { encoding, count } = entry ?? {};
    const place = `options.neighbours[${index}]`;
    if (typeof encoding !== 'string') throw invalidType(`${place}.encoding`, 'a string', encoding);
    if (typeof count !== 'number') throw invalidType(`${place}.count`, 'a number', count);
    if (!Number.isSafeInteger(count) || count < 1) throw invalidValue(`${place}.count`, 'a positive integer', count);
    defaultNames.get(encoding);
    return { encoding, count };
  });
}

export function narrowingOf(options: DetectOptions | null | undefined): Hints {
  const { candidates, language, fileName, neighbours } = toOptions(options);
  return {
    candidates: candidates === undefined ? undefined : checkCandidates(candidates),
    language: language === undefined ? undefined : checkLanguage(language),
    fileName: fileName === undefined ? undefined : checkFileName(fileName),
    neighbours: neighbours === undefined ? undefined : checkNeighbours(neighbours),
  };
}
