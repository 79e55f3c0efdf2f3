import type { Reading, Writing } from '../../codec/options';

/** The rest of an input, which needs nothing but a plain conversion. */
export interface PlainRest {
  /** Where it starts in the input, right after one of `cutMarks`. */
  start: number;
  reading: Reading;
  writing: Writing;
  /** After any of these the input may be cut, and each part converted by itself. */
  cutMarks: Uint8Array[];
}

/** Where the output of a rewrite goes. After a refusal, what it got is to be thrown away. */
export interface Sink {
  /** The bytes are valid only until this returns. */
  write(bytes: Uint8Array): void;
  /**
   * For a sink that has its own way to the input, and more cores. It converts and writes as much as it can, and returns
   * where it stopped: at a cut, and before any fault. The rewrite goes on from there.
   */
  takeOver?: ((rest: PlainRest) => { end: number; wasLossy: boolean }) | undefined;
}
