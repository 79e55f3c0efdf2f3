import { NO_BYTES } from '../base/arguments';

/** Gathers records end to end. Those that already lie so in a chunk are copied together. */
export class Block {
  /** Where each record starts in the input. */
  offsets: number[] = [];
  #bytes = NO_BYTES;
  #size = 0;
  #source: Uint8Array = NO_BYTES;
  #start = 0;
  #end = 0;

  /** Takes `length` bytes, of which the record may have fewer. The rest are `space`. */
  add(bytes: Uint8Array, start: number, end: number, length: number, space: number): void {
    if (bytes !== this.#source || start !== this.#end) {
      this.#copy(0, space);
      this.#source = bytes;
      this.#start = start;
    }
    this.#end = Math.min(end, start + length);
    if (end - start < length) this.#copy(length - (end - start), space);
  }

  /** Valid until the next `add`. */
  take(): Uint8Array {
    this.#copy(0, 0);
    const size = this.#size;
    this.#size = 0;
    this.offsets = [];
    return this.#bytes.subarray(0, size);
  }

  #copy(padding: number, space: number): void {
    const end = this.#size + this.#end - this.#start;
    if (end + padding > this.#bytes.length) {
      const grown = new Uint8Array(Math.max(end + padding, 2 * this.#bytes.length));
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    if (end > this.#size) this.#bytes.set(this.#source.subarray(this.#start, this.#end), this.#size);
    if (padding > 0) this.#bytes.fill(space, end, end + padding);
    this.#size = end + padding;
    this.#source = NO_BYTES;
    this.#start = this.#end = 0;
  }
}
