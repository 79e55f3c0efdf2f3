// Lists the characters of a text that a charset cannot store.
import { toOptions, toText } from '../base/arguments';
import { Mode } from '../backend';
import { Channel } from './channel';
import { ConversionError } from './conversion-error';
import { writingOf, type EncodeOptions } from './options';

export interface UnmappableCharacter {
  /** In UTF-16 units. */
  offset: number;
  codePoint: number;
  /** What `'translit'` would write for it. It is absent where that has only a question mark to give. */
  substitute?: string;
}

/** Gives the text that stands for a character under `'translit'`, as it would be read back. */
function transliterator(encoding: string, options: EncodeOptions): (codePoint: number) => string | undefined {
  const { charset, mode } = writingOf(encoding, { ...options, unmappable: 'translit', addBOM: false });
  const writer = new Channel(undefined, { charset, mode: mode | Mode.Fail });
  const reader = new Channel({ charset, mode: mode & Mode.AnyCharset }, undefined);
  const known = new Map<number, string | undefined>();
  const transliterate = (character: string): string | undefined => {
    try {
      return reader.decode(writer.encode(character, true), true);
    } catch (error) {
      if (error instanceof ConversionError) return undefined;
      throw error;
    }
  };
  return (codePoint) => {
    if (!known.has(codePoint)) known.set(codePoint, transliterate(String.fromCodePoint(codePoint)));
    return known.get(codePoint);
  };
}

/** Each character that the charset lacks, in order. With `exact`, also each that would be read back as another. */
export function findUnmappable(text: string, encoding: string, options?: EncodeOptions | null): UnmappableCharacter[] {
  const input = toText(text, 'text');
  const lenient = { ...toOptions(options), fatal: false };
  const offsets: number[] = [];
  const note = ({ offset }: { offset: number }): string => (offsets.push(offset), '');
  new Channel(undefined, writingOf(encoding, { ...lenient, unmappable: note })).encode(input, true);
  const substituteFor = transliterator(encoding, lenient);
  return offsets.map((offset) => {
    const codePoint = input.codePointAt(offset) as number;
    const substitute = substituteFor(codePoint);
    return substitute === undefined ? { offset, codePoint } : { offset, codePoint, substitute };
  });
}
