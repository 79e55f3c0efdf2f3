// Windows' code pages, from the tables that Wine builds out of the data files that Microsoft publishes.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { unpack } from '../../detect/packages';
import { codeOf, type Table } from '../table';

const pageOf = (file: string): number => parseInt(basename(file).slice('c_'.length));
const files = (): string[] => unpack('libwine', '*/nls/c_*').files;

export const winePages = (): number[] => files().map(pageOf);

/**
 * An .nls file is 16-bit words: a header, the offset of the encoding table, 256 units, perhaps 256 pictures, and for a
 * double-byte page the offset of each lead byte's 256 units.
 */
function parse(page: number): { table: Table; pictures: string[] } {
  const file = readFileSync(files()[winePages().indexOf(page)]);
  const word = (at: number): number => file.readUInt16LE(2 * at);
  const unitsAt = (at: number): string[] =>
    Array.from({ length: 256 }, (_, byte) => String.fromCharCode(word(at + byte)));
  const [header, width, unknown] = [word(0), word(2), String.fromCharCode(word(4))];
  const pictureCount = word(header + 257);
  const offsets = header + 259 + pictureCount;
  const encodings = header + 1 + word(header);
  const codeFor = (text: string): string => {
    const value = width === 1 ? file[2 * encodings + text.charCodeAt(0)] : word(encodings + text.charCodeAt(0));
    return codeOf(value, value > 0xff ? 2 : 1);
  };

  const leads: string[] = [];
  const mappings = unitsAt(header + 1).flatMap((text, byte): [string, string][] => {
    if (width === 1 || word(offsets + byte) === 0) return [[codeOf(byte), text]];
    leads.push(codeOf(byte));
    return unitsAt(offsets + word(offsets + byte)).map((pair, trail) => [codeOf(byte) + codeOf(trail), pair]);
  });
  // A code that has no character reads as the page's default one, and a best fit is what does not read back.
  // A lead byte that starts no character has NUL.
  const isFiller = (text: string): boolean => text === unknown || (text === '\0' && width === 2);
  const decode = new Map(mappings.filter(([code, text]) => !isFiller(text) || code === codeFor(text)));
  const encode = new Map(
    [...decode].filter(([code, text]) => codeFor(text) === code).map(([code, text]) => [text, code]),
  );
  return { table: { engine: 'table', decode, encode, leads }, pictures: pictureCount ? unitsAt(header + 258) : [] };
}

export const wineTable = (page: number): Table => parse(page).table;

/** What a DOS page shows for each byte on the screen, as MB_USEGLYPHCHARS reads it. */
export const winePictures = (page: number): string[] => parse(page).pictures;
