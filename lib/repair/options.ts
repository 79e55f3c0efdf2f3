import { binding } from '../backend/binding';
import { succeeded } from '../backend/report';
import { toOptions } from '../base/arguments';
import { invalidType, invalidValue } from '../base/errors';
import { defaultNames } from '../charsets/names';
import type { RepairStep } from './findings';
import { readSteps, writeOptions } from './wire';

export interface RepairOptions {
  /** The charsets that the text may have been in, by any of their names in the default dialect. */
  was?: readonly string[] | undefined;
  /** The charsets that it may have been read as. */
  readAs?: readonly string[] | undefined;
  /** A line is left as it is if its repair is less likely than this to be right. From 0, the default, to 1. */
  minConfidence?: number | undefined;
  /** Whether what is left of a character that lost a byte, as in `â€?`, stays (the default) or becomes one U+FFFD. */
  lostBytes?: 'keep' | 'replace' | undefined;
}

export interface RepairAsyncOptions extends RepairOptions {
  signal?: AbortSignal | undefined;
}

let misreadings: RepairStep[] | undefined;

const isSameCharset = (first: string, second: string): boolean =>
  defaultNames.get(first).index === defaultNames.get(second).index;

/** Those of `among` that have one of `names` on the given side. Each name must have one. */
function narrow(among: RepairStep[], side: keyof RepairStep, names: unknown): RepairStep[] {
  if (names === undefined) return among;
  if (!Array.isArray(names)) throw invalidType(`options.${side}`, 'an array of encoding names', names);
  if (names.length === 0) throw invalidValue(`options.${side}`, 'a list of at least one name', names);
  const known = [...new Set(among.map((step) => step[side]))];
  const chosen = Array.from(names, (name: unknown, index) => {
    if (typeof name !== 'string') throw invalidType(`options.${side}[${index}]`, 'a string', name);
    const match = known.find((candidate) => isSameCharset(candidate, name));
    if (match === undefined) throw invalidValue(`options.${side}[${index}]`, `one of ${known.join(', ')}`, name);
    return match;
  });
  return among.filter((step) => chosen.includes(step[side]));
}

/** Whether the options allow each of the core's misreadings. Empty if they name no charset. */
function suspectsOf({ was, readAs }: RepairOptions): boolean[] {
  if (was === undefined && readAs === undefined) return [];
  misreadings ??= readSteps(succeeded(binding.listMisreadings()).split(' '));
  const suspects = new Set(narrow(narrow(misreadings, 'was', was), 'readAs', readAs));
  return misreadings.map((step) => suspects.has(step));
}

export function checkOptions(given: RepairOptions | null | undefined): { coreOptions: string; minConfidence: number } {
  const options = toOptions(given);
  const { minConfidence = 0, lostBytes = 'keep' } = options;
  if (typeof minConfidence !== 'number') throw invalidType('options.minConfidence', 'a number', minConfidence);
  if (!(minConfidence >= 0 && minConfidence <= 1))
    throw invalidValue('options.minConfidence', 'a number from 0 to 1', minConfidence);
  if (lostBytes !== 'keep' && lostBytes !== 'replace')
    throw invalidValue('options.lostBytes', "'keep' or 'replace'", lostBytes);
  const coreOptions = writeOptions(lostBytes === 'replace', options.was !== undefined, suspectsOf(options));
  return { coreOptions, minConfidence };
}
