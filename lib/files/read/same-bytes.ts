import { Buffer } from 'node:buffer';

/** Compares two streams, however each is cut into chunks. It stops reading at the first difference. */
export function sameBytes(one: Iterable<Buffer>, other: Iterable<Buffer>): boolean {
  const others = other[Symbol.iterator]();
  let ahead: Buffer = Buffer.alloc(0);
  const hasMore = (): boolean => {
    while (ahead.length === 0) {
      const next = others.next();
      if (next.done) return false;
      ahead = next.value;
    }
    return true;
  };
  try {
    for (let chunk of one) {
      while (chunk.length > 0) {
        if (!hasMore()) return false;
        const length = Math.min(chunk.length, ahead.length);
        if (chunk.compare(ahead, 0, length, 0, length) !== 0) return false;
        [chunk, ahead] = [chunk.subarray(length), ahead.subarray(length)];
      }
    }
    return !hasMore();
  } finally {
    others.return?.();
  }
}
