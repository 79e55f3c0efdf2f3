// What one pass over an input keeps of it, so that it can be asked about many times.
import { binding } from '../backend/binding';
import { succeeded } from '../backend/report';
import { NO_BYTES } from '../base/arguments';
import { allocate, latin1Bytes } from '../base/bytes';
import { HEAD_LENGTH } from './declared-charset';
import type { Detection, SampleLine } from './detection';
import { narrowingOf, type DetectOptions, type Hints } from './options';
import { readDetection, readLineGroups, writeHints } from './wire';

export type { SampleLine };

/** Plain data of a bounded size, which does not depend on how the input was cut into chunks. */
export interface Evidence {
  readonly size: number;
  /** The first bytes, as many as a declaration may need. */
  readonly head: Uint8Array;
  /** No byte is above 0x7F. */
  readonly isAscii: boolean;
  /** All of it is valid UTF-8, as ASCII is. */
  readonly isUtf8: boolean;
  /** What the core keeps of an input that is longer than its head. A shorter one is only surveyed when it is asked about. */
  readonly packed?: Uint8Array;
  /** If the input was put together from lines of another, those lines with their places there. */
  readonly lines?: SampleLine[];
}

/** The numbers of `formOf` in src-native/calls/detection.h. */
const formOf = (form: number): Pick<Evidence, 'isAscii' | 'isUtf8'> => ({ isAscii: form === 0, isUtf8: form <= 1 });

export class EvidenceCollector {
  #size = 0;
  /** It may have room to spare. */
  #head: Uint8Array = NO_BYTES;
  #handle: object | undefined;

  /** The chunk may be reused as soon as this returns. */
  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (!this.#handle && this.#size + bytes.length > HEAD_LENGTH) {
      this.#handle = succeeded(binding.openCollector());
      succeeded(binding.writeCollector(this.#head.subarray(0, this.#size), this.#handle));
    }
    if (this.#size < HEAD_LENGTH) this.#keep(bytes.subarray(0, HEAD_LENGTH - this.#size));
    if (this.#handle) succeeded(binding.writeCollector(bytes, this.#handle));
    this.#size += bytes.length;
  }

  /** The evidence of what has been written so far. */
  peek(): Evidence {
    return this.#evidence(false);
  }

  /** Returns the evidence of all that was written, and starts afresh. */
  end(): Evidence {
    const evidence = this.#evidence(true);
    [this.#size, this.#head, this.#handle] = [0, NO_BYTES, undefined];
    return evidence;
  }

  #keep(part: Uint8Array): void {
    const length = this.#size + part.length;
    if (length > this.#head.length) {
      const larger = allocate(Math.min(Math.max(length, 2 * this.#head.length), HEAD_LENGTH));
      larger.set(this.#head);
      this.#head = larger;
    }
    this.#head.set(part, this.#size);
  }

  #evidence(isLast: boolean): Evidence {
    const [size, head] = [this.#size, this.#head.subarray(0, this.#size)];
    if (!this.#handle) return { size, head, ...formOf(succeeded(binding.formOfBytes(head))) };
    const answer = succeeded(binding.packEvidence(this.#handle, Number(isLast)));
    return { size, head, ...formOf(answer.charCodeAt(0)), packed: latin1Bytes(answer.slice(1)) };
  }
}

export function evidenceOf(bytes: Uint8Array): Evidence {
  const collector = new EvidenceCollector();
  collector.write(bytes);
  return collector.end();
}

/** The first two arguments of the core's calls. */
export function inputOf({ head, packed }: Pick<Evidence, 'head' | 'packed'>): [input: Uint8Array, isPacked: number] {
  return packed ? [packed, 1] : [head, 0];
}

/** Without `packed`, `head` is the whole input, of any length. */
export function detectWith(evidence: Pick<Evidence, 'head' | 'packed'>, hints: Hints): Detection {
  return readDetection(succeeded(binding.detect(...inputOf(evidence), writeHints(hints, evidence.head))), hints);
}

export function detectFrom(evidence: Evidence, options?: DetectOptions | null): Detection {
  return detectWith(evidence, narrowingOf(options));
}

/** The sampled lines that are not plain ASCII, in order. Each byte value of the input is in one of them. */
export function sampleLinesOf(evidence: Evidence): SampleLine[] {
  if (evidence.isAscii) return [];
  return evidence.lines ?? readLineGroups(succeeded(binding.sampleLines(...inputOf(evidence))))[0].lines;
}
