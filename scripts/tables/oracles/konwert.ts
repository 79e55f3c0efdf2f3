// The DOS pages that Debian's konwert has, and no larger system.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { unpack } from '../../detect/packages';
import { ASCII, codeOf, tableOf, type Table } from '../catalogue/table';

/** Each line of a charset's file is a tab, a byte past ASCII, a tab, and its character in UTF-8. */
export function konwertTable(name: string): Table {
  const { files } = unpack('konwert-filters', '*/aux/charsets/*');
  const found = files.find((file) => basename(file) === name);
  if (!found) throw new Error(`konwert has no charset ${name}`);
  const lines = readFileSync(found, 'latin1').matchAll(/^\t(.)\t(.+)$/gm);
  const high = [...lines].map(([, byte, text]): [string, string] => [
    codeOf(byte.charCodeAt(0)),
    Buffer.from(text, 'latin1').toString(),
  ]);
  return tableOf([...ASCII, ...high.sort()]);
}
