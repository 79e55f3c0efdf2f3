import { Buffer } from 'node:buffer';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import type { Origin } from '../judge/origin';
import { readerOf, writerOf, type Encoding, type Plan } from '../plan';
import type { Source } from '../read/input';
import { refusalOf } from './faults';
import { Locator } from './locator';
import type { Piece } from './pieces';
import { reusedBuffer } from './reused-buffer';

const NOTHING = Buffer.alloc(0);

/** Whether the input is in the legacy charset that it is converted to. */
export function staysLegacy(origin: Origin, plan: Plan): boolean {
  const [from, to] = [readerOf(origin.encoding, plan).charset, writerOf(plan).charset];
  return from.index === to.index && !to.isUnicode && !origin.isMixed && !origin.wide;
}

/** Converts the runs of one input, and places a fault in the whole. */
export class Runs {
  /** How much of the input has been read. */
  position = 0;

  readonly #source: Source;
  readonly #plan: Plan;
  readonly #onBom: () => void;
  /** Writing such text again could swap a character's code for its duplicate, so it is only checked. */
  readonly #keepsBytes: boolean;
  readonly #allocate = reusedBuffer();
  readonly #channels = new Map<Encoding, Channel>();
  /** A file is read again to find the line of a fault. A pipe's lines are counted as they pass. */
  readonly #follower: Locator | undefined;
  #encoding: Encoding;
  #start = 0;

  constructor(source: Source, origin: Origin, plan: Plan, onBom: () => void) {
    this.#source = source;
    this.#plan = plan;
    this.#onBom = onBom;
    this.#encoding = origin.encoding;
    this.#keepsBytes = Boolean(plan.eol) && plan.invalid === 'throw' && staysLegacy(origin, plan);
    this.#follower = source.isRereadable ? undefined : this.#locator();
  }

  get wasLossy(): boolean {
    return [...this.#channels.values()].some(({ wasLossy }) => wasLossy);
  }

  *convert({ bytes, encoding, ends }: Piece): Generator<Buffer, void> {
    if (encoding !== this.#encoding) {
      if (this.position > this.#start) yield this.end();
      this.#encoding = encoding;
      // What appends UTF-16 may start it with a BOM. A line of UTF-8 that does so keeps it, as it would without --mixed.
      const isWide = readerOf(encoding, this.#plan).charset.unitSize > 1;
      if (this.position > 0 && !isWide && !this.#plan.stripsInnerBoms) this.#channel().forgetBom();
    }
    yield this.#step(bytes, ends !== undefined);
    if (ends === 'record') this.#channel().forgetBom();
  }

  end(): Buffer {
    return this.#step(NOTHING, true);
  }

  #locator(): Locator {
    return new Locator(readerOf(this.#encoding, this.#plan, 'replace'));
  }

  #channel(): Channel {
    const onBom = (): void => void (this.#start === 0 && this.#onBom());
    const open = (): Channel => new Channel({ ...readerOf(this.#encoding, this.#plan), onBom }, writerOf(this.#plan));
    const channel = this.#channels.get(this.#encoding) ?? open();
    this.#channels.set(this.#encoding, channel);
    return channel;
  }

  #step(bytes: Buffer, isLast: boolean): Buffer {
    try {
      const output = this.#channel().convert(bytes, isLast, this.#allocate);
      this.position += bytes.length;
      if (isLast) this.#start = this.position;
      this.#follower?.advance(bytes);
      return this.#keepsBytes ? bytes : output;
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      const rest = this.#follower ? [bytes] : this.#source.chunks();
      throw refusalOf(error, (this.#follower ?? this.#locator()).locate(this.#start + error.offset, rest));
    }
  }
}
