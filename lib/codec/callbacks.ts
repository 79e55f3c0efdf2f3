import { invalidValue } from '../base/errors';
import { Failure, Figure, reportFigures, reportWords, Word } from '../backend';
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
