// Reads a charset from a file in mappings/. README.md gives the format.
import { codeOf, type Table } from '../catalogue/table';

export interface MappingFile {
  names: string[];
  purpose: string;
  table: Table;
}

const HEX = '0x[\\da-f]+';
const CODE = '0x((?:[\\da-f]{2}){1,3})';
const MAPPING = new RegExp(`^${CODE}(?:-${CODE})?(?:\\s+(${HEX}(?:\\+${HEX})?)(?:\\s+(read-only|write-only))?)?$`, 'i');

/** The names pass through JSON and a C++ string without escapes. */
const NAME = /^[a-z\d][\w.:,-]*$/i;

const isScalar = (value: number): boolean => value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);

/** Returns what is wrong with the line, if anything is. */
function addLine(line: string, { decode, encode }: Table): string | undefined {
  const match = MAPPING.exec(line);
  if (!match) return 'expected a code and a code point, as in 0xA4 0x20AC';
  const [, first, last = first, meaning, direction] = match;
  // Published tables list an unused code with no character.
  if (!meaning) return undefined;
  const [start, count] = [parseInt(first, 16), parseInt(last, 16) - parseInt(first, 16) + 1];
  if (first.length !== last.length || count < 1) return 'a range must rise, between codes of one length';
  const [codePoint, ...following] = meaning.split('+').map(Number);
  for (let at = 0; at < count; at++) {
    const code = codeOf(start + at, first.length / 2);
    if (![codePoint + at, ...following].every(isScalar)) return `${code} does not map to a character`;
    const text = String.fromCodePoint(codePoint + at, ...following);
    if (direction !== 'write-only' && decode.has(code)) return `${code} is mapped twice; mark one line write-only`;
    if (direction !== 'write-only') decode.set(code, text);
    if (direction !== 'read-only' && !encode.has(text)) encode.set(text, code);
  }
  return undefined;
}

/** The table engine takes lead bytes with one more byte, or letters with up to two accents, but not both. */
function leadsOf(path: string, { decode }: Table): string[] {
  const longer = [...decode.keys()].filter((code) => code.length > 2);
  const leads = new Set(longer.map((code) => code.slice(0, 2)).filter((byte) => !decode.has(byte)));
  const fits = (code: string): boolean =>
    leads.size > 0 ? code.length === 4 && leads.has(code.slice(0, 2)) : decode.has(code.slice(0, -2));
  const misfit = longer.find((code) => !fits(code) || code.startsWith('00'));
  if (misfit) {
    throw new Error(
      `${path}: ${misfit} cannot be read. Codes are lead bytes with one more, or else letters with accents.`,
    );
  }
  return [...leads].sort();
}

export function parseMappingFile(path: string, content: string): MappingFile {
  const header = (key: string): string => {
    const value = new RegExp(`^\ufeff?#[ \\t]*${key}:[ \\t]*(\\S.*)`, 'm').exec(content)?.[1];
    if (!value) throw new Error(`${path}: a line "# ${key}: ..." is missing.`);
    return value.trim();
  };
  const names = header('Names').split(/\s+/);
  const badName = names.find((name) => !NAME.test(name));
  if (badName) throw new Error(`${path}: ${badName} cannot be a name. Use letters, digits and - _ . : ,`);

  const table: Table = { engine: 'table', decode: new Map(), encode: new Map(), leads: [] };
  content.split(/\r\n?|\n/).forEach((line, at) => {
    // Older published tables end in DOS's end-of-file mark.
    const mapping = line.replace(/#.*|\x1a/gs, '').trim();
    const fault = mapping && addLine(mapping, table);
    if (fault) throw new Error(`${path}:${at + 1}: ${fault}.`);
  });
  if (table.decode.size === 0) throw new Error(`${path}: it has no mappings.`);
  return { names, purpose: header('Purpose'), table: { ...table, leads: leadsOf(path, table) } };
}
