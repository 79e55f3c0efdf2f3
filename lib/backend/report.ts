// The memory in which each call leaves its details.
import { latin1Text } from '../base/bytes';
import { withCode } from '../base/errors';
import { LONGEST_STRING } from '../base/host';
import { binding } from './binding';
import { Failure, ReportLength, Word } from './layout';

export const reportFigures = new Float64Array(binding.report, 0, ReportLength.Figures);
export const reportWords = new Int32Array(binding.report, reportFigures.byteLength, ReportLength.Words);
export const reportBytes = new Uint8Array(binding.report, reportFigures.byteLength + reportWords.byteLength);

export function outOfMemory(): Error {
  const message = 'Not enough memory to convert this input at once. The streams need little.';
  return withCode(new RangeError(message), 'ERR_MEMORY_ALLOCATION_FAILED');
}

/** The error for a failure that did not lie in the input. */
export function limitError(): Error {
  const failure = reportWords[Word.Failure];
  if (failure === Failure.TextTooLong) {
    const limit = `0x${LONGEST_STRING.toString(16)}`;
    const message = `Cannot create a string longer than ${limit} characters. Use decodeStream or convertStream instead.`;
    return withCode(new Error(message), 'ERR_STRING_TOO_LONG');
  }
  if (failure === Failure.OutOfMemory) return outOfMemory();
  const message = latin1Text(reportBytes.subarray(0, reportWords[Word.BytesLength]));
  return withCode(new Error(message), 'ERR_OPERATION_FAILED');
}

/** For a call that no input can make fail. */
export function succeeded<Result>(result: Result | undefined): Result {
  if (result === undefined) throw limitError();
  return result;
}
