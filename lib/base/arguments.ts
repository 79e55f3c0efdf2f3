// Checks arguments without `instanceof`, which fails across realms and can be forged.
import { invalidType } from './errors';
import { isAnyArrayBuffer } from './host';

/** Any view or buffer, from any realm. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

function getterOf<T>(prototype: object, key: PropertyKey): (this: unknown) => T {
  return Object.getOwnPropertyDescriptor(prototype, key)?.get as (this: unknown) => T;
}

function viewGetters(prototype: object): (view: unknown) => Uint8Array {
  const buffer = getterOf<ArrayBufferLike>(prototype, 'buffer');
  const byteOffset = getterOf<number>(prototype, 'byteOffset');
  const byteLength = getterOf<number>(prototype, 'byteLength');
  return (view) => new Uint8Array(buffer.call(view), byteOffset.call(view), byteLength.call(view));
}

const typedArrayPrototype = Object.getPrototypeOf(Uint8Array.prototype) as object;
const typedArrayName = getterOf<string | undefined>(typedArrayPrototype, Symbol.toStringTag);
const typedArrayLength = getterOf<number>(typedArrayPrototype, 'length');
const bytesOfTypedArray = viewGetters(typedArrayPrototype);
const bytesOfDataView = viewGetters(DataView.prototype);

export const NO_BYTES = new Uint8Array(0);

export function isUint8Array(value: unknown): value is Uint8Array {
  return typedArrayName.call(value) === 'Uint8Array';
}

/** The true length, whatever a subclass or a property of its own says. */
export function lengthOf(bytes: Uint8Array): number {
  return typedArrayLength.call(bytes);
}

/** Likewise for `subarray`. */
export function partOf(bytes: Uint8Array, start: number, length: number): Uint8Array {
  return length === lengthOf(bytes) ? bytes : bytesOfTypedArray(bytes).subarray(start, start + length);
}

/** The same memory as a Uint8Array. A detached buffer, or a view that its buffer has shrunk away from, is empty. */
export function toBytes(value: unknown, name: string): Uint8Array {
  if (isUint8Array(value)) return value;
  if (!ArrayBuffer.isView(value) && !isAnyArrayBuffer(value)) {
    throw invalidType(name, 'an ArrayBuffer, a SharedArrayBuffer or a view of one, such as a Buffer', value);
  }
  try {
    if (!ArrayBuffer.isView(value)) return new Uint8Array(value);
    return typedArrayName.call(value) ? bytesOfTypedArray(value) : bytesOfDataView(value);
  } catch {
    return NO_BYTES;
  }
}

export function toText(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalidType(name, 'a string', value);
  return value;
}

const NO_OPTIONS = Object.freeze({});

/** Null and undefined are no options, as in WebIDL. */
export function toOptions<Options extends object>(value: Options | null | undefined): Partial<Options> {
  if (value === undefined || value === null) return NO_OPTIONS;
  if (typeof value !== 'object' && typeof value !== 'function') throw invalidType('options', 'an object', value);
  return value;
}
