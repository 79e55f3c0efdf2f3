import { core } from '../backend';
import { toText } from '../base/arguments';
import type { Findings, Mojibake, RepairResult, RepairStep } from './findings';
import { readFindings } from './wire';

const OUTSIDE_ASCII = /[\u0080-\uffff]/;

function examine(text: string): Findings {
  if (!OUTSIDE_ASCII.test(toText(text, 'text'))) return { stretches: [], confidence: 1 };
  return readFindings(core.findMojibake(text));
}

/** The steps of all lines, each as often as any one line has needed it. */
function mergeSteps(stretches: Mojibake[]): RepairStep[] {
  const merged = new Map<string, RepairStep>();
  for (const { steps } of stretches) {
    const names = steps.map(({ was, readAs }) => `${was} ${readAs}`);
    names.forEach((name, index) => {
      const repeats = names.slice(0, index).filter((earlier) => earlier === name).length;
      merged.set(`${name} ${repeats}`, steps[index]);
    });
  }
  return [...merged.values()];
}

/** Finds what `repair` would change: one stretch for each garbled line, in order. */
export function findMojibake(text: string): Mojibake[] {
  return examine(text).stretches;
}

/** Undoes the misreadings that garbled `text`, as in `cafÃ©` or `Ïðèâåò`. Sound text comes back as it is. */
export function repair(text: string): RepairResult {
  const { stretches, confidence } = examine(text);
  if (stretches.length === 0) return { text, steps: [], confidence };
  let repaired = '';
  let done = 0;
  for (const stretch of stretches) {
    repaired += text.slice(done, stretch.start) + stretch.text;
    done = stretch.end;
  }
  return { text: repaired + text.slice(done), steps: mergeSteps(stretches), confidence };
}
