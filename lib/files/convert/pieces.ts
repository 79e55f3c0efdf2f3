// Cuts an input into runs, each of which is read as a stream of its own.
import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { writingOf } from '../../codec/options';
import { runsOf as linesOf } from '../judge/mixed';
import type { Origin } from '../judge/origin';
import { stretchesOf } from '../judge/widths';
import { detected, readerOf, UTF_8, type Encoding, type Plan } from '../plan';
import type { Source } from '../read/input';

/** A piece of a run. A run also ends where the encoding changes. */
export interface Piece {
  bytes: Buffer;
  encoding: Encoding;
  /** The run ends with this piece. */
  ends?: 'record' | 'file' | undefined;
}

function* narrowPieces(source: Source, { encoding, isMixed }: Origin, plan: Plan): Generator<Piece, void> {
  if (!isMixed) for (const bytes of source.chunks()) yield { bytes, encoding };
  else {
    for (const { bytes, isUtf8 } of linesOf(source, readerOf(encoding, plan, 'replace'))) {
      if (bytes.length > 0) yield { bytes, encoding: isUtf8 ? UTF_8 : encoding };
    }
  }
}

export function* piecesOf(source: Source, origin: Origin, plan: Plan): Generator<Piece, void> {
  if (!origin.wide) return yield* narrowPieces(source, origin, plan);
  const encoding = detected(origin.wide);
  for (const { bytes, isWide } of stretchesOf(source, origin.wide)) {
    yield* isWide ? [{ bytes, encoding }] : narrowPieces({ isRereadable: true, chunks: () => [bytes] }, origin, plan);
  }
}

export function* inRecords(pieces: Iterable<Piece>, length: number): Generator<Piece, void> {
  let missing = length;
  for (const { bytes, encoding } of pieces) {
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + missing);
      at += part.length;
      missing = missing - part.length || length;
      yield { bytes: part, encoding, ends: missing === length ? 'record' : undefined };
    }
  }
}

/** The ways in which a BOM can stand among other characters, and the size of a code unit. */
function bomsOf(encoding: Encoding, plan: Plan): { boms: Buffer[]; unitSize: number } {
  const { name, unitSize, guessesOrder } = readerOf(encoding, plan).charset;
  if (!/^(?:utf-?(?:8|16|32)|ucs-?[24]|cesu|gb18030)/i.test(name)) return { boms: [], unitSize };
  const writing = writingOf(name, { dialect: encoding.dialect, addBOM: false, unmappable: 'skip' });
  const bom = new Channel(undefined, writing).encode('\ufeff', true);
  return { boms: bom.length === 0 ? [] : guessesOrder ? [bom, Buffer.from(bom).reverse()] : [bom], unitSize };
}

/** Ends a run before each BOM, which the next run then takes off. */
export function* inJoinedFiles(pieces: Iterable<Piece>, plan: Plan): Generator<Piece, void> {
  let held: Piece | undefined;
  let marks = { boms: [] as Buffer[], unitSize: 1 };
  for (const { bytes: more, encoding } of pieces) {
    if (held && held.encoding !== encoding) yield held;
    if (held?.encoding !== encoding) marks = bomsOf(encoding, plan);
    const bytes = held?.encoding === encoding ? Buffer.concat([held.bytes, more]) : more;
    const { boms, unitSize } = marks;
    const places = boms.flatMap((bom) => {
      const found = [];
      for (let at = bytes.indexOf(bom); at >= 0; at = bytes.indexOf(bom, at + 1))
        if (at % unitSize === 0) found.push(at);
      return found;
    });
    let start = 0;
    for (const at of places.sort((one, other) => one - other)) {
      yield { bytes: bytes.subarray(start, at), encoding, ends: 'file' };
      start = at;
    }
    // The last three bytes may start a BOM.
    const end = Math.max(start, Math.floor((bytes.length - 3) / unitSize) * unitSize);
    yield { bytes: bytes.subarray(start, end), encoding };
    held = { bytes: Buffer.from(bytes.subarray(end)), encoding };
  }
  if (held) yield held;
}
