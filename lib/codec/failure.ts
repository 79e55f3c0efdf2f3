// Makes the error that the addon's report describes.
import { Buffer, constants } from 'node:buffer';
import { withCode } from '../base/errors';
import type { Charset } from '../charsets/names';
import { Failure, Figure, reportBytes, reportFigures, reportWords, Word } from '../backend';
import { ConversionError } from './conversion-error';

export function reportedBytes(): Buffer {
  return Buffer.from(reportBytes.subarray(0, reportWords[Word.BytesLength]));
}

/** Whether the last failure lay in the input, rather than in the machine's limits. */
export function inputWasAtFault(): boolean {
  return reportWords[Word.Failure] <= Failure.Unmappable;
}

export function limitError(): Error {
  const failure = reportWords[Word.Failure];
  if (failure === Failure.TextTooLong) {
    const limit = `0x${constants.MAX_STRING_LENGTH.toString(16)}`;
    const message = `Cannot create a string longer than ${limit} characters. Use decodeStream or convertStream instead.`;
    return withCode(new Error(message), 'ERR_STRING_TOO_LONG');
  }
  if (failure === Failure.OutOfMemory) {
    const message = 'Not enough memory to convert this input at once. The streams need little.';
    return withCode(new RangeError(message), 'ERR_MEMORY_ALLOCATION_FAILED');
  }
  return withCode(new Error(reportedBytes().toString()), 'ERR_OPERATION_FAILED');
}

export function spellCodePoint(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function spellBytes(bytes: Buffer): string {
  return bytes
    .toString('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ');
}

function unmappableError(encoding: string, offset: number): ConversionError {
  const codePoint = reportWords[Word.CodePoint];
  const what = codePoint >> 11 === 0x1b ? 'the lone surrogate ' : '';
  const message =
    `${encoding} cannot hold ${what}${spellCodePoint(codePoint)}, at offset ${offset} of the input. ` +
    "Choose a wider encoding, or another 'unmappable' policy.";
  return new ConversionError(message, { code: 'EILSEQ', encoding, offset, codePoint });
}

function invalidError(encoding: string, offset: number): ConversionError {
  const bytes = reportedBytes();
  const where = `at byte ${offset}${bytes.length > 0 ? ` (${spellBytes(bytes)})` : ''}`;
  if (reportWords[Word.Failure] === Failure.Truncated) {
    const message = `The ${encoding} input ends inside a character, ${where}. It may have been cut short.`;
    return new ConversionError(message, { code: 'EINVAL', encoding, offset, bytes });
  }
  const message = `The input is not valid ${encoding} ${where}. Check the encoding, or choose another 'invalid' policy.`;
  return new ConversionError(message, { code: 'EILSEQ', encoding, offset, bytes });
}

/** `position` is where the failed chunk starts in its stream. */
export function reportedError(from: Charset | undefined, to: Charset | undefined, position: number): Error {
  const offset = position + reportFigures[Figure.Offset];
  if (to && reportWords[Word.Failure] === Failure.Unmappable) return unmappableError(to.name, offset);
  return from && inputWasAtFault() ? invalidError(from.name, offset) : limitError();
}
