// DICOM's Specific Character Set with code extensions (PS3.3, C.12.1.1.2), for src-native/codec/engines/dicom.cc.
//
// A charset has to be a record, so there is one for each first value with each further value, and with each choice of the
// Japanese ones. lib/charsets/medical-names.ts turns any list into one of these.
import type { Additions } from './additions';

/** By registration number: the escape sequence, the gnu dialect's table with the set in EUC form, and EUC's prefix. */
const SETS = new Map<number, [escape: string, table: string, prefix?: string]>([
  [6, ['(B', 'ASCII']],
  [14, ['(J', 'ASCII']],
  [100, ['-A', 'ISO-8859-1']],
  [101, ['-B', 'ISO-8859-2']],
  [109, ['-C', 'ISO-8859-3']],
  [110, ['-D', 'ISO-8859-4']],
  [144, ['-L', 'ISO-8859-5']],
  [127, ['-G', 'ISO-8859-6']],
  [126, ['-F', 'ISO-8859-7']],
  [138, ['-H', 'ISO-8859-8']],
  [148, ['-M', 'ISO-8859-9']],
  [203, ['-b', 'ISO-8859-15']],
  [166, ['-T', 'ISO-8859-11']],
  [13, [')I', 'JIS_X0201']],
  [87, ['$B', 'EUC-JP']],
  [159, ['$(D', 'EUC-JP', '8F']],
  [149, ['$)C', 'EUC-KR']],
  [58, ['$)A', 'EUC-CN']],
]);

const SINGLE_BYTE = [100, 101, 109, 110, 144, 127, 126, 138, 148, 203, 166, 13];
const FURTHER_VALUES = [
  [],
  ...[...SINGLE_BYTE, 87, 159, 149, 58].map((number) => [number]),
  [87, 159],
  [13, 87],
  [13, 159],
  [13, 87, 159],
];

/** Beside each single value, the lists that the standard gives as examples. */
const LISTED = ['6,87', '6,87,159', '13,87', '6,149', '6,58'];

const escapeOf = (number: number): string => (SETS.get(number) as string[])[0];

export function addDicom(additions: Additions): void {
  const sets = [...SETS.values()].map(
    ([escape, table, prefix = '0']) => `${escape},${additions.charsetOf(table, 'gnu')},${prefix}`,
  );
  let listOfSets: number | undefined;
  for (const first of [6, ...SINGLE_BYTE]) {
    for (const further of FURTHER_VALUES.filter((numbers) => !numbers.includes(first))) {
      const values = [first, ...further];
      const name = values.map((number) => `ISO_2022_IR_${number}`).join();
      const starts = first === 6 ? [6] : [first === 13 ? 14 : 6, first];
      const charset = additions.catalogue.addEngine(name, 'dicom', {
        ...(listOfSets === undefined ? { sets } : { 'sets-of': [listOfSets] }),
        starts: starts.map(escapeOf),
        writes: [...starts, ...further].map(escapeOf),
      });
      listOfSets ??= charset;
      const isListed = further.length === 0 || LISTED.includes(values.join());
      additions.addCharset([name], charset, 'Medical images', isListed ? 'listed' : 'unlisted');
    }
  }
}
