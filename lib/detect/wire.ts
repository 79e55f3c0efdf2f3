// The text in which hints and answers cross to the core. src-native/detect/wire.h describes it.
import { latin1Bytes } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { declaredCharset } from './declared-charset';
import type { Detection, Guess, SampleLine } from './detection';
import { leaningsOf } from './file-name';
import type { Hints } from './options';

const COST_PER_BIT = 4;

/** Names may hold any punctuation, the separators included. */
const toField = (value: string | number): string => String(value).replace(/[\t\n]/g, ' ');

const line = (key: string, ...values: (string | number)[]): string => `${key}\t${values.map(toField).join('\t')}\n`;

function writeLeanings(fileName: string): string {
  const { language = '', charset = '', dos } = leaningsOf(fileName);
  return line('name', language, charset, Math.round(dos * COST_PER_BIT));
}

/** `head` is the start of the input, in which it may declare its charset. */
export function writeHints(hints: Hints, head: Uint8Array): string {
  const { candidates = [], language, fileName, neighbours = [] } = hints;
  const declared = hints.declared ?? declaredCharset(head, fileName);
  let text = declared ? line('declared', declared) : '';
  if (language !== undefined) text += line('language', language);
  for (const name of candidates) text += line('candidate', name);
  if (fileName !== undefined) text += writeLeanings(fileName);
  for (const { encoding, count } of neighbours) text += line('neighbours', encoding, count);
  return text;
}

export function readDetection(text: string, { candidates }: Hints): Detection {
  const fields = text.split('\t');
  const guesses: Guess[] = [];
  for (let at = 1; at < fields.length; at += 3) {
    const encoding = candidates?.find((name) => toField(name) === fields[at]) ?? fields[at];
    const guess: Guess = { encoding, confidence: Number(fields[at + 1]) / 1000 };
    if (fields[at + 2]) guess.language = fields[at + 2];
    guesses.push(guess);
  }
  const best = guesses.shift();
  const detection: Detection = {
    encoding: best?.encoding ?? null,
    confidence: best?.confidence ?? 1,
    source: fields[0] as Detection['source'],
    alternatives: guesses,
  };
  if (best?.language) detection.language = best.language;
  return detection;
}

export const charsetNumber = (charset: Charset | undefined): number => (charset ? charset.index + 1 : 0);

export function readLineGroups(text: string): { name: string; lines: SampleLine[] }[] {
  const groups: { name: string; lines: SampleLine[] }[] = [];
  for (const row of text.split('\n').slice(0, -1)) {
    const place = /^(\d+)\t(\d+)\t/.exec(row);
    if (!place) groups.push({ name: row, lines: [] });
    else {
      const bytes = latin1Bytes(row.slice(place[0].length));
      groups[groups.length - 1].lines.push({ number: Number(place[1]), offset: Number(place[2]), bytes });
    }
  }
  return groups;
}
