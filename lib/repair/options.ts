import { core } from '../backend';
import { toOptions } from '../base/arguments';
import { invalidType, invalidValue } from '../base/errors';
import { defaultNames } from '../charsets/names';
import type { RepairStep } from './findings';
import { readSteps } from './wire';

/** These narrow the search to what you know may have happened, which lets shorter text be repaired. */
export interface RepairOptions {
  /** The charsets that the text may have been in, by any of their names in the default dialect. */
  was?: readonly string[] | undefined;
  /** The charsets that it may have been read as. */
  readAs?: readonly string[] | undefined;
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

/** A digit for each of the core's misreadings, which is 1 if the options allow it. Empty if they allow all. */
export function suspectsOf(options: RepairOptions | null | undefined): string {
  const { was, readAs } = toOptions(options);
  if (was === undefined && readAs === undefined) return '';
  misreadings ??= readSteps(core.listMisreadings().split(' '));
  const suspects = new Set(narrow(narrow(misreadings, 'was', was), 'readAs', readAs));
  return misreadings.map((step) => (suspects.has(step) ? '1' : '0')).join('');
}
