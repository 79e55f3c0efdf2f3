// Finds out whether an input is partly UTF-16 and partly eight-bit text.
import { NO_BYTES } from '../../base/arguments';
import { concat } from '../../base/bytes';
import { decodeWhole } from '../../codec/whole';
import { WidthCutter, type ByteOrder, type Stretch } from '../input/widths';
import { Sampler, type Sample } from './sample';

export interface TwoWidths {
  order: ByteOrder;
  /** The start of the UTF-16. */
  wideHead: Uint8Array;
  narrow: Sample;
}

const WIDE_HEAD = 4096;

/** Reads an input on the assumption that its UTF-16 has one byte order. */
class Attempt {
  /** How often the width changes within a line. It is infinite once the assumption has failed. */
  roughness = 0;
  readonly #order: ByteOrder;
  readonly #cutter: WidthCutter;
  #narrow: Sampler | undefined;
  #wideHead: Uint8Array = NO_BYTES;
  #hasWide = false;
  #last: { isWide: boolean; endsLine: boolean } | undefined;

  constructor(order: ByteOrder) {
    this.#order = order;
    this.#cutter = new WidthCutter(order);
  }

  /** For eight-bit text that came before the first block, of which only the start is known. */
  skipNarrow(start: Uint8Array): void {
    this.#cutter.skipNarrow();
    this.#add({ bytes: start, isWide: false });
  }

  write(block: Uint8Array, isLast: boolean): void {
    if (this.roughness === Infinity) return;
    for (const stretch of this.#cutter.cut(block, isLast)) {
      if (this.#add(stretch)) continue;
      this.roughness = Infinity;
      return;
    }
  }

  end(): TwoWidths | undefined {
    this.write(NO_BYTES, true);
    if (!this.#narrow || !this.#hasWide) this.roughness = Infinity;
    const narrow = this.#narrow?.end();
    return narrow && this.roughness < Infinity ? { order: this.#order, wideHead: this.#wideHead, narrow } : undefined;
  }

  /** False if the stretch is not text in this order. */
  #add({ bytes, isWide }: Stretch): boolean {
    if (isWide && bytes.length % 2 === 1) return false;
    const text = isWide ? decodeWhole(bytes, this.#order, { stripBOM: false }) : '';
    // Text in the other order has U+0A00 at the end of each line.
    if (/[\0-\x06\x0e-\x19\x1c-\x1f\u0a00\ufffe\uffff]/.test(text)) return false;
    // Line feeds and ideographs prove nothing, since eight-bit text with a NUL after each line reads as those.
    this.#hasWide ||= /[\r -~]\n|[ -~]{4}|[\u0370-\u08ff\u0e00-\u0eff\u3001-\u30ff]{3}|^\ufeff/.test(text);
    if (!isWide) (this.#narrow ??= new Sampler()).write(bytes);
    else if (this.#wideHead.length < WIDE_HEAD) this.#wideHead = concat([this.#wideHead, bytes.subarray(0, WIDE_HEAD)]);
    if (this.#last && this.#last.isWide !== isWide && !this.#last.endsLine) this.roughness++;
    this.#last = { isWide, endsLine: isWide ? text.endsWith('\n') : bytes.at(-1) === 0x0a };
    return true;
  }
}

export class TwoWidthsProbe {
  #attempts: Attempt[] | undefined;
  #isAtStart = true;
  #hasNul = false;

  /**
   * The work starts at the first NUL, so that ordinary text costs only the search for one. With `isThorough` it starts
   * at once, and the sample of the eight-bit part is then good enough to guess from.
   */
  constructor(readonly isThorough: boolean) {}

  write(block: Uint8Array, head: Uint8Array): void {
    this.#hasNul ||= block.includes(0);
    if (!this.#attempts && (this.isThorough || this.#hasNul)) {
      this.#attempts = [new Attempt('utf-16le'), new Attempt('utf-16be')];
      if (!this.#isAtStart) for (const attempt of this.#attempts) attempt.skipNarrow(head);
    }
    this.#isAtStart = false;
    for (const attempt of this.#attempts ?? []) attempt.write(block, false);
  }

  end(): TwoWidths | undefined {
    if (!this.#attempts || !this.#hasNul) return undefined;
    const [little, big] = this.#attempts.map((attempt) => attempt.end());
    // Between eight-bit lines, either order may pass for the other, one byte on.
    return this.#attempts[1].roughness < this.#attempts[0].roughness ? big : little;
  }
}
