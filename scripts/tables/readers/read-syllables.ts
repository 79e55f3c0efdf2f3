// Reads TSCII off an oracle, as the longest matches that src-native/codec/engines/tscii.cc looks for.
import { characters, BMP } from './read-table';
import type { Oracle } from '../catalogue/table';

/** A sequence is kept as a string of units, be they bytes or text. */
type Convert = (inputs: string[]) => (string | null | undefined)[];

function byLongestMatch(known: Map<string, string>, input: string): string {
  if (input === '') return '';
  const length = [4, 3, 2].find((size) => size <= input.length && known.has(input.slice(0, size))) ?? 1;
  return known.get(input.slice(0, length)) + byLongestMatch(known, input.slice(length));
}

/** Keeps each unit that converts, and then each longer sequence that the shorter ones do not account for. */
function readMatches(convert: Convert, units: string[], guesses: string[] = []): Map<string, string> {
  const known = new Map<string, string>();
  const learn = (inputs: string[]): void => {
    const answers = convert(inputs);
    const news = inputs.filter((input, at) => answers[at] && answers[at] !== byLongestMatch(known, input));
    for (const input of news) known.set(input, answers[inputs.indexOf(input)] as string);
  };
  learn(units);
  const alphabet = [...known.keys()];
  for (let length = 2; length <= 4; length++) {
    const heads = [...known.keys()].filter((head) => head.length === length - 1);
    const longer = heads.flatMap((head) => alphabet.map((unit) => head + unit));
    learn([...longer, ...guesses.filter((guess) => guess.length === length)]);
  }
  return known;
}

const toCode = (bytes: string): string => Buffer.from(bytes, 'latin1').toString('hex');
const fromCode = (code: string | null): string | null => code && Buffer.from(code, 'hex').toString('latin1');
const unitsOf = (text: string): string =>
  [...text].map((unit) => unit.charCodeAt(0).toString(16).toUpperCase()).join('+');
const wordsOf = (matches: Map<string, string>): string[] => [...matches].map((pair) => pair.map(unitsOf).join('='));

export function readSyllables(oracle: Oracle): { syllables: string[]; spellings: string[] } {
  const byCode = readMatches((inputs) => oracle.decode(inputs.map(toCode)), characters(0x80, 0xff));
  const byText = readMatches((inputs) => oracle.encode(inputs).map(fromCode), BMP.slice(0x80), [...byCode.values()]);
  return { syllables: wordsOf(byCode), spellings: wordsOf(byText) };
}
