// Tells UTF-8 from legacy text that is valid UTF-8 by chance, as a word or two often is.

/** As much as one accented letter in a word, or two characters of three bytes, or four of two. */
export const TELLING = 4;

const SAMPLE = 4096;

/** The stretch of a text from just before its first character outside ASCII. */
function sampleOf(text: string): string {
  const start = Math.max(0, text.search(/[^\0-\x7f]/) - 1);
  return text.slice(start, start + SAMPLE);
}

/** How unlikely it is that bytes which gave this text as UTF-8 did so by chance. */
export function evidenceOfUtf8(text: string): number {
  const sample = sampleOf(text);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const inWords = count(/(?<=[a-z])[\xc0-\u017f]|[\xc0-\u017f](?=[a-z])/g);
  return count(/[^\0-\x7f]/g) + count(/[\u0800-\uffff]/g) + (TELLING - 1) * inWords;
}

let notInWords: RegExp | undefined;

/** Misread UTF-8 has signs among its letters, or capitals inside its words. */
export function looksMisread(text: string): boolean {
  // Property escapes take a millisecond to compile.
  notInWords ??= new RegExp(String.raw`[^\0-\x7f\p{L}\p{M}]|[ªº]|(?<=\p{L})(?![A-Z])\p{Lu}`, 'u');
  return notInWords.test(sampleOf(text));
}
