import type { Buffer } from 'node:buffer';

export interface ConversionFault {
  code: 'EILSEQ' | 'EINVAL';
  encoding: string;
  offset: number;
  bytes?: Buffer | undefined;
  codePoint?: number | undefined;
}

/** Input that cannot be converted, under the `'throw'` policy. */
export class ConversionError extends Error {
  /** `EINVAL` if the input ends inside a character, and else `EILSEQ`. */
  readonly code: 'EILSEQ' | 'EINVAL';
  /** The charset that the bytes are invalid in, or that lacks the character. */
  readonly encoding: string;
  /** From the start of the stream: bytes of the input, or UTF-16 units if that is a string. */
  readonly offset: number;
  /** The invalid bytes. */
  declare readonly bytes?: Buffer;
  /** The unmappable character. */
  declare readonly codePoint?: number;
  /** From `decodeRecords` and `encodeRecords`: where the fault is. Both count from 0. */
  declare readonly record?: number;
  declare readonly field?: number;

  constructor(message: string, fault: ConversionFault) {
    super(message);
    this.code = fault.code;
    this.encoding = fault.encoding;
    this.offset = fault.offset;
    if (fault.bytes !== undefined) this.bytes = fault.bytes;
    if (fault.codePoint !== undefined) this.codePoint = fault.codePoint;
  }

  static {
    Object.defineProperty(this.prototype, 'name', { value: 'ConversionError', writable: true, configurable: true });
  }
}
