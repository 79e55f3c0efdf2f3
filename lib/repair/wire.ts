// The text in which repair's lists cross from the core. src-native/repair/wire.h describes it.
import type { Findings, Mojibake, RepairStep } from './findings';

export function readSteps(names: string[]): RepairStep[] {
  const steps: RepairStep[] = [];
  for (let at = 0; at < names.length; at += 2) steps.push({ was: names[at], readAs: names[at + 1] });
  return steps;
}

export function writeOptions(replacesRemnants: boolean, namesOrigins: boolean, arePossible: boolean[]): string {
  // No spread: webpack 5.114's minifier inlines this function, and then spreads the wrong variable.
  return [replacesRemnants, namesOrigins].concat(arePossible).map(Number).join('');
}

export function readFindings(wire: string): Findings {
  const lines = wire.split('\n');
  const stretches: Mojibake[] = [];
  for (let at = 1; at < lines.length; at += 2) {
    const [start, end, confidence, ...names] = lines[at].split(' ');
    stretches.push({
      start: Number(start),
      end: Number(end),
      text: lines[at + 1],
      steps: readSteps(names),
      confidence: Number(confidence) / 1000,
    });
  }
  return { stretches, confidenceInRest: Number(lines[0]) / 1000 };
}
