// The default dialect's charsets that none of the peers has.
import type { Catalogue } from '../catalogue';
import { konwertTable } from '../oracles/konwert';
import type { Row } from '../table';

export function furtherRows(catalogue: Catalogue): Row[] {
  const dos = (names: string[]): Row => ({ names, charset: catalogue.addTable(names[0], konwertTable(names[0])) });
  return [dos(['kamenicky', 'cp895', 'kam']), dos(['mazovia', 'cp667', 'cp790', 'cp991', 'cp620'])];
}
