import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { DeclarationEditor, DeclarationError } from '../../declarations/editor';
import type { Origin } from '../judge/origin';
import { readerOf, writerOf, type Plan } from '../plan';
import type { Source } from '../read/input';
import { Refusal } from '../refusal';
import { asRecords, Unblocker, withLineEnds } from './lines';
import { inJoinedFiles, inRecords, piecesOf, type Piece } from './pieces';
import { Runs } from './runs';

type Chunks = Iterable<Buffer>;

const NOTHING = Buffer.alloc(0);
const RECORDS_AT_ONCE = 1024;

/** One input on its way to the target encoding, with its BOM, its declaration and its lines seen to. */
export class Conversion {
  /** After `chunks` has ended: what the user should know about the output. */
  notes: string[] = [];
  /** After `chunks` has ended: whether the input starts with a BOM. */
  sawBom = false;

  readonly #source: Source;
  readonly #origin: Origin;
  readonly #plan: Plan;

  constructor(source: Source, origin: Origin, plan: Plan) {
    this.#source = source;
    this.#origin = origin;
    this.#plan = plan;
  }

  /** The output, in chunks that are valid until the next. Throws a `Refusal` where the plan allows no loss. */
  chunks(): Chunks {
    const plan = this.#plan;
    const { recordLength } = plan;
    const makesRecords = writerOf(plan).charset.isEbcdic;
    this.notes = [];
    let chunks: Chunks = this.#converted(makesRecords ? undefined : recordLength);
    if (this.#changesCharset() && !plan.keepsDeclaration) chunks = this.#redeclared(chunks);
    if (plan.eol) chunks = withLineEnds(chunks, plan);
    if (recordLength && makesRecords) chunks = asRecords(chunks, recordLength, plan);
    return this.#withBom(chunks);
  }

  #changesCharset(): boolean {
    const { encoding, isMixed, wide } = this.#origin;
    const [from, to] = [readerOf(encoding, this.#plan).charset, writerOf(this.#plan).charset];
    return Boolean(isMixed || wide) || from.name.toLowerCase() !== to.name.toLowerCase();
  }

  *#withBom(chunks: Chunks): Generator<Buffer, void> {
    const writing = writerOf(this.#plan);
    const { bom } = this.#plan;
    let isAtStart = writing.charset.isUnicode;
    for (const chunk of chunks) {
      if (isAtStart && (chunk.length > 0 || this.sawBom)) {
        isAtStart = false;
        const isWanted = bom === 'keep' ? this.sawBom || writing.charset.writesBom : bom === 'add';
        if (isWanted) yield new Channel(undefined, writing).encode('\ufeff', true);
      }
      yield chunk;
    }
  }

  *#redeclared(chunks: Chunks): Generator<Buffer, void> {
    const { to, dialect, swapLfNl } = this.#plan;
    const editor = new DeclarationEditor(to, { dialect, swapLfNl, fileName: this.#source.fileName });
    const pass = (chunk: Buffer, isLast: boolean): Buffer => {
      const parts = editor.pass(chunk, isLast);
      return parts.length === 1 && parts[0] === chunk ? chunk : Buffer.concat(parts);
    };
    try {
      for (const chunk of chunks) yield pass(chunk, false);
      yield pass(NOTHING, true);
    } catch (error) {
      if (!(error instanceof DeclarationError)) throw error;
      const { name } = readerOf(this.#origin.encoding, this.#plan).charset;
      const advice = 'To convert it all the same, and mend it yourself, add --keep-declaration.';
      throw new Refusal(error.message, { status: 'failed', encoding: name, advice });
    }
    if (editor.note) this.notes.unshift(editor.note);
  }

  *#converted(recordLength: number | undefined): Generator<Buffer, void> {
    const plan = this.#plan;
    const runs = new Runs(this.#source, this.#origin, plan, () => (this.sawBom = true));
    let pieces: Iterable<Piece> = piecesOf(this.#source, this.#origin, plan);
    if (plan.stripsInnerBoms && !recordLength) pieces = inJoinedFiles(pieces, plan);
    if (!recordLength) {
      for (const piece of pieces) yield* runs.convert(piece);
      yield runs.end();
    } else {
      const lines = new Unblocker(plan);
      let count = 0;
      for (const piece of inRecords(pieces, recordLength)) {
        for (const output of runs.convert(piece)) lines.add(output);
        if (piece.ends) lines.endRecord();
        if (++count % Math.ceil(RECORDS_AT_ONCE / (1 + (recordLength >> 8))) === 0) yield lines.take();
      }
      const rest = runs.position % recordLength;
      lines.add(runs.end());
      if (rest > 0) lines.endRecord();
      if (rest > 0) this.notes.push(`Its last record has only ${rest} of ${recordLength} bytes.`);
      yield lines.take();
    }
    if (runs.wasLossy) this.notes.push('Some characters were replaced or dropped, as asked.');
  }
}
