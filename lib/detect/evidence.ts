// What one pass over an input keeps of it, so that it can be asked about many times.
import { concat, copyOf } from '../base/bytes';
import { decodeWhole } from '../codec/whole';
import { HEAD_LENGTH } from './declared-charset';
import { detect } from './detect';
import type { Detection } from './detection';
import type { DetectOptions } from './options';

/** Plain data, which does not depend on how the input was cut into chunks. */
export interface Evidence {
  readonly size: number;
  /** The first bytes, as many as a declaration may need. */
  readonly head: Uint8Array;
  /** No byte is above 0x7F. */
  readonly isAscii: boolean;
  /** All of it is valid UTF-8, as ASCII is. */
  readonly isUtf8: boolean;
  /** Only this folder looks inside. */
  readonly packed: Uint8Array;
}

/** A line without its line end, or a part of a long one. LF, CR and CR LF end a line. */
export interface SampleLine {
  /** From 1. */
  number: number;
  /** Where `bytes` start in the input. */
  offset: number;
  bytes: Uint8Array;
}

export function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    decodeWhole(bytes, 'utf-8', { fatal: true });
    return true;
  } catch {
    return false;
  }
}

export class EvidenceCollector {
  #chunks: Uint8Array[] = [];

  /** The chunk may be reused as soon as this returns. */
  write(bytes: Uint8Array): void {
    this.#chunks.push(copyOf(bytes));
  }

  /** Returns the evidence of all that was written, and starts afresh. */
  end(): Evidence {
    const packed = concat(this.#chunks.splice(0));
    const isAscii = packed.every((byte) => byte < 0x80);
    return { size: packed.length, head: packed.subarray(0, HEAD_LENGTH), isAscii, isUtf8: isValidUtf8(packed), packed };
  }
}

export function evidenceOf(bytes: Uint8Array): Evidence {
  const collector = new EvidenceCollector();
  collector.write(bytes);
  return collector.end();
}

export function detectFrom(evidence: Evidence, options?: DetectOptions | null): Detection {
  return detect(evidence.packed, options);
}

/** The sampled lines that are not plain ASCII, in order. */
export function sampleLinesOf({ packed }: Evidence): SampleLine[] {
  const lines: SampleLine[] = [];
  for (let offset = 0, number = 1; offset < packed.length; number++) {
    let [end, bits] = [offset, 0];
    while (end < packed.length && packed[end] !== 0x0a && packed[end] !== 0x0d) bits |= packed[end++];
    if (bits >= 0x80) lines.push({ number, offset, bytes: packed.subarray(offset, end) });
    offset = end + (packed[end] === 0x0d && packed[end + 1] === 0x0a ? 2 : 1);
  }
  return lines;
}
