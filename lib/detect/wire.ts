// The text in which hints and answers cross to the core. src-native/detect/wire.h describes it.
import { core } from '../backend';
import { declaredCharset } from './declared-charset';
import type { Detection, Guess } from './detection';
import { leaningsOf } from './file-name';
import type { Hints } from './options';

interface DetectionCalls {
  detect(bytes: Uint8Array, hints: string): string;
  endDetector(detector: object, hints: string): string;
  detectionLanguages(): string;
}

export const calls = core as unknown as DetectionCalls;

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
  let text = declared === undefined ? '' : line('declared', declared);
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
