import { Buffer } from 'node:buffer';
import type { Allocate } from '../../codec/channel';

/** Hands out the same memory each time, so that a stream of any length makes no garbage. */
export function reusedBuffer(): Allocate {
  let memory = Buffer.alloc(0);
  return (length) => {
    if (length > memory.length) memory = Buffer.allocUnsafe(length + (length >> 2));
    return memory.subarray(0, length);
  };
}
