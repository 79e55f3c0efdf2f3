import { core } from '../backend';
import { toText } from '../base/arguments';
import type { Findings, Mojibake, RepairResult } from './findings';
import { suspectsOf, type RepairOptions } from './options';
import { readFindings } from './wire';

const OUTSIDE_ASCII = /[\u0080-\uffff]/;

function examine(text: string, options: RepairOptions | null | undefined): Findings {
  toText(text, 'text');
  const suspects = suspectsOf(options);
  if (!OUTSIDE_ASCII.test(text)) return { stretches: [], steps: [], confidence: 1 };
  return readFindings(core.findMojibake(text, suspects));
}

/** Finds what `repair` would change: one stretch for each garbled line, in order. */
export function findMojibake(text: string, options?: RepairOptions | null): Mojibake[] {
  return examine(text, options).stretches;
}

/** Undoes the misreadings that garbled `text`, as in `cafÃ©` or `Ïðèâåò`. Sound text comes back as it is. */
export function repair(text: string, options?: RepairOptions | null): RepairResult {
  const { stretches, steps, confidence } = examine(text, options);
  let repaired = '';
  let done = 0;
  for (const stretch of stretches) {
    repaired += text.slice(done, stretch.start) + stretch.text;
    done = stretch.end;
  }
  return { text: repaired + text.slice(done), steps, confidence };
}
