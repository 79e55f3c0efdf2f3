// Makes the error that the core's report describes.
import { copyOf } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { Failure, Figure, limitError, reportBytes, reportFigures, reportWords, Word } from '../backend';
import { ConversionError, type ConversionFault } from './conversion-error';

export function reportedBytes(): Buffer {
  return copyOf(reportBytes.subarray(0, reportWords[Word.BytesLength]));
}

/** Whether the last failure lay in the input, rather than in the machine's limits. */
export function inputWasAtFault(): boolean {
  return reportWords[Word.Failure] <= Failure.Unmappable;
}

export function spellCodePoint(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function spellBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');
}

function unmappableError(encoding: string, offset: number): ConversionError {
  const codePoint = reportWords[Word.CodePoint];
  const what = codePoint >> 11 === 0x1b ? 'the lone surrogate ' : '';
  const message =
    `${encoding} cannot hold ${what}${spellCodePoint(codePoint)}, at offset ${offset} of the input. ` +
    "Choose a wider encoding, or another 'unmappable' policy.";
  return new ConversionError(message, { code: 'EILSEQ', encoding, offset, codePoint });
}

/** `unit` is what the fault's offset counts. */
export function invalidBytesError(fault: ConversionFault, unit: 'byte' | 'offset'): ConversionError {
  const { code, encoding, offset, bytes } = fault;
  const where = `at ${unit} ${offset}${bytes?.length ? ` (${spellBytes(bytes)})` : ''}`;
  const message =
    code === 'EINVAL'
      ? `The ${encoding} input ends inside a character, ${where}. It may have been cut short.`
      : `The input is not valid ${encoding} ${where}. Check the encoding, or choose another 'invalid' policy.`;
  return new ConversionError(message, fault);
}

/** `position` is where the failed chunk starts in its stream. */
export function reportedError(from: Charset | undefined, to: Charset | undefined, position: number): Error {
  const offset = position + reportFigures[Figure.Offset];
  if (to && reportWords[Word.Failure] === Failure.Unmappable) return unmappableError(to.name, offset);
  if (!from || !inputWasAtFault()) return limitError();
  const code = reportWords[Word.Failure] === Failure.Truncated ? 'EINVAL' : 'EILSEQ';
  return invalidBytesError({ code, encoding: from.name, offset, bytes: reportedBytes() }, 'byte');
}
