// The default dialect's charsets that none of the large peers has as they are wanted here.
import type { Catalogue } from '../catalogue/catalogue';
import type { GraphicSet, Row } from '../catalogue/table';
import { konwertTable } from '../oracles/konwert';
import { libiconvSets } from './gnu';
import { acceptTwins } from './japanese';
import { webJis0208 } from './web';

/** These take their names before the web, GNU and ICU can. */
export function overridingRows(catalogue: Catalogue): Row[] {
  const sets = webJis0208().map((set: GraphicSet) => ({ ...set, table: acceptTwins(set.table) }));
  return [
    { names: ['iso-2022-jp'], charset: catalogue.addSets('iso-2022-jp', 'iso-2022-jp lenient', sets) },
    { names: ['modified-utf-8', 'mutf-8'], charset: catalogue.addEngine('modified-utf-8', 'utf-8 cesu escapes-nul') },
  ];
}

export function konwertRows(catalogue: Catalogue): Row[] {
  const row = (names: string[]): Row => ({ names, charset: catalogue.addTable(names[0], konwertTable(names[0])) });
  return [row(['kamenicky', 'cp895', 'kam']), row(['mazovia', 'cp667', 'cp790', 'cp991', 'cp620'])];
}

export function utf8VariantRows(catalogue: Catalogue): Row[] {
  return [
    { names: ['utf-8-mac', 'utf-8-hfs'], charset: catalogue.addEngine('utf-8-mac', 'utf-8-mac bom-aware unicode') },
    { names: ['utf-8-sig', 'utf-8-bom'], charset: catalogue.addEngine('utf-8-sig', 'utf-8 bom-aware writes-bom') },
  ];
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
