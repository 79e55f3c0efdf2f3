// A text message names its locking shift table and its single shift table apart. The files in mappings/ have both of one
// language, and this adds each with the default for the other.
import { tableOf, type Table } from '../catalogue/table';
import type { Additions } from './additions';
import type { MappingFile } from './mapping-file';

const ESCAPE = '1B';

const alphabetOf = ({ decode }: Table): [string, string][] => [...decode].filter(([code]) => code.length === 2);
const extensionOf = ({ decode }: Table): [string, string][] => [...decode].filter(([code]) => code.length === 4);

export function addGsmPairs(additions: Additions, files: MappingFile[]): void {
  const languages = new Map(
    files.flatMap(({ names: [name], table }) => (name.startsWith('gsm7-') ? [[name.slice(5), table]] : [])),
  );
  // Spanish has no alphabet of its own, and its extension is the default one with letters added.
  const spanish = languages.get('spanish') as Table;
  const [defaultAlphabet, defaultExtension] = [
    alphabetOf(spanish),
    extensionOf(spanish).filter(([, text]) => !/\p{L}/u.test(text)),
  ];
  const add = (name: string, mappings: [string, string][]): void => {
    const charset = additions.catalogue.addTable(name, tableOf(mappings, [ESCAPE]));
    additions.addCharset([name], charset, 'Text messages', 'unlisted');
  };
  for (const [language, table] of languages) {
    add(`gsm7-${language}-single`, [...defaultAlphabet, ...extensionOf(table)]);
    if (table !== spanish) add(`gsm7-${language}-locking`, [...alphabetOf(table), ...defaultExtension]);
  }
}
