// The section of src-native/detect/model/typography.cc.
import { KIND_COUNT } from '../../detect/count/kinds';
import type { Item } from '../list';
import { bits, readModel, type DigitReader } from './digits';

const CASE_STATE_COUNT = 6;

/** Each is a `Typography::Row`. The digits of its costs count half bits, from -8 bits up. */
function readRows(reader: DigitReader): Int16Array {
  const rows: number[][] = [];
  while (!reader.isDone) {
    const [kind, group, isMeaningless] = reader.numbers(3);
    const costs = reader.numbers(1 + 4 * KIND_COUNT).map((digit) => digit * bits(0.5) - bits(8));
    rows.push([rows.length, kind | (group << 8), isMeaningless, ...costs]);
  }
  return Int16Array.from(rows.flat());
}

/** The first run has the costs of case and then the rows. The second has ranges of code points: a length, then a row. */
export function typographyItems(): Item[] {
  const [costs, ranges] = readModel('typography')[0].runs;
  const rowOfUnit = new Uint16Array(0x10000);
  const astralRanges: number[] = [];
  for (let start = 0, end; !ranges.isDone; start = end) {
    end = start + ranges.length();
    const row = ranges.number(2);
    rowOfUnit.fill(row, start, end);
    if (end > 0x10000) astralRanges.push(end, row);
  }
  const caseCosts = Uint8Array.from(costs.numbers(2 * CASE_STATE_COUNT));
  return [caseCosts, readRows(costs), rowOfUnit, Uint32Array.from(astralRanges)];
}
