// Reads canonical equivalence off Python's Unicode database, for src-native/charsets/normalization.cc, and the other
// forms that `translit` tries off Node's.
import { execFileSync } from 'node:child_process';
import { codePoints } from '../catalogue/corrections';
import { BMP } from './read-table';

const LISTING = `
import json, unicodedata
print(json.dumps([[unicodedata.combining(chr(n)), unicodedata.decomposition(chr(n))] for n in range(0x10000)]))`;

/** For each unit, its combining class and its decomposition: hexadecimal, after a tag unless it is canonical. */
const readDatabase = (): [number, string][] =>
  JSON.parse(execFileSync('python3', ['-c', LISTING], { encoding: 'utf8', maxBuffer: 1 << 24 }));

const hex = (value: number): string => value.toString(16).toUpperCase();

export function readNormalization(): Record<string, string[]> {
  const runs: { first: number; value: number; count: number }[] = [];
  const fields: Record<string, string[]> = { pairs: [], 'split-only': [] };
  readDatabase().forEach(([value, decomposition], unit) => {
    const run = runs.at(-1);
    if (run?.value === value && run.first + run.count === unit) run.count++;
    else if (value) runs.push({ first: unit, value, count: 1 });
    if (!/^\w{4} \w{4}$/.test(decomposition)) return;
    const character = String.fromCharCode(unit);
    const parts = decomposition.split(' ').map((digits) => hex(parseInt(digits, 16)));
    fields[character.normalize() === character ? 'pairs' : 'split-only'].push(`${hex(unit)}=${parts.join('+')}`);
  });
  return { classes: runs.map(({ first, value, count }) => `${hex(first)}=${hex(value)}*${hex(count)}`), ...fields };
}

/** The composed form, then each with one accent composed, as Windows writes Vietnamese, and then the decomposed one. */
function equivalentsOf(character: string): string[] {
  const decomposed = character.normalize('NFD');
  const [letter, ...marks] = decomposed;
  const partly = marks.map(
    (mark, at) => (letter + mark).normalize() + marks.filter((_, other) => other !== at).join(''),
  );
  return [character.normalize(), ...partly, decomposed].filter((text) => text.normalize('NFD') === decomposed);
}

/** An initial form comes first, since a page with one form for a letter uses it inside words too. */
const SHAPES = ['<initial>', '<isolated>', '<medial>', '<final>', '<narrow>', '<wide>'];

/** Words of CODEPOINT=TEXT,TEXT: a character's other normalization forms, and then its presentation forms. */
export function readForms(isInSomeTable: (character: string) => boolean): string[] {
  const database = readDatabase();
  const shapes = new Map<string, string[]>();
  for (const tag of SHAPES) {
    database.forEach(([, decomposition], unit) => {
      const [shape, digits, more] = decomposition.split(' ');
      if (shape !== tag || more) return;
      const plain = String.fromCharCode(parseInt(digits, 16));
      shapes.set(plain, [...(shapes.get(plain) ?? []), String.fromCharCode(unit)]);
    });
  }
  // A voiced kana is narrow as two characters.
  const shapedParts = (character: string): string[] => {
    const parts = [...character.normalize('NFD')].map((part) => shapes.get(part)?.[0]);
    return /\p{sc=Katakana}/u.test(character) && parts.every(Boolean) ? [parts.join('')] : [];
  };
  return (BMP as string[]).flatMap((character) => {
    const all = new Set([...equivalentsOf(character), ...(shapes.get(character) ?? []), ...shapedParts(character)]);
    const forms = [...all].filter((text) => text !== character && [...text].every(isInSomeTable));
    const isKept =
      forms.length > 0 && !/\p{sc=Hangul}/u.test(character) && forms.every((text) => !/[^\0-\uffff]/u.test(text));
    return isKept ? [`${codePoints(character)}=${forms.map(codePoints).join(',')}`] : [];
  });
}
