// MARC-8 and ANSEL, as YAZ reads them.
import { execFileSync } from 'node:child_process';
import { cached } from '../readers/cache';
import type { Catalogue } from '../catalogue/catalogue';
import { byteCodes, product } from '../readers/read-table';
import { ASCII, tableOf, type GraphicSet, type Row, type Table } from '../catalogue/table';

const GRAPHIC: string[] = byteCodes(0x21, 0x7e);

/** Hebrew, Arabic, Cyrillic, Greek, subscripts, superscripts, Greek symbols and East Asian, in the encoder's order. */
const FURTHER_SETS = ['(2', '(3', '(4', '(N', '(Q', '(S', 'b', 'p', 'g', '$1'];

/** YAZ passes over a code that it does not know, and moves an accent behind the `|` that follows it here. */
function read(escape: string, codes: string[]): Map<string, string> {
  const opening = Buffer.from(`\x1b${escape}`).toString('hex');
  const input = Buffer.from(codes.map((code) => `${opening}${code}1b28427c7e`).join(''), 'hex');
  const output = execFileSync('yaz-iconv', ['-f', 'marc8', '-t', 'utf8'], { input, maxBuffer: 1 << 28 }).toString();
  const answers = [...output.matchAll(/(.*?)\|(\p{M}?)~/gsu)].map(([, letter, mark]) => letter + mark);
  if (answers.length !== codes.length) throw new Error(`YAZ lost its place in the set ${escape}`);
  const isCharacter = (text: string): boolean => [...text].length === 1;
  return new Map(
    codes.map((code, at): [string, string] => [code, answers[at]]).filter(([, text]) => isCharacter(text)),
  );
}

function furtherSet(escape: string): GraphicSet {
  const codes = escape === '$1' ? product(product(GRAPHIC, GRAPHIC), ['20', ...GRAPHIC]) : GRAPHIC;
  return { escape, table: tableOf(cached(`YAZ ${escape}`, () => read(escape, codes))) };
}

/** YAZ drops the second half of a double accent. Unicode has a mark for each half, and these keep every byte. */
const HALVES = Object.entries({ '6B': '\ufe20', '6C': '\ufe21', '7A': '\ufe22', '7B': '\ufe23' });

/** What the GEDCOM standard adds: two boxes, a midline e and o, its own ß, and an overlaid slash. */
const GEDCOM = Object.entries({ '3E': '□', '3F': '■', '4D': 'e', '4E': 'o', '4F': 'ß', '7C': '\u0338' });

function anselTable(additions: [string, string][]): Table {
  const ofYaz = tableOf([...read('(E', GRAPHIC), ...read('(B', byteCodes(0x80, 0x9f))]);
  const own = tableOf([...HALVES, ...additions]);
  return {
    ...own,
    decode: new Map([...ofYaz.decode, ...own.decode]),
    encode: new Map([...ofYaz.encode, ...own.encode]),
  };
}

export function marcRows(catalogue: Catalogue): Row[] {
  const row = (names: string[], ansel: Table, further: GraphicSet[]): Row => {
    const sets = [
      { escape: '(B', table: tableOf(ASCII.slice(0x21, 0x7f)) },
      { escape: '(E', table: ansel },
      ...further,
    ];
    return { names, charset: catalogue.addSets(names[0], 'marc-8', sets) };
  };
  return [
    row(['marc-8', 'marc'], anselTable([]), FURTHER_SETS.map(furtherSet)),
    row(['ansel', 'gedcom', 'x-gedcom-ansel', 'ANSI_Z39.47', 'Z39.47'], anselTable(GEDCOM), []),
  ];
}
