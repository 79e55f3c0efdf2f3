// The default dialect's charsets that none of the peers has.
import type { Catalogue } from '../catalogue';
import { acceptTwins } from '../japanese';
import { konwertTable } from '../oracles/konwert';
import { winePictures, wineTable } from '../oracles/wine';
import { codeOf, tableOf, type GraphicSet, type Row, type Table } from '../table';
import { libiconvSets } from './gnu';

export function furtherRows(catalogue: Catalogue): Row[] {
  const dos = (names: string[]): Row => ({ names, charset: catalogue.addTable(names[0], konwertTable(names[0])) });
  return [
    dos(['kamenicky', 'cp895', 'kam']),
    dos(['mazovia', 'cp667', 'cp790', 'cp991', 'cp620']),
    { names: ['cp437-graphics'], charset: catalogue.addTable('cp437-graphics', withPictures(437)) },
    { names: ['utf-8-mac', 'utf-8-hfs'], charset: catalogue.addEngine('utf-8-mac', 'utf-8-mac bom-aware unicode') },
    { names: ['utf-8-sig', 'utf-8-bom'], charset: catalogue.addEngine('utf-8-sig', 'utf-8 bom-aware writes-bom') },
  ];
}

/** Reads every control but NUL as its picture. The controls can still be written, so that lines still end. */
function withPictures(page: number): Table {
  const plain = wineTable(page);
  const table = tableOf(winePictures(page).map((picture, byte) => [codeOf(byte), byte ? picture : '\0']));
  return { ...table, encode: new Map([...plain.encode, ...table.encode]) };
}

/** libiconv's cp50221, with a code for each twin that it lacks. */
export function addCp50221(catalogue: Catalogue): number {
  const sets: GraphicSet[] = libiconvSets('ISO-2022-JP-MS');
  const isHeld = (text: string): boolean => sets.some(({ table }) => table.encode.has(text));
  const widened = sets.map((set) => {
    const twins = [...acceptTwins(set.table).encode].filter(([text]) => !isHeld(text));
    return { ...set, table: { ...set.table, encode: new Map([...set.table.encode, ...twins]) } };
  });
  return catalogue.addSets('cp50221', 'iso-2022', widened);
}
