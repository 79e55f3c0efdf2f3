// The section of src-native/detect/model/letters.cc.
import type { Item } from '../list';
import { readModel } from './digits';

export interface Letters {
  /** By letter. The first is no letter. */
  traits: [script: number, rarity: number, base: number][];
  /** By code unit, the letter and its case. */
  spellings: Uint16Array;
}

/** The first run has each letter's traits. The second has each spelling's code unit, letter and case. */
export function readLetters(): Letters {
  const [traitDigits, spellingDigits] = readModel('letters')[0].runs;
  const traits: Letters['traits'] = [[0, 0, 0]];
  while (!traitDigits.isDone) traits.push([traitDigits.number(), traitDigits.number(), traitDigits.number()]);
  const spellings = new Uint16Array(2 * 0x10000);
  while (!spellingDigits.isDone) {
    const unit = spellingDigits.number(3);
    spellings.set([spellingDigits.number(2) + 1, spellingDigits.number()], 2 * unit);
  }
  return { traits, spellings };
}

export const letterItems = ({ traits, spellings }: Letters): Item[] => [Uint8Array.from(traits.flat()), spellings];
