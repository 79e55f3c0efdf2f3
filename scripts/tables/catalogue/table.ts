// What the generator's files pass to each other. A code is a byte sequence in upper-case hex.

/** See readers/read-table.js. */
export interface Table {
  engine: string;
  decode: Map<string, string>;
  encode: Map<string, string>;
  leads: string[];
  longForm?: string | undefined;
}

/** See readers/read-iso-2022.js. */
export interface GraphicSet {
  escape: string;
  prefix?: string | undefined;
  table: Table;
}

/** See oracles/answers.js. */
export interface Oracle {
  decode(codes: string[]): (string | null | undefined)[];
  encode(texts: string[]): (string | null)[];
}

/** A charset, by its index in the catalogue, and its names in one dialect. It is reported by the first. */
export interface Row {
  names: string[];
  charset: number;
}

/** A record of the catalogue: the words of each field. */
export type Fields = Record<string, (string | number)[]>;

export const codeOf = (value: number, bytes = 1): string =>
  value
    .toString(16)
    .toUpperCase()
    .padStart(2 * bytes, '0');

/** The table that writes each text as the first code that reads as it. */
export function tableOf(mappings: Iterable<[code: string, text: string]>, leads: string[] = []): Table {
  const decode = new Map(mappings);
  const encode = new Map([...decode].reverse().map(([code, text]) => [text, code]));
  return { engine: 'table', decode, encode, leads };
}

export const ASCII = Array.from({ length: 0x80 }, (_, byte): [string, string] => [
  codeOf(byte),
  String.fromCharCode(byte),
]);
