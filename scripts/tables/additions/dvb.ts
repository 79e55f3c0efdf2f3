// The text of digital television (ETSI EN 300 468, annex A), for src-native/codec/engines/dvb.cc.
import { codeOf } from '../catalogue/table';
import type { Additions } from './additions';

const ISO_8859_PARTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15];

/** Parts 5 to 15 have a selector of one byte too, which is the one to write. */
const selectorsOf = (part: number): string[] => [...(part >= 5 ? [codeOf(part - 4)] : []), `1000${codeOf(part)}`];

/** 14 selects the characters of Big5, but in the codes of ISO 10646. */
const FURTHER_TABLES = { 11: 'utf-16be', 12: 'euc-kr', 13: 'gbk', 14: 'utf-16be', 15: 'utf-8' };

export function addDvb(additions: Additions): void {
  const { catalogue } = additions;
  // The standard adds the euro sign to ISO 6937. glibc has an em dash for the bar, and Icelandic Eth for the Croatian letter.
  const latin = catalogue.addEngine("DVB's Latin table", 'table', {
    leads: ['C1-CF'],
    base: [additions.charsetOf('ISO_6937', 'gnu')],
    decode: ['A4=20AC', 'D0=2015', 'E2=110'],
    'encode-only': ['D0=2014', 'E2=D0'],
  });
  const tables = [
    `,${latin}`,
    ...ISO_8859_PARTS.flatMap((part) =>
      selectorsOf(part).map((selector) => `${selector},${additions.charsetOf(`ISO-8859-${part}`, 'gnu')}`),
    ),
    ...Object.entries(FURTHER_TABLES).map(([selector, name]) => `${selector},${additions.charsetOf(name)}`),
  ];
  const general = catalogue.addEngine('dvb', 'dvb', { tables, selector: ['15'] });
  additions.addCharset(['dvb', 'dvb-text', 'dvb-utf-8', 'en-300-468'], general, 'Digital television');
  const add = (name: string, selector: string[]): void => {
    const charset = catalogue.addEngine(name, 'dvb', { 'tables-of': [general], selector });
    additions.addCharset([name], charset, 'Digital television');
  };
  add('dvb-iso-6937', []);
  for (const part of ISO_8859_PARTS) add(`dvb-iso-8859-${part}`, selectorsOf(part).slice(0, 1));
}
