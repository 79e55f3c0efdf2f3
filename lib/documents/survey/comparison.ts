// Tries conversions on an input as it passes. Each gives up at the first fault or difference.
import { NO_BYTES } from '../../base/arguments';
import { concat, copyOf } from '../../base/bytes';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import type { Reading, Writing } from '../../codec/options';
import { ReusedBuffer } from '../input/reused-buffer';
import { sameBytes } from '../input/same-bytes';

/** What a chunk becomes. It may throw a `ConversionError`. */
export type Step = (chunk: Uint8Array, isLast: boolean) => Uint8Array;

export const asItIs: Step = (chunk) => chunk;

export function converting(reading: Reading, writing: Writing): Step {
  const [channel, buffer] = [new Channel(reading, writing), new ReusedBuffer()];
  return (chunk, isLast) => buffer.convert(channel, chunk, isLast);
}

export function orFault<Result>(work: () => Result): Result | ConversionError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}

/** Whether a step succeeds on all of an input. */
export class Validation {
  fault: ConversionError | undefined;

  constructor(readonly step: Step) {}

  write(chunk: Uint8Array, isLast = false): void {
    const result = this.fault ?? orFault(() => this.step(chunk, isLast));
    if (result instanceof ConversionError) this.fault = result;
  }

  end(): boolean {
    this.write(NO_BYTES, true);
    return !this.fault;
  }
}

/** Whether two steps both succeed on all of an input, and give the same bytes. */
export class Comparison {
  readonly #steps: Step[];
  /** What each has given, and the other not yet. */
  #ahead: Uint8Array[] = [NO_BYTES, NO_BYTES];
  #isSame = true;

  constructor(one: Step, other: Step) {
    this.#steps = [one, other];
  }

  write(chunk: Uint8Array, isLast = false): void {
    this.#isSame &&= orFault(() => this.#compare(chunk, isLast)) === true;
  }

  end(): boolean {
    this.write(NO_BYTES, true);
    return this.#isSame && this.#ahead.every((rest) => rest.length === 0);
  }

  #compare(chunk: Uint8Array, isLast: boolean): boolean {
    const [one, other] = this.#steps.map((step, side) => {
      const output = step(chunk, isLast);
      return this.#ahead[side].length > 0 ? concat([this.#ahead[side], output]) : output;
    });
    const length = Math.min(one.length, other.length);
    if (!sameBytes(one.subarray(0, length), other.subarray(0, length))) return false;
    this.#ahead = [copyOf(one.subarray(length)), copyOf(other.subarray(length))];
    return true;
  }
}
