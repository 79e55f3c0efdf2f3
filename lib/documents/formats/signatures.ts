// The listed signatures. Many are a few letters, such as `BM`, so each counts only as far as it can be trusted.
import { SIGNATURES } from './generated/lists';
import type { Header } from './header';

interface Signature {
  name: string;
  /** The offset and value of each byte that is fixed. */
  bytes: [at: number, value: number][];
  /** The kinds of header in which it counts. */
  headers: Header[];
}

let byFirstByte: Signature[][] | undefined;
/** The place in `byFirstByte` of the signatures that start later in a file. */
const LATER = 256;

function headersFor(values: number[], hex: string): Header[] {
  const startsNoText = values.length >= 6 || values.some((value) => value < 0x20) || hex === 'ffd8ff';
  if (!startsNoText) return values.length >= 3 ? ['binary', 'odd'] : ['binary'];
  const mayStartWideText = values.length < 4 || (values.length === 4 && values.includes(0));
  return mayStartWideText ? ['binary', 'odd', 'text'] : ['binary', 'odd', 'text', 'wide'];
}

function index(): Signature[][] {
  const lists = Array.from({ length: LATER + 1 }, (): Signature[] => []);
  for (const [offset, hex, name] of SIGNATURES) {
    const bytes: Signature['bytes'] = [];
    for (let at = 0; at < hex.length; at += 2) {
      if (hex[at] !== '.') bytes.push([offset + at / 2, parseInt(hex.slice(at, at + 2), 16)]);
    }
    const values = bytes.map(([, value]) => value);
    const headers: Header[] = offset > 0 ? ['binary'] : headersFor(values, hex);
    lists[offset > 0 ? LATER : values[0]].push({ name, bytes, headers });
  }
  return lists;
}

/** The name of the format whose signature the file has, such as `PNG`. */
export function signatureOf(head: Uint8Array, header: Header): string | undefined {
  byFirstByte ??= index();
  const matches = ({ bytes, headers }: Signature): boolean =>
    bytes.every(([at, value]) => head[at] === value) && headers.includes(header);
  return ((header === 'binary' && byFirstByte[LATER].find(matches)) || byFirstByte[head[0]].find(matches))?.name;
}
