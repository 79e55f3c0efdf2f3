import { concat, copyOf } from '../../base/bytes';

/** A block and its output stay in the second-level cache. */
export const BLOCK_SIZE = 128 * 1024;

/** Bytes that come in chunks. A chunk is valid only until the next one is asked for. */
export interface Source {
  /**
   * Whether each call of `chunks` starts again. Every chunk but the last then has `BLOCK_SIZE` bytes, so that nothing
   * depends on how the bytes arrived.
   */
  readonly isRereadable: boolean;
  readonly fileName?: string | undefined;
  readonly size?: number | undefined;
  /** Only a source that is rereadable can `start` anywhere but at its first byte. */
  chunks(start?: number): Iterable<Uint8Array>;
}

export function sourceOf(bytes: Uint8Array, fileName?: string): Source {
  function* chunks(start = 0): Generator<Uint8Array, void> {
    for (let at = start; at < bytes.length; at += BLOCK_SIZE) yield bytes.subarray(at, at + BLOCK_SIZE);
  }
  return { isRereadable: true, fileName, size: bytes.length, chunks };
}

export function streamOf(chunks: Iterable<Uint8Array>, fileName?: string): Source {
  return { isRereadable: false, fileName, chunks: () => chunks };
}

/** The first chunks, of `least` bytes if there are so many, and a source that still starts with them. */
export function peek(source: Source, least: number): { head: Uint8Array; source: Source } {
  const rest = source.chunks()[Symbol.iterator]();
  const parts: Uint8Array[] = [];
  for (let size = 0; size < least;) {
    const { done, value } = rest.next();
    if (done) break;
    size += value.length;
    parts.push(copyOf(value));
  }
  const head = concat(parts);
  if (source.isRereadable) {
    rest.return?.();
    return { head, source };
  }
  function* chunks(): Generator<Uint8Array, void> {
    yield head;
    yield* { [Symbol.iterator]: () => rest };
  }
  return { head, source: streamOf(chunks(), source.fileName) };
}
