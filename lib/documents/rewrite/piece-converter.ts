import { NO_BYTES } from '../../base/arguments';
import type { Charset } from '../../charsets/names';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import { ReusedBuffer } from '../input/reused-buffer';
import type { Source } from '../input/source';
import type { Rewriting } from '../judge/verdict';
import { charsetOf, readerOf, writerOf, type Encoding, type Settings } from '../options/settings';
import { refusalOf } from './faults';
import { Locator, type Location } from './locator';
import type { Piece } from './pieces';
import { Refused } from './refused';

/** Converts the segments of one input, and places a fault in the whole. */
export class PieceConverter {
  /** How much of the input has been read. */
  position = 0;
  /** Whether the input starts with a BOM, once some of it has been converted. */
  sawBom = false;
  encoding: Encoding;

  readonly #source: Source;
  readonly #settings: Settings;
  readonly #keepsCodes: boolean;
  readonly #buffer = new ReusedBuffer();
  readonly #channels = new Map<Encoding, Channel>();
  /** A file is read again to find the line of a fault. A pipe's lines are counted as they pass. */
  readonly #follower: Locator | undefined;
  #start = 0;
  #records = 0;

  constructor(source: Source, { origin, settings, keepsCodes = false }: Rewriting) {
    this.#source = source;
    this.#settings = settings;
    this.encoding = origin.encoding;
    this.#keepsCodes = keepsCodes;
    this.#follower = source.isRereadable ? undefined : this.#locator();
  }

  get charset(): Charset {
    return charsetOf(this.encoding, this.#settings);
  }

  get wasLossy(): boolean {
    return [...this.#channels.values()].some(({ wasLossy }) => wasLossy);
  }

  *convert({ bytes, encoding, endsSegment = false }: Piece): Generator<Uint8Array, void> {
    if (encoding !== this.encoding) {
      if (this.position > this.#start) yield this.end();
      this.encoding = encoding;
      // What appends UTF-16 may start it with a BOM. A line of UTF-8 that does so keeps it, as it would without --mixed.
      const keepsBom = this.position > 0 && this.charset.unitSize === 1 && !this.#settings.stripsInnerBoms;
      if (keepsBom) this.#channel().forgetBom();
    }
    const output = this.#step(bytes, endsSegment);
    this.#follower?.advance(bytes);
    yield output;
  }

  end(): Uint8Array {
    return this.#step(NO_BYTES, true);
  }

  /** Between segments: the next one is the middle of a text, and starts at `position`. */
  skipTo(position: number, wasLossy = false): void {
    this.position = this.#start = position;
    this.#channel().forgetBom();
    this.#channel().wasLossy ||= wasLossy;
  }

  /** A record is a segment, and counts as the line that it is to become. */
  convertRecord(bytes: Uint8Array, offset: number): Uint8Array {
    if (offset > 0) this.skipTo(offset);
    this.#records++;
    return this.#step(bytes, true);
  }

  #locator(): Locator {
    return new Locator(readerOf(this.encoding, this.#settings, 'replace'));
  }

  #channel(): Channel {
    let channel = this.#channels.get(this.encoding);
    if (!channel) {
      const onBom = (): void => void (this.sawBom ||= this.#start === 0);
      channel = new Channel({ ...readerOf(this.encoding, this.#settings), onBom }, writerOf(this.#settings));
      this.#channels.set(this.encoding, channel);
    }
    return channel;
  }

  #step(bytes: Uint8Array, isLast: boolean): Uint8Array {
    try {
      const output = this.#buffer.convert(this.#channel(), bytes, isLast);
      this.position += bytes.length;
      if (isLast) this.#start = this.position;
      return this.#keepsCodes ? bytes : output;
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
      throw new Refused(refusalOf(error, this.#locate(error.offset, bytes)));
    }
  }

  /** `offset` is within the segment, of which `bytes` are the latest. */
  #locate(offset: number, bytes: Uint8Array): Location {
    const inWhole = this.#start + offset;
    if (this.#records === 0) {
      return this.#follower?.locate(inWhole, [bytes]) ?? this.#locator().locate(inWhole, this.#source.chunks());
    }
    const { place, preview } = this.#locator().locate(offset, [bytes]);
    return { place: { ...place, line: this.#records, offset: inWhole }, preview };
  }
}
