import type { Findings, Mojibake, RepairResult, RepairStep } from './findings';

/** Each step is listed as often as any one stretch needs it. */
function mergeSteps(stretches: Mojibake[]): RepairStep[] {
  const merged: RepairStep[] = [];
  for (const { steps } of stretches) {
    const unused = [...merged];
    for (const step of steps) {
      const index = unused.findIndex(({ was, readAs }) => was === step.was && readAs === step.readAs);
      if (index < 0) merged.push(step);
      else unused.splice(index, 1);
    }
  }
  return merged;
}

export const sureOf = ({ stretches }: Findings, minConfidence: number): Mojibake[] =>
  stretches.filter(({ confidence }) => confidence >= minConfidence);

/** Puts the stretches that reach `minConfidence` into the text. */
export function resultOf(text: string, findings: Findings, minConfidence: number): RepairResult {
  const sure = sureOf(findings, minConfidence);
  const unsure = findings.stretches.filter(({ confidence }) => confidence < minConfidence);
  let repaired = '';
  let done = 0;
  for (const stretch of sure) {
    repaired += text.slice(done, stretch.start) + stretch.text;
    done = stretch.end;
  }
  const confidence =
    sure.length > 0
      ? sure.reduce((least, it) => Math.min(least, it.confidence), 1)
      : unsure.reduce(
          (least, it) => Math.min(least, Math.round(1000 - it.confidence * 1000) / 1000),
          findings.confidenceInRest,
        );
  const result = { text: repaired + text.slice(done), steps: mergeSteps(sure), confidence };
  return unsure.length > 0 ? { ...result, unsure } : result;
}
