import { NO_BYTES } from '../../base/arguments';
import { concat } from '../../base/bytes';
import { EvidenceCollector, type Evidence } from '../../detect/evidence';
import { BLOCK_SIZE } from '../input/source';

/** What is kept of a text, to guess its encoding and to show it. */
export interface Sample {
  /** The first block. */
  head: Uint8Array;
  evidence: Evidence;
}

export class Sampler {
  head: Uint8Array = NO_BYTES;
  readonly #collector = new EvidenceCollector();

  write(bytes: Uint8Array): void {
    this.#collector.write(bytes);
    const room = BLOCK_SIZE - this.head.length;
    if (room > 0) this.head = concat([this.head, bytes.subarray(0, room)]);
  }

  end(): Sample {
    return { head: this.head, evidence: this.#collector.end() };
  }
}

export function sampleOf(bytes: Uint8Array): Sample {
  const sampler = new Sampler();
  sampler.write(bytes);
  return sampler.end();
}
