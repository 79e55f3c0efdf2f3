// The one pass that carries a verdict out.
import { cutFinderOf, cutMarksOf } from '../../codec/cuts';
import { encodeWhole } from '../../codec/whole';
import { streamOf, type Source } from '../input/source';
import type { Rewriting } from '../judge/verdict';
import { readerOf, UTF_8, writerOf } from '../options/settings';
import type { Change } from '../reports/report';
import { withLineEnds } from './lines';
import { mendedBlocksOf, type MendedBlock } from './mending';
import { PieceConverter } from './piece-converter';
import { asDeclared, inJoinedFiles, piecesOf, type Piece } from './pieces';
import { asLines, asRecords, convertedRecords, linesOf, longestIn } from './records';
import type { Sink } from './sink';
import { recounting, redeclaring, withBom, type Stage } from './stages';

type Chunks = Iterable<Uint8Array>;

/** A sink has been given so much output before it may take over. Undo and the search for mentions need to see that much. */
export const CONVERTED_HERE = 4 << 20;
const MOST_CHANGES = 100_000;
const MOST_DOUBTFUL = 100;

/** An input in UTF-8, with nothing else done to it. */
function plainUtf8({ origin, settings }: Pick<Rewriting, 'origin' | 'settings'>): Rewriting {
  const plain = { ...settings, to: 'utf-8', bom: 'strip', eol: undefined, repairs: false } as const;
  return { origin, settings: plain, records: {}, edit: undefined, hasSerializedPhp: false };
}

/** One input on its way to the target encoding. Its fields are final once the chunks have ended. */
export class Conversion {
  /** What the user should know about the output. */
  readonly notes: string[] = [];
  /** Of a repair: how many lines changed, in a dry run which, and those that it left. */
  readonly repairs = { count: 0, changes: [] as Change[], doubtful: [] as Change[] };

  readonly #source: Source;
  readonly #rewriting: Rewriting;
  /** In a repair it gives UTF-8. */
  readonly #converter: PieceConverter;
  readonly #stages: Stage[] = [];
  #written = 0;

  constructor(source: Source, rewriting: Rewriting) {
    this.#source = source;
    this.#rewriting = rewriting;
    this.#converter = new PieceConverter(source, rewriting.settings.repairs ? plainUtf8(rewriting) : rewriting);
  }

  /** Whether the input starts with a BOM. */
  get sawBom(): boolean {
    return this.#converter.sawBom;
  }

  /** Whether the output does. */
  get hasBom(): boolean {
    const { settings } = this.#rewriting;
    const { isUnicode, writesBom } = writerOf(settings).charset;
    return isUnicode && (settings.bom === 'keep' ? this.sawBom || writesBom : settings.bom === 'add');
  }

