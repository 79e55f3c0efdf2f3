import { invalidValue } from '../base/errors';
import { Failure, Figure, reportFigures, reportWords, Word, type Holder } from '../backend';
import { reportedBytes } from './failure';
import type { Reading, Writing } from './options';

/** Asks the user's callback about the fault in the addon's report. `position` is where the chunk starts. */
export function askCallback(reading: Reading | undefined, writing: Writing | undefined, position: number): string {
  const offset = position + reportFigures[Figure.Offset];
  const isUnmappable = reportWords[Word.Failure] === Failure.Unmappable;
  const answer: unknown = isUnmappable
    ? writing?.ask?.call(undefined, { codePoint: reportWords[Word.CodePoint], offset })
    : reading?.ask?.call(undefined, { bytes: reportedBytes(), offset });
  if (typeof answer !== 'string') {
    throw invalidValue(isUnmappable ? 'unmappable' : 'invalid', 'a function that returns a string', answer);
  }
  return isUnmappable ? answer : answer.toWellFormed();
}

/** For a conversion that tries some stretches of its input more than once, which the callbacks must not notice. */
export function askingOnce(reading: Reading | undefined, writing: Writing): Holder | undefined {
  if (!reading?.ask && !writing.ask) return undefined;
  const answers = new Map<string, string>();
  const ask = (): string => {
    // Several characters may come from one place in the input.
    const fault = `${reportFigures[Figure.Offset]} ${reportWords[Word.CodePoint]}`;
    const answer = answers.get(fault) ?? askCallback(reading, writing, 0);
    answers.set(fault, answer);
    return answer;
  };
  return [undefined, undefined, ask];
}
