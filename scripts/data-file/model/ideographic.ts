// The section of src-native/detect/model/ideographic_model.cc.
import type { Item } from '../list';
import { bits, readModel, type DigitReader } from './digits';

const UNLISTED = bits(22);
const SURROGATE = bits(12);
const PRIVATE_USE = bits(26);
const INVALID = bits(32);

/** `kSlotBits` in ideographic_model.cc. */
const SLOT_BITS = 14;

/** The first run has the gap to each listed character, and the second its cost. */
function unitCosts([gaps, listed]: DigitReader[]): Uint8Array {
  const costs = new Uint8Array(0x10000).fill(UNLISTED, 0xa0).fill(INVALID, 0x80, 0xa0);
  costs.fill(SURROGATE, 0xd800, 0xe000).fill(PRIVATE_USE, 0xe000, 0xf900)[0xfffd] = INVALID;
  for (let unit = 0; !gaps.isDone;) {
    unit += gaps.length();
    costs[unit] = listed.number();
  }
  return costs;
}

/** Each pair is two characters, and the cost of the second. Returns a hash table's keys and its costs. */
function pairTable(reader: DigitReader): Item[] {
  const keys = new Uint32Array(1 << SLOT_BITS);
  const costs = new Uint8Array(keys.length);
  for (let count = 0; !reader.isDone; count++) {
    if (count > keys.length / 2) throw new RangeError('The model has too many pairs of ideographs for their table.');
    const key = reader.number(3) * 0x10000 + reader.number(3);
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (keys[slot] !== 0) slot = (slot + 1) % keys.length;
    keys[slot] = key;
    costs[slot] = reader.number();
  }
  return [keys, costs];
}

export function ideographicItems(): Item[] {
  const pairs = readModel('pairs');
  return readModel('ideographic').flatMap(({ name, runs }, index) => [
    name,
    unitCosts(runs),
    ...pairTable(pairs[index].runs[0]),
  ]);
}
