import { toBytes, type Bytes } from '../base/arguments';
import type { Detection } from './detection';
import { detectWith, EvidenceCollector } from './evidence';
import { narrowingOf, type DetectOptions, type Hints } from './options';

export type { Detection, DetectOptions };

/** Gives the answer of `detect` for an input that comes in chunks, in constant memory. */
export class Detector {
  readonly #hints: Hints;
  readonly #collector = new EvidenceCollector();

  constructor(options?: DetectOptions | null) {
    this.#hints = narrowingOf(options);
  }

  /** The chunk may be reused as soon as this returns. */
  write(bytes: Bytes): void {
    this.#collector.write(toBytes(bytes, 'bytes'));
  }

  /** Judges all that was written, and starts afresh. */
  end(): Detection {
    return detectWith(this.#collector.end(), this.#hints);
  }
}
