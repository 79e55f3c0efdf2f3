// Looks through a whole file for what its start does not show.
import { isOddControl, NUL, SAUCE, sizeOf } from './byte-kinds';
import { hasOpening, LONGEST_OPENING } from './php-openings';

/** It means nothing for text in UTF-16 or UTF-32. */
export interface BodyFindings {
  /** The offset of the first binary data. */
  binaryAt: number | undefined;
  /** Whether the text may need a `LengthRecounter`. */
  hasSerializedPhp: boolean;
}

/** Binary data is a NUL that is followed, within `REACH` bytes, by this many different odd controls. */
const KINDS_OF_CONTROL = 4;
const REACH = 256;

/** The findings do not depend on how the bytes are cut into blocks. No block is kept. */
export class BodyScanner {
  #size = 0;
  /** The last bytes that were written. */
  #tail: Uint8Array = new Uint8Array(0);
  #hasSerializedPhp = false;
  #binaryAt: number | undefined;
  /** The offset of the NUL whose reach is being looked through, and the odd controls that were found in it. */
  #nulAt = -Infinity;
  #controls = 0;

  write(block: Uint8Array): void {
    if (this.#binaryAt === undefined) this.#findBinary(block);
    this.#hasSerializedPhp ||= hasOpening(block) || (this.#size > 0 && hasOpening(this.#joint(block)));
    this.#tail = lastOf(this.#tail, block, SAUCE.size);
    this.#size += block.length;
  }

  end(): BodyFindings {
    const isInSauce =
      this.#binaryAt !== undefined &&
      this.#binaryAt >= this.#size - SAUCE.size &&
      [...SAUCE.mark].every((letter, at) => this.#tail[at] === letter.charCodeAt(0));
    return { binaryAt: isInSauce ? undefined : this.#binaryAt, hasSerializedPhp: this.#hasSerializedPhp };
  }

  #joint(block: Uint8Array): Uint8Array {
    return lastOf(this.#tail, block.subarray(0, LONGEST_OPENING), 2 * LONGEST_OPENING);
  }

  #findBinary(block: Uint8Array): void {
    for (let at = 0; at < block.length;) {
      if (this.#size + at >= this.#nulAt + REACH) {
        at = block.indexOf(NUL, at);
        if (at < 0) return;
        this.#nulAt = this.#size + at;
        this.#controls = 0;
      }
      const end = Math.min(block.length, this.#nulAt + REACH - this.#size);
      for (; at < end; at++) if (isOddControl(block[at])) this.#controls |= 1 << block[at];
      if (sizeOf(this.#controls) >= KINDS_OF_CONTROL) {
        this.#binaryAt = this.#nulAt;
        return;
      }
    }
  }
}

/** A copy of the last bytes of two pieces. */
function lastOf(first: Uint8Array, second: Uint8Array, most: number): Uint8Array {
  const fromSecond = Math.min(most, second.length);
  const fromFirst = Math.min(most - fromSecond, first.length);
  const last = new Uint8Array(fromFirst + fromSecond);
  last.set(first.subarray(first.length - fromFirst));
  last.set(second.subarray(second.length - fromSecond), fromFirst);
  return last;
}
