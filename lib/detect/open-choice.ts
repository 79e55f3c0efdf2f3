// A single-byte charset that a stream is being read in, while others would have given the same text so far.
import { binding } from '../backend/binding';
import { succeeded } from '../backend/report';
import { NO_BYTES } from '../base/arguments';
import { decodeWhole } from '../codec/whole';
import type { Hints } from './options';
import { writeHints } from './wire';

export class OpenChoice {
  /** The byte values that have been read. Those of ASCII are the same in every charset that could follow. */
  readonly #isRead = new Uint8Array(256).fill(1, 0, 0x80);
  readonly #hints: Hints;
  #encoding = '';
  #language: string | undefined;

  constructor(hints: Hints) {
    this.#hints = hints;
  }

  /** Whether the text so far would have been the same in this encoding. */
  allows(encoding: string): boolean {
    const values = Uint8Array.of(0x20, 0x61, ...this.#values());
    return decodeWhole(values, encoding) === decodeWhole(values, this.#encoding);
  }

  /** Notes that `bytes` are read in an encoding. Returns whether another that suits the language reads all alike. */
  staysOpen(bytes: Uint8Array, encoding: string, language: string | undefined): boolean {
    for (const byte of bytes) this.#isRead[byte] = 1;
    [this.#encoding, this.#language] = [encoding, language];
    return this.#countAlike().likely > 0;
  }

  /** How many of the bytes come before the first that the charsets which are left disagree on. */
  agreedLength(bytes: Uint8Array): number {
    const isRead = this.#isRead;
    for (let at = 0; at < bytes.length; at++) {
      if (isRead[bytes[at]]) continue;
      if (this.#countAlike(bytes[at]).all < this.#countAlike().all) return at;
      isRead[bytes[at]] = 1;
    }
    return bytes.length;
  }

  #values(): number[] {
    return [...this.#isRead.keys()].filter((value) => value >= 0x80 && this.#isRead[value]);
  }

  #countAlike(...more: number[]): { all: number; likely: number } {
    const hints = writeHints({ ...this.#hints, language: this.#language }, NO_BYTES);
    const answer = binding.countAlikeCharsets(Uint8Array.of(...this.#values(), ...more), this.#encoding, hints);
    const [all, likely] = succeeded(answer).split('\t').map(Number);
    return { all, likely };
  }
}
