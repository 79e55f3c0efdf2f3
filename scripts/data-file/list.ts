// The one container of the data file, which src-native/charsets/data_file.h reads: a count, the offset and the size of
// each item, and the items. Numbers have 32 bits and are little-endian. Offsets start at the count.

/** Text is Latin-1. */
export type Item = string | ArrayBufferView;

/** By name, the items of each section. */
export type Sections = Record<string, Item[]>;

const bytesOf = (item: Item): Buffer =>
  typeof item === 'string' ? Buffer.from(item, 'latin1') : Buffer.from(item.buffer, item.byteOffset, item.byteLength);

const ALIGNMENT = Uint32Array.BYTES_PER_ELEMENT;

export function packList(items: Item[]): Buffer {
  const head = new Uint32Array(1 + 2 * items.length);
  const parts = [bytesOf(head)];
  let size = head.byteLength;
  head[0] = items.length;
  items.forEach((item, index) => {
    const [padding, bytes] = [Buffer.alloc(typeof item === 'string' ? 0 : -size & (ALIGNMENT - 1)), bytesOf(item)];
    head.set([size + padding.length, bytes.length], 1 + 2 * index);
    parts.push(padding, bytes);
    size += padding.length + bytes.length;
  });
  return Buffer.concat(parts);
}
