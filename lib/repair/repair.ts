import { core } from '../backend';
import { toText } from '../base/arguments';
import type { Findings, Mojibake, RepairResult } from './findings';
import { checkOptions, type RepairOptions } from './options';
import { resultOf, sureOf } from './result';
import { readFindings } from './wire';

const OUTSIDE_ASCII = /[\u0080-\uffff]/;

function search(text: string, coreOptions: string): Findings {
  if (!OUTSIDE_ASCII.test(text)) return { stretches: [], confidenceInRest: 1 };
  return readFindings(core.findMojibake(text, coreOptions));
}

/** Finds what `repair` would change: one stretch for each garbled line, in order. */
export function findMojibake(text: string, options?: RepairOptions | null): Mojibake[] {
  toText(text, 'text');
  const { coreOptions, minConfidence } = checkOptions(options);
  return sureOf(search(text, coreOptions), minConfidence);
}

/** Undoes the misreadings that garbled `text`, as in `cafÃ©` or `Ïðèâåò`. Sound text comes back as it is. */
export function repair(text: string, options?: RepairOptions | null): RepairResult {
  toText(text, 'text');
  const { coreOptions, minConfidence } = checkOptions(options);
  return resultOf(text, search(text, coreOptions), minConfidence);
}
