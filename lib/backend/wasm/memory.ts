// Moves strings into and out of linear memory, in the fastest way that the host has.
import { fromCharCodes } from '../../base/bytes';
import { HostTextDecoder, NativeBuffer } from '../../base/host';

/** Up to this length, a call into the host costs more than the loop that it saves. */
const LONGEST_SHORT = 24;

export class Memory {
  readonly #memory: WebAssembly.Memory;
  readonly #utf16 = NativeBuffer
    ? undefined
    : HostTextDecoder && new HostTextDecoder('utf-16le', { ignoreBOM: true, fatal: true });
  readonly #utf8 = this.#utf16 && HostTextDecoder && new HostTextDecoder();
  #bytes = new Uint8Array(0);
  #units = new Uint16Array(0);
  #buffer: Buffer | undefined;

  constructor(memory: WebAssembly.Memory) {
    this.#memory = memory;
  }

  /** Good until the module runs again, since growing detaches it. */
  get bytes(): Uint8Array {
    this.#refresh();
    return this.#bytes;
  }

  view(address: number, size: number): Uint8Array {
    return this.bytes.subarray(address, address + size);
  }

  readText(address: number, length: number): string {
    this.#refresh();
    if (this.#buffer) return this.#buffer.toString('utf16le', address, address + 2 * length);
    const units = this.#units.subarray(address >> 1, (address >> 1) + length);
    try {
      if (this.#utf16 && length > LONGEST_SHORT) return this.#utf16.decode(units);
    } catch {
      // The text has escaped bytes, which are lone surrogates.
    }
    return fromCharCodes(units);
  }

  readAscii(address: number, length: number): string {
    this.#refresh();
    if (this.#buffer) return this.#buffer.toString('latin1', address, address + length);
    const bytes = this.view(address, length);
    return this.#utf8 && length > LONGEST_SHORT ? this.#utf8.decode(bytes) : fromCharCodes(bytes);
  }

  writeText(text: string, start: number, address: number, length: number): void {
    this.#refresh();
    if (this.#buffer && length > LONGEST_SHORT) {
      this.#buffer.write(text.slice(start, start + length), address, 2 * length, 'utf16le');
      return;
    }
    const units = this.#units;
    for (let at = 0, to = address >> 1; at < length; at++) units[to + at] = text.charCodeAt(start + at);
  }

  #refresh(): void {
    if (this.#bytes.length > 0) return;
    const { buffer } = this.#memory;
    this.#bytes = new Uint8Array(buffer);
    this.#units = new Uint16Array(buffer);
    this.#buffer = NativeBuffer?.from(buffer);
  }
}
