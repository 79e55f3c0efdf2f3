import { Channel } from '../../codec/channel';
import type { Source } from '../read/input';
import { detected, named, readerOf, type Encoding, type Plan } from '../plan';
import type { Preview } from '../refusal';

const LINE_END = /\r\n?|\n/;
const WIDTH = 60;
const LEAD = 24;
const MOST_LINES = 3;

export type Candidate = Pick<Preview, 'encoding' | 'confidence'>;

/** The part of a line around a position. */
export function excerpt(line: string, position: number): string {
  const start = line.length > WIDTH ? Math.max(0, position - LEAD) : 0;
  const part = line.slice(start, start + WIDTH).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${start > 0 ? '...' : ''}${part.replaceAll('\t', ' ').trim()}${start + WIDTH < line.length ? '...' : ''}`;
}

/** Where two texts part, or -1. */
function partingOf(one: string, other: string): number {
  if (one === other) return -1;
  let position = 0;
  while (one[position] === other[position]) position++;
  return position;
}

/** Where the likeliest reading first parts from another, or where a lone one first matches `focus`. */
function tellingPosition([first, ...others]: string[], focus: RegExp): number {
  if (others.length === 0) return first.search(focus);
  return others.map((other) => partingOf(first, other)).find((position) => position >= 0) ?? -1;
}

/** The lines to show: first one for each rival to the best guess, and then those that differ in a new character. */
function tellingLines([first, ...others]: string[][], focus: RegExp): number[] {
  if (others.length === 0) return [first.findIndex((line) => focus.test(line))];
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

function previewsIn(texts: string[], guesses: Candidate[], firstLine: number, focus: RegExp): Preview[] {
  if (tellingPosition(texts, focus) < 0) return [];
  const readings = texts.map((text) => text.split(LINE_END));
  const rows = tellingLines(readings, focus).map((at) => {
    const lines = readings.map((lines) => lines[Math.min(at, lines.length - 1)]);
    const position = tellingPosition(lines, focus);
    return lines.map((line) => ({ line: firstLine + at, text: excerpt(line, Math.min(line.length, position)) }));
  });
  return guesses.map(({ encoding, confidence }, at) => {
    const [first = { text: '' }, ...more] = rows.map((row) => row[at]);
    return { encoding, confidence, ...first, ...(more.length > 0 && { more }) };
  });
}

/** The lines that tell the guesses apart, as each of them reads them. */
export function previewsOf(source: Source, guesses: Candidate[], plan: Plan, focus = /[^\0-\x7f]/): Preview[] {
  const channels = guesses.map(
    ({ encoding }) => new Channel(readerOf(encodingOf(encoding, plan), plan, 'replace'), undefined),
  );
  let tails = guesses.map(() => '');
  let line = 1;
  for (const chunk of source.chunks()) {
    const texts = channels.map((channel, at) => tails[at] + channel.decode(chunk, false));
    // Near the end the readings may differ only in how much of a character each has given out.
    const position = tellingPosition(texts, focus);
    if (position >= 0 && position < texts[0].length - WIDTH) return previewsIn(texts, guesses, line, focus);
    const passed = Math.max(0, texts[0].length - 2 * WIDTH);
    line += texts[0].slice(0, passed + 1).match(/\n(?=[^])|\r(?=[^\n])/g)?.length ?? 0;
    tails = texts.map((text) => text.slice(passed));
  }
  const texts = channels.map((channel, at) => tails[at] + channel.decode(new Uint8Array(), true));
  return previewsIn(texts, guesses, line, focus);
}

/** Only the name of -f is in the user's dialect. */
function encodingOf(name: string, plan: Plan): Encoding {
  return name === plan.from ? named(name, plan) : detected(name);
}