  /** The output, in chunks that are valid until the next. Throws `Refused` where the settings allow no loss. */
  *chunks(takeOver?: Sink['takeOver']): Generator<Uint8Array, void> {
    const [rewriting, notes] = [this.#rewriting, this.notes];
    const { settings, records, edit } = rewriting;
    const hasBom = (): boolean => this.hasBom;
    let chunks: Chunks;
    if (records.input) {
      const batches = convertedRecords(this.#source.chunks(), records.input, this.#converter, settings, notes);
      chunks = records.output ? asRecords(batches, records.output, settings) : asLines(batches, settings, notes);
    } else chunks = settings.repairs ? this.#mended() : this.#converted(takeOver);
    const apply = (stage: Stage | undefined): void => {
      if (!stage) return;
      this.#stages.push(stage);
      chunks = stage.over(chunks);
    };
    if (!(records.input && records.output)) {
      if (edit) apply(redeclaring(rewriting, this.#source.fileName, hasBom, notes));
      if (settings.eol) apply({ over: (text) => withLineEnds(text, settings), isIdle: () => false });
      apply(recounting(rewriting, notes));
      const { output } = records;
      if (output) {
        const over = (text: Chunks): Chunks => asRecords(linesOf(text, settings, longestIn(output)), output, settings);
        apply({ over, isIdle: () => false });
      }
    }
    for (const chunk of withBom(chunks, rewriting, hasBom, () => this.sawBom)) {
      this.#written += chunk.length;
      yield chunk;
    }
    if (this.#converter.wasLossy) notes.push('Some characters were replaced or dropped, as asked.');
  }

  #pieces(): Iterable<Piece> {
    const { origin, settings, isStream } = this.#rewriting;
    let pieces: Iterable<Piece> = piecesOf(this.#source.chunks(), origin, settings);
    if (isStream) pieces = asDeclared(pieces, settings, this.#source.fileName);
    return settings.stripsInnerBoms ? inJoinedFiles(pieces, settings) : pieces;
  }

  *#converted(takeOver?: Sink['takeOver']): Generator<Uint8Array, void> {
    const converter = this.#converter;
    const { origin, settings, keepsCodes } = this.#rewriting;
    const isPlain = !origin.isMixed && !origin.wide && !settings.stripsInnerBoms && !keepsCodes;
    for (const piece of this.#pieces()) {
      const mayHandOver = isPlain && this.#written >= CONVERTED_HERE && this.#stages.every((one) => one.isIdle());
      if (takeOver && mayHandOver && (yield* this.#handedOver(piece, takeOver))) break;
      yield* converter.convert(piece);
    }
    yield converter.end();
  }

  /** Converts a piece up to a cut, and offers all that follows to the sink. False if the piece has no cut. */
  *#handedOver({ bytes, encoding }: Piece, takeOver: NonNullable<Sink['takeOver']>): Generator<Uint8Array, boolean> {
    const [converter, { settings }] = [this.#converter, this.#rewriting];
    const [reading, writing] = [readerOf(encoding, settings), writerOf(settings)];
    const cut = cutFinderOf(reading, writing)?.(bytes, 0, converter.position) ?? -1;
    if (cut < 0) return false;
    yield* converter.convert({ bytes: bytes.subarray(0, cut), encoding, endsSegment: true });
    const cutMarks = cutMarksOf(reading, writing) ?? [];
    const { end, wasLossy } = takeOver({ start: converter.position, reading, writing, cutMarks });
    converter.skipTo(end, wasLossy);
    for (const rest of this.#source.chunks(end)) yield* converter.convert({ bytes: rest, encoding });
    return true;
  }

  #mended(): Chunks {
    const { settings } = this.#rewriting;
    const { repairs } = this;
    function* texts(blocks: Iterable<MendedBlock>): Generator<Uint8Array, void> {
      for (const { text, changes, doubtful } of blocks) {
        for (const change of changes) {
          if (++repairs.count <= MOST_CHANGES && settings.listsChanges) repairs.changes.push(change);
        }
        repairs.doubtful.push(...doubtful.slice(0, MOST_DOUBTFUL - repairs.doubtful.length));
        yield encodeWhole(text, 'utf-8');
      }
    }
    const source = streamOf(texts(mendedBlocksOf(this.#converted(), settings)));
    const rewriting = plainUtf8({ origin: { encoding: UTF_8 }, settings });
    return new Conversion(source, { ...rewriting, settings: { ...rewriting.settings, to: settings.to } }).chunks();
  }
}

/** The first line that a repair would change, and the doubtful ones before it. Throws `Refused`. */
export function findGarbled(
  source: Source,
  reading: Pick<Rewriting, 'origin' | 'settings'>,
): { first: Change | undefined; doubtful: Change[] } {
  const doubtful: Change[] = [];
  for (const block of mendedBlocksOf(new Conversion(source, plainUtf8(reading)).chunks(), reading.settings)) {
    if (block.changes.length > 0) return { first: block.changes[0], doubtful };
    doubtful.push(...block.doubtful.slice(0, MOST_DOUBTFUL - doubtful.length));
  }
  return { first: undefined, doubtful };
}
