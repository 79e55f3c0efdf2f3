// Shows the lines that tell the likely encodings of an input apart.
import { sampleLinesOf } from '../../detect/evidence';
import { detected, hidesAscii, charsetOf, named, type Encoding, type Settings } from '../options/settings';
import { excerpt } from '../reports/excerpt';
import type { Preview } from '../reports/report';
import type { Sample } from '../survey/sample';
import { textOf } from './facts';

export type Candidate = Pick<Preview, 'encoding' | 'confidence'>;

const LINE_END = /\r\n?|\n/;
const MOST_LINES = 3;
export const BEYOND_ASCII = /[^\0-\x7f]/;

/** Where two texts part, or -1. */
function partingOf(one: string, other: string): number {
  if (one === other) return -1;
  let position = 0;
  while (one[position] === other[position]) position++;
  return position;
}

/** Where the likeliest text first parts from another, or where a lone one first leaves ASCII. */
function tellingPosition([first, ...others]: string[]): number {
  if (others.length === 0) return first.search(BEYOND_ASCII);
  return others.map((other) => partingOf(first, other)).find((position) => position >= 0) ?? -1;
}

/** The lines to show: first one for each rival to the best guess, and then those that differ in a new character. */
function tellingLines([first, ...others]: string[][]): number[] {
  if (others.length === 0) return [first.findIndex((line) => BEYOND_ASCII.test(line))].filter((at) => at >= 0);
  const chosen = new Set<number>();
  for (const other of others) {
    const differs = (at: number): boolean => first[at] !== other[at];
    if (![...chosen].some(differs)) chosen.add(first.findIndex((_, at) => differs(at)));
    chosen.delete(-1);
  }
  const seen = new Set([...chosen].flatMap((at) => [...first[at]]));
  for (let at = 0; at < first.length && chosen.size < MOST_LINES; at++) {
    const character = first[at][partingOf(first[at], others[0][at] ?? '')];
    if (character === undefined || seen.has(character)) continue;
    chosen.add(at);
    for (const shownToo of first[at]) seen.add(shownToo);
  }
  return [...chosen].sort((one, other) => one - other);
}

/** Only the name of -f is in the user's dialect. */
export function encodingOf(name: string, settings: Settings): Encoding {
  return name === settings.from ? named(name, settings) : detected(name);
}

/** The lines come from the head, and from the detector's sample of what follows it. */
export function previewsOf({ head, evidence }: Sample, guesses: Candidate[], settings: Settings): Preview[] {
  const encodings = guesses.map(({ encoding }) => encodingOf(encoding, settings));
  const isWhole = head.length === evidence.size;
  // The last line of a head may end inside a character.
  const texts = encodings.map((encoding) => textOf(head, encoding, settings, isWhole).split(LINE_END));
  if (!isWhole && texts.every((lines) => lines.length > 1)) for (const lines of texts) lines.pop();
  const numbers = texts[0].map((_, at) => at + 1);
  const hasPlainLines = !encodings.some((encoding) => hidesAscii(charsetOf(encoding, settings)));
  for (const { number, offset, bytes } of !isWhole && hasPlainLines ? sampleLinesOf(evidence) : []) {
    if (offset + bytes.length < head.length) continue;
    numbers.push(number);
    texts.forEach((lines, at) => lines.push(textOf(bytes, encodings[at], settings)));
  }
  const rows = tellingLines(texts).map((at) => {
    const lines = texts.map((all) => all[Math.min(at, all.length - 1)]);
    const position = tellingPosition(lines);
    return lines.map((line) => ({ line: numbers[at], text: excerpt(line, Math.min(line.length, position)) }));
  });
  if (rows.length === 0) return [];
  return guesses.map(({ encoding, confidence }, at) => {
    const [first, ...more] = rows.map((row) => row[at]);
    return { encoding, confidence, ...first, ...(more.length > 0 && { more }) };
  });
}

/** The first line of some bytes that has a match of `focus`, around that match. */
export function linePreview(bytes: Uint8Array, encoding: string, settings: Settings, focus = BEYOND_ASCII): Preview {
  const lines = textOf(bytes, encodingOf(encoding, settings), settings).split(LINE_END);
  const line = lines.find((text) => focus.test(text)) ?? '';
  return { encoding, text: excerpt(line, line.search(focus)) };
}
