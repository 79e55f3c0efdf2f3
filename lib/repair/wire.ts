// The text in which findings cross from the core. src-native/repair/wire.h describes it.
import type { Findings, Mojibake, RepairStep } from './findings';

function readStretch(fields: string, text: string): Mojibake {
  const [start, end, confidence, ...names] = fields.split(' ');
  const steps: RepairStep[] = [];
  for (let at = 0; at < names.length; at += 2) steps.push({ was: names[at], readAs: names[at + 1] });
  return { start: Number(start), end: Number(end), text, steps, confidence: Number(confidence) / 1000 };
}

export function readFindings(wire: string): Findings {
  const lines = wire.split('\n');
  const stretches: Mojibake[] = [];
  for (let at = 1; at < lines.length; at += 2) stretches.push(readStretch(lines[at], lines[at + 1]));
  return { stretches, confidence: Number(lines[0]) / 1000 };
}
