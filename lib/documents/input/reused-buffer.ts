import { allocate } from '../../base/bytes';
import type { Allocate } from '../../codec/channel';

/** Hands out the same memory each time, so that a stream of any length makes no garbage. */
export function reusedBuffer(): Allocate {
  let memory = allocate(0);
  return (length) => {
    if (length > memory.length) memory = allocate(length + (length >> 2));
    return memory.subarray(0, length);
  };
}
