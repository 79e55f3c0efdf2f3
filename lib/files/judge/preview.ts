import { Channel } from '../../codec/channel';
import type { Source } from '../read/input';
import { detected, readerOf, type Plan } from '../plan';
import type { Preview } from '../refusal';

const LINE_END = /\r\n?|\n/;
const WIDTH = 60;
const LEAD = 24;

/** The part of a line around a position. */
export function excerpt(line: string, position: number): string {
  const start = line.length > WIDTH ? Math.max(0, position - LEAD) : 0;
  const part = line.slice(start, start + WIDTH).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${start > 0 ? '...' : ''}${part.replaceAll('\t', ' ').trim()}${start + WIDTH < line.length ? '...' : ''}`;
}

/** Where the two likeliest readings part, or where a lone one leaves ASCII. */
function tellingPosition([first, second]: string[]): number {
  if (second === undefined) return first.search(/[^\0-\x7f]/);
  if (first === second) return -1;
  let position = 0;
  while (first[position] === second[position]) position++;
  return position;
}

/** The first line that tells the guesses apart, as each of them reads it. */
export function previewsOf(source: Source, guesses: Omit<Preview, 'text'>[], plan: Plan): Preview[] {
  const channels = guesses.map(({ encoding }) => new Channel(readerOf(detected(encoding), plan, 'replace'), undefined));
  const previewsIn = (texts: string[]): Preview[] => {
    const position = tellingPosition(texts);
    if (position < 0) return [];
    const before = texts[0].slice(0, position).split(LINE_END);
    return guesses.map(({ encoding, confidence }, at) => {
      const lines = texts[at].split(LINE_END);
      const line = lines[Math.min(before.length, lines.length) - 1];
      return { encoding, confidence, text: excerpt(line, Math.min(line.length, before[before.length - 1].length)) };
    });
  };
  let tails = guesses.map(() => '');
  for (const chunk of source.chunks()) {
    const texts = channels.map((channel, at) => tails[at] + channel.decode(chunk, false));
    // Near the end the readings may differ only in how much of a character each has given out.
    const position = tellingPosition(texts);
    if (position >= 0 && position < texts[0].length - WIDTH) return previewsIn(texts);
    tails = texts.map((text) => text.slice(Math.max(0, texts[0].length - 2 * WIDTH)));
  }
  return previewsIn(channels.map((channel, at) => tails[at] + channel.decode(new Uint8Array(), true)));
}
