import { NO_BYTES, toBytes, type Bytes } from '../base/arguments';
import { core } from '../backend';
import { HEAD_LENGTH } from './declared-charset';
import type { Detection } from './detection';
import { narrowingOf, type DetectOptions, type Hints } from './options';
import { calls, readDetection, writeHints } from './wire';

export type { Detection, DetectOptions };

/** Gives the answer of `detect` for an input that comes in chunks, in constant memory. */
export class Detector {
  readonly #hints: Hints;
  #handle: object | undefined;
  #head: Uint8Array = NO_BYTES;
  #headLength = 0;

  constructor(options?: DetectOptions | null) {
    this.#hints = narrowingOf(options);
  }

  /** The chunk may be reused as soon as this returns. */
  write(bytes: Bytes): void {
    const chunk = toBytes(bytes, 'bytes');
    if (chunk.length === 0) return;
    if (this.#headLength < HEAD_LENGTH) this.#keepHead(chunk.subarray(0, HEAD_LENGTH - this.#headLength));
    core.writeDetector((this.#handle ??= core.openDetector()), chunk);
  }

  /** Judges all that was written, and starts afresh. */
  end(): Detection {
    const handle = this.#handle ?? core.openDetector();
    const hints = writeHints(this.#hints, this.#head.subarray(0, this.#headLength));
    this.#handle = undefined;
    this.#head = NO_BYTES;
    this.#headLength = 0;
    return readDetection(calls.endDetector(handle, hints), this.#hints);
  }

  #keepHead(part: Uint8Array): void {
    const length = this.#headLength + part.length;
    if (length > this.#head.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.#head.length));
      larger.set(this.#head);
      this.#head = larger;
    }
    this.#head.set(part, this.#headLength);
    this.#headLength = length;
  }
}
