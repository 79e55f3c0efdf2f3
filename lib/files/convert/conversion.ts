import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import type { Source } from '../read/input';
import { reusedBuffer } from './reused-buffer';
// eslint-disable-next-line no-restricted-imports
import { DeclarationEditor } from '../../cli/text/declaration-editor';
import { refusalOf } from './faults';
import { Locator } from './locator';
import { runsOf, type Run } from '../judge/mixed';
import type { Origin } from '../judge/origin';
import { readerOf, UTF_8, writerOf, type Encoding, type Plan } from '../plan';

const NOTHING = Buffer.alloc(0);

/** One input on its way to the target encoding, with its BOM and its declaration seen to. */
export class Conversion {
  /** After `chunks` has ended: what the user should know about the output. */
  notes: string[] = [];
  /** After `chunks` has ended: whether the input starts with a BOM. */
  sawBom = false;

  readonly #source: Source;
  readonly #origin: Origin;
  readonly #plan: Plan;
  #wasLossy = false;

  constructor(source: Source, origin: Origin, plan: Plan) {
    this.#source = source;
    this.#origin = origin;
    this.#plan = plan;
  }

  /** The output, in chunks that are valid until the next. Throws a `Refusal` where the plan allows no loss. */
  *chunks(): Generator<Buffer, void> {
    const editor =
      this.#changesCharset() && !this.#plan.keepsDeclaration ? new DeclarationEditor(this.#plan) : undefined;
    let isAtStart = true;
    for (const output of this.#converted()) {
      if (isAtStart && (output.length > 0 || this.sawBom)) {
        isAtStart = false;
        yield this.#bom();
      }
      yield editor?.pass(output, false) ?? output;
    }
    if (editor) yield editor.pass(NOTHING, true);
    const loss = this.#wasLossy ? 'Some characters were replaced or dropped, as asked.' : undefined;
    this.notes = [editor?.note, loss].filter((note) => note !== undefined);
  }

  #changesCharset(): boolean {
    const { name } = readerOf(this.#origin.encoding, this.#plan).charset;
    return Boolean(this.#origin.isMixed) || name.toLowerCase() !== writerOf(this.#plan).charset.name.toLowerCase();
  }

  #bom(): Buffer {
    const writing = writerOf(this.#plan);
    const { bom } = this.#plan;
    const isWanted = bom === 'keep' ? this.sawBom || writing.charset.writesBom : bom === 'add';
    return isWanted && writing.charset.isUnicode ? new Channel(undefined, writing).encode('\ufeff', true) : NOTHING;
  }

  *#runs(): Generator<Run, void> {
    if (this.#origin.isMixed) yield* runsOf(this.#source, readerOf(this.#origin.encoding, this.#plan, 'replace'));
    else for (const bytes of this.#source.chunks()) yield { bytes, isUtf8: false };
  }

  #open(encoding: Encoding): { encoding: Encoding; channel: Channel } {
    const reading = { ...readerOf(encoding, this.#plan), onBom: () => (this.sawBom = true) };
    return { encoding, channel: new Channel(reading, writerOf(this.#plan)) };
  }

  *#converted(): Generator<Buffer, void> {
    const allocate = reusedBuffer();
    const main = this.#open(this.#origin.encoding);
    const utf8 = this.#origin.isMixed ? this.#open(UTF_8) : main;
    const locatorOf = (encoding: Encoding): Locator => new Locator(readerOf(encoding, this.#plan, 'replace'));
    // A file is read again to find the line of a fault. A pipe's lines are counted as they pass.
    const follower = this.#source.isRereadable ? undefined : locatorOf(main.encoding);
    let current = utf8;
    let [runStart, position] = [0, 0];

    const step = (bytes: Buffer, last: boolean): Buffer => {
      try {
        const output = current.channel.convert(bytes, last, allocate);
        position += bytes.length;
        follower?.advance(bytes);
        return output;
      } catch (error) {
        if (!(error instanceof ConversionError)) throw error;
        const rest = follower ? [bytes] : this.#source.chunks();
        throw refusalOf(error, (follower ?? locatorOf(current.encoding)).locate(runStart + error.offset, rest));
      }
    };
    for (const { bytes, isUtf8 } of this.#runs()) {
      const next = isUtf8 ? utf8 : main;
      if (next !== current) {
        yield step(NOTHING, true);
        [current, runStart] = [next, position];
        if (position > 0) current.channel.forgetBom();
      }
      yield step(bytes, false);
    }
    yield step(NOTHING, true);
    this.#wasLossy = main.channel.wasLossy || utf8.channel.wasLossy;
  }
}
