// Finds the characters that would not survive a reader's own table.
import { printable } from '../base/errors';
import type { Charset } from '../charsets/names';
import { Channel } from '../codec/channel';
import { readingOf } from '../codec/options';
import type { ReaderTable } from './naming';

/** Vendors map a few East Asian codes to one or the other of these pairs, and each is the same sign in print. */
const TWINS = ['〜～', '‖∥', '−－', '¢￠', '£￡', '¬￢', '—―', '·・'];

/** Searches texts for a character outside ASCII that fails a costly test. Each is tested once. */
export class CharacterSearch {
  readonly #passes: (character: string) => boolean;
  #passed: Uint8Array | undefined;

  constructor(passes: (character: string) => boolean) {
    this.#passes = passes;
  }

  firstIn(text: string): string | undefined {
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) < 0x80) continue;
      const point = text.codePointAt(at) ?? 0;
      if (point > 0xffff) at++;
      const passed = (this.#passed ??= new Uint8Array(0x110000 >> 3));
      if (passed[point >> 3] & (1 << (point & 7))) continue;
      if (!this.#passes(String.fromCodePoint(point))) return String.fromCodePoint(point);
      passed[point >> 3] |= 1 << (point & 7);
    }
    return undefined;
  }
}

/** What a character becomes when it is written in `charset`, and read with `table`. */
function journey(charset: Charset, { name, dialect }: ReaderTable): (character: string) => string {
  const writer = new Channel(undefined, { charset, mode: charset.index });
  const reader = new Channel(readingOf(name, { dialect }), undefined);
  return (character) => reader.decode(writer.encode(character, true), true);
}

/** Searches for what `table` reads otherwise than `charset` writes it. Undefined if there can be nothing. */
export function misreadBy(table: ReaderTable, charset: Charset): CharacterSearch | undefined {
  const isSame = readingOf(table.name, { dialect: table.dialect }).charset.index === charset.index;
  if (charset.isUnicode ? !table.misread : isSame && !table.misread) return undefined;
  const read = journey(charset, table);
  return new CharacterSearch((character) => {
    if (table.misread?.test(character)) return false;
    // A C1 control is what is left of a letter that was misread before.
    if (charset.isUnicode || character < '\xa0') return true;
    const result = read(character);
    return result === character || TWINS.includes(character + result) || TWINS.includes(result + character);
  });
}

/** Searches for what a table has no code for. */
export function missingFrom(table: ReaderTable): CharacterSearch {
  const read = journey(readingOf(table.name, { dialect: table.dialect }).charset, table);
  return new CharacterSearch((character) => read(character) === character);
}

/** A character as a message shows it. */
export function quoted(character: string): string {
  const number = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `'${printable(character)}' (U+${number})`;
}
