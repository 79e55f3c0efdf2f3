// The two sections of src-native/detect/model/alphabetic_model.cc, whose header describes the layout.
import type { Item, Sections } from '../list';
import { bits, readModel, type DigitReader } from './digits';
import type { Letters } from './letters';

const [FOREIGN, LETTER_A] = [1, 2];
const OTHER_SCRIPT = bits(8);
/** The symbol of a cell that is free, or that holds the cost of falling back. */
const NO_SYMBOL = 0xff;

/** By letter, its symbol and what it costs besides. */
function placesOf(alphabet: number[], script: number, { traits }: Letters): Uint8Array {
  const places = new Uint8Array(2 * traits.length);
  for (let letter = 1; letter < traits.length; letter++) {
    const [ownScript, rarity] = traits[letter];
    places[2 * letter] = FOREIGN;
    places[2 * letter + 1] = rarity + (ownScript === script ? 0 : OTHER_SCRIPT);
  }
  alphabet.forEach((letter, index) => places.set([LETTER_A + index, 0], 2 * letter));
  return places;
}

/**
 * Each context is a pair of symbols, the cost of falling back to the bigram, and the symbols that do not. Its row goes
 * in the first place where all the cells that it needs are free.
 */
function overlayRows(reader: DigitReader, size: number): Item[] {
  const rowOfPair = new Uint16Array(size * size);
  const cells = new Uint8Array(2 * 0x10000).map((_, index) => (index % 2 === 0 ? NO_SYMBOL : 0));
  const isTaken = new Uint8Array(0x10000);
  // The row at 0 serves every pair without trigrams.
  let [firstFree, lastRow] = [1, 0];
  while (!reader.isDone) {
    const [pair, fallback] = [reader.number(2), reader.number()];
    const listed = Array.from({ length: reader.number() }, () => reader.numbers(2));
    const needed = [
      { offset: 0, cell: [NO_SYMBOL, fallback] },
      ...listed.map((cell) => ({ offset: 1 + cell[0], cell })),
    ];
    while (isTaken[firstFree]) firstFree++;
    let row = firstFree;
    while (isTaken[row] || needed.some(({ offset }) => isTaken[row + offset])) row++;
    for (const { offset, cell } of needed) {
      cells.set(cell, 2 * (row + offset));
      isTaken[row + offset] = 1;
    }
    rowOfPair[pair] = row;
    lastRow = Math.max(lastRow, row);
  }
  return [rowOfPair, cells.subarray(0, 2 * (lastRow + 1 + size))];
}

/** The first run has the script, the alphabet, the unigram costs and the bigram costs. The second has the contexts. */
export function alphabeticSections(letters: Letters): Sections {
  // Every language's alphabet is read by each detection, so those lie together, away from the bulk.
  const alphabets: Item[] = [];
  const trigrams: Item[] = [];
  for (const { name, runs } of readModel('alphabetic')) {
    const [head, contexts] = runs;
    const script = head.number();
    const alphabet = Array.from({ length: head.number() }, () => head.number(2) + 1);
    const size = LETTER_A + alphabet.length;
    alphabets.push(
      name,
      Uint8Array.of(script),
      placesOf(alphabet, script, letters),
      Uint8Array.from(head.numbers(size)),
    );
    trigrams.push(Uint8Array.from(head.numbers(size * size)), ...overlayRows(contexts, size));
  }
  return { alphabets, trigrams };
}
