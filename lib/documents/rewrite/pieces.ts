// Cuts an input into segments, each of which is read as a stream of its own.
import { NO_BYTES } from '../../base/arguments';
import { concat, copyOf, latin1Text } from '../../base/bytes';
import { Channel } from '../../codec/channel';
import { writingOf } from '../../codec/options';
import { declarationIn, HEAD_LENGTH } from '../../detect/declared-charset';
import { stretchesOf } from '../input/widths';
import { readAsDeclared } from '../judge/declared';
import type { Origin } from '../judge/origin';
import { charsetOf, detected, keepsAscii, UTF_8, type Encoding, type Settings } from '../options/settings';
import { byCharset } from './mixed-lines';

/** A piece of a segment. A segment also ends where the encoding changes. */
export interface Piece {
  bytes: Uint8Array;
  encoding: Encoding;
  endsSegment?: boolean;
}

type Chunks = Iterable<Uint8Array>;

function* narrowPieces(chunks: Chunks, { encoding, isMixed }: Origin, settings: Settings): Generator<Piece, void> {
  if (!isMixed) for (const bytes of chunks) yield { bytes, encoding };
  else {
    for (const { bytes, isUtf8 } of byCharset(chunks, charsetOf(encoding, settings))) {
      if (bytes.length > 0) yield { bytes, encoding: isUtf8 ? UTF_8 : encoding };
    }
  }
}

export function* piecesOf(chunks: Chunks, origin: Origin, settings: Settings): Generator<Piece, void> {
  if (!origin.wide) return yield* narrowPieces(chunks, origin, settings);
  const encoding = detected(origin.wide);
  for (const { bytes, isWide } of stretchesOf(chunks, origin.wide)) {
    yield* isWide ? [{ bytes, encoding }] : narrowPieces([bytes], origin, settings);
  }
}

/** For a stream that was not surveyed. Its ASCII flows on, and what it has declared by then chooses the table for the rest. */
export function* asDeclared(
  pieces: Iterable<Piece>,
  settings: Settings,
  fileName: string | undefined,
): Generator<Piece, void> {
  let head: Uint8Array = NO_BYTES;
  let declared: Encoding | undefined;
  for (const { bytes, encoding } of pieces) {
    if (!declared) {
      head = concat([head, bytes.subarray(0, HEAD_LENGTH)]);
      if (!keepsAscii(charsetOf(encoding, settings))) declared = encoding;
      else if (head.length >= HEAD_LENGTH || /[\x80-\xff]/.test(latin1Text(head.subarray(-bytes.length)))) {
        declared = readAsDeclared({ encoding }, declarationIn(head, fileName), settings).encoding;
      }
    }
    yield { bytes, encoding: declared ?? encoding };
  }
}

/** The ways in which a BOM can stand among other characters, with a character for each byte. */
function bomsOf(encoding: Encoding, settings: Settings): string[] {
  const { name, guessesOrder } = charsetOf(encoding, settings);
  if (!/^(?:utf-?(?:8|16|32)|ucs-?[24]|cesu|gb18030)/i.test(name)) return [];
  const writing = writingOf(name, { dialect: encoding.dialect, addBOM: false, unmappable: 'skip' });
  const bom = latin1Text(new Channel(undefined, writing).encode('\ufeff', true));
  return bom === '' ? [] : guessesOrder ? [bom, [...bom].reverse().join('')] : [bom];
}

/** Ends a segment before each BOM, which the next one then takes off. */
export function* inJoinedFiles(pieces: Iterable<Piece>, settings: Settings): Generator<Piece, void> {
  let held: Piece | undefined;
  let boms: string[] = [];
  for (const { bytes: more, encoding } of pieces) {
    if (held && held.encoding !== encoding) yield held;
    if (held?.encoding !== encoding) boms = bomsOf(encoding, settings);
    const { unitSize } = charsetOf(encoding, settings);
    const bytes = held?.encoding === encoding ? concat([held.bytes, more]) : more;
    const text = boms.length > 0 ? latin1Text(bytes) : '';
    const places = boms.flatMap((bom) => {
      const found = [];
      for (let at = text.indexOf(bom); at >= 0; at = text.indexOf(bom, at + 1)) if (at % unitSize === 0) found.push(at);
      return found;
    });
    let start = 0;
    for (const at of places.sort((one, other) => one - other)) {
      yield { bytes: bytes.subarray(start, at), encoding, endsSegment: true };
      start = at;
    }
    // The last three bytes may start a BOM.
    const end = Math.max(start, Math.floor((bytes.length - 3) / unitSize) * unitSize);
    yield { bytes: bytes.subarray(start, end), encoding };
    held = { bytes: copyOf(bytes.subarray(end)), encoding };
  }
  if (held) yield held;
}
