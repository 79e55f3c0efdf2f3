const LINE_FEEDS = 0x0a0a0a0a;
const LOW_BITS = 0x7f7f7f7f;
/** Each byte of a sum counts for its place in the words, and holds this many. */
const WORDS_IN_A_SUM = 255;

/** Takes four bytes at a time, which is faster than `indexOf` unless the lines are long. */
export function countLineFeeds(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = bytes.length - (bytes.length % 4);
  let count = 0;
  for (let at = 0; at < wordsEnd;) {
    let sum = 0;
    for (const end = Math.min(wordsEnd, at + 4 * WORDS_IN_A_SUM); at < end; at += 4) {
      const word = view.getInt32(at, true) ^ LINE_FEEDS;
      // The high bit is set in just the bytes that are zero.
      sum = (sum + (~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS) >>> 7)) | 0;
    }
    count += (sum & 0xff) + ((sum >>> 8) & 0xff) + ((sum >>> 16) & 0xff) + (sum >>> 24);
  }
  for (let at = wordsEnd; at < bytes.length; at++) if (bytes[at] === 0x0a) count++;
  return count;
}
