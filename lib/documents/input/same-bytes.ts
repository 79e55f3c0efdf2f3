import { HostBuffer } from '../../base/host';

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  return HostBuffer ? HostBuffer.compare(one, other) === 0 : one.every((byte, at) => byte === other[at]);
}
