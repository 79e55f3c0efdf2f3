import { Buffer } from 'node:buffer';
import { NO_BYTES, toBytes, type Bytes } from '../base/arguments';
import { core } from '../backend';
import { HEAD_LENGTH } from '../declarations/declaration';
import { declaredCharset } from './declared-charset';
import { toDetection, type Detection } from './detection';
import { narrowingOf, type DetectOptions, type Narrowing } from './options';

export type { Detection, DetectOptions };

/** Gives the answer of `detect` for an input that comes in chunks, in constant memory. */
export class Detector {
  readonly #narrowing: Narrowing;
  #handle: object | undefined;
  #head: Uint8Array = NO_BYTES;

  constructor(options?: DetectOptions | null) {
    this.#narrowing = narrowingOf(options);
  }

  /** The chunk may be reused as soon as this returns. */
  write(bytes: Bytes): void {
    const chunk = toBytes(bytes, 'bytes');
    if (chunk.length === 0) return;
    const room = HEAD_LENGTH - this.#head.length;
    if (room > 0) this.#head = Buffer.concat([this.#head, chunk.subarray(0, room)]);
    core.writeDetector((this.#handle ??= core.openDetector()), chunk);
  }

  /** Judges all that was written, and starts afresh. */
  end(): Detection {
    const { candidates, language } = this.#narrowing;
    const handle = this.#handle ?? core.openDetector();
    const declared = declaredCharset(this.#head);
    this.#handle = undefined;
    this.#head = NO_BYTES;
    return toDetection(core.endDetector(handle, candidates, language, declared));
  }
}
