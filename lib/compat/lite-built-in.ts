// The entries that iconv-lite's `encodings` table starts with, in the shapes that programs read.
import { defaultNames } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf } from '../codec/options';
import type { TableRow } from './lite-double-byte';

export interface Definition {
  type: string;
  [key: string]: unknown;
}

const BYTES = [...Array(0x100).keys()];
const ASCII = String.fromCharCode(...BYTES.slice(0, 0x80));

function decoderOf(name: string): (bytes: number[]) => string {
  const channel = new Channel(readingOf(name, undefined), undefined);
  return (bytes) => channel.decode(Uint8Array.from(bytes), true);
}

function charsOf(name: string): string {
  const chars = decoderOf(name)(BYTES);
  return chars.startsWith(ASCII) ? chars.slice(0x80) : chars;
}

/** Every code of up to three bytes. Only EUC-JP has longer ones than pairs, after 8F. */
function tableOf(name: string): TableRow[] {
  const decode = decoderOf(name);
  const rowsAfter = (head: number[]): TableRow[] =>
    BYTES.flatMap((byte): TableRow[] => {
      const code = [...head, byte];
      const text = decode(code);
      if (text.includes('\ufffd')) return code.length < (code[0] === 0x8f ? 3 : 2) ? rowsAfter(code) : [];
      const digits = code.map((each) => each.toString(16).padStart(2, '0')).join('');
      return [[digits, [...text].length > 1 ? `\u0fff${text}` : text]];
    });
  return rowsAfter([]);
}

/** The definition of a charset that iconv-lite has as a table. Its mappings are read when a program asks for them. */
export function tableDefinition(name: string, onEdit: () => void): Definition | undefined {
  const { engine, hasLeads } = defaultNames.get(name);
  if (engine !== 'table' || name === 'binary') return undefined;
  const key = hasLeads ? 'table' : 'chars';
  let value: unknown = hasLeads ? (): TableRow[] => tableOf(name) : undefined;
  const set = (given: unknown): void => {
    value = given;
    onEdit();
  };
  const get = (): unknown => (value ??= charsOf(name));
  return Object.defineProperty({ type: hasLeads ? '_dbcs' : '_sbcs' }, key, {
    enumerable: true,
    configurable: true,
    get,
    set,
  });
}
