// Bytes on every host. Where there is no Buffer, what is typed as one here is a plain Uint8Array, so code that runs in
// browsers may return it but use only a Uint8Array's methods on it.
import type { Buffer } from 'node:buffer';
import { HostBuffer } from './host';

/**
 * A Buffer that is not in shared memory, which the types of `Response` and `Blob` insist on. It is `Buffer<ArrayBuffer>`,
 * spelled so that older types of Node, whose Buffer has no parameter, accept it too.
 */
export type OutputBuffer = ReturnType<typeof Buffer.alloc>;

/** The bytes may hold anything, and may share their ArrayBuffer with others. */
export const allocate: (length: number) => OutputBuffer = HostBuffer?.allocUnsafe ?? allocateZeros;

/** The bytes may hold anything, but have an ArrayBuffer to themselves, which can be transferred. */
export const allocateAlone: (length: number) => OutputBuffer = HostBuffer?.allocUnsafeSlow ?? allocateZeros;

export function allocateZeros(length: number): OutputBuffer {
  return HostBuffer ? HostBuffer.alloc(length) : (new Uint8Array(length) as OutputBuffer);
}

export function copyOf(bytes: ArrayLike<number>): OutputBuffer {
  const copy = allocate(bytes.length);
  if (bytes.length > 0) copy.set(bytes);
  return copy;
}

export function concat(parts: readonly Uint8Array[], allocateWhole = allocate): OutputBuffer {
  const whole = allocateWhole(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    if (part.length > 0) whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** One character for each unit. */
export function fromCharCodes(units: Uint8Array | Uint16Array): string {
  const MOST_ARGUMENTS = 4096;
  let text = '';
  for (let at = 0; at < units.length; at += MOST_ARGUMENTS) {
    text += String.fromCharCode.apply(null, units.subarray(at, at + MOST_ARGUMENTS) as unknown as number[]);
  }
  return text;
}

/** Each byte as the character of its number. */
export function latin1Text(bytes: Uint8Array): string {
  if (!HostBuffer || bytes.length === 0) return fromCharCodes(bytes);
  return HostBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/** The low byte of each unit. */
export function latin1Bytes(text: string): OutputBuffer {
  if (HostBuffer) return HostBuffer.from(text, 'latin1');
  return Uint8Array.from({ length: text.length }, (_, at) => text.charCodeAt(at)) as OutputBuffer;
}
