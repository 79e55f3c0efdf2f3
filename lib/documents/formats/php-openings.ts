// The quick look for serialized PHP, which nearly all text passes without a find.

export const LONGEST_OPENING = 14;

const COLON = 0x3a;
/** Colons come in crowds, and `indexOf` is slow to start, so this many bytes after one are taken four at a time. */
const NEARBY = 128;

/** Whether the colon is the first of `s:12:`, `O:12:` or `C:12:`, with a quote, a backslash or an entity after it. */
function opens(bytes: Uint8Array, colon: number): boolean {
  const type = colon > 0 ? bytes[colon - 1] : 0;
  if (type !== 0x73 && type !== 0x4f && type !== 0x43) return false;
  let at = colon + 1;
  while (at < bytes.length && at <= colon + 10 && bytes[at] >= 0x30 && bytes[at] <= 0x39) at++;
  if (at === colon + 1 || at + 1 >= bytes.length || bytes[at] !== COLON) return false;
  return bytes[at + 1] === 0x22 || bytes[at + 1] === 0x5c || bytes[at + 1] === 0x26;
}

/** Whether one of the four bytes may be a colon before a digit. */
function mayHaveCount(view: DataView, at: number): boolean {
  const differences =
    (view.getInt32(at, true) ^ 0x3a3a3a3a) | ((view.getInt32(at + 1, true) & 0xf0f0f0f0) ^ 0x30303030);
  return (((differences - 0x01010101) | 0) & ~differences & 0x80808080) !== 0;
}

export function hasOpening(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // The shortest opening has four bytes from its colon on.
  const last = bytes.length - 4;
  for (let at = bytes.indexOf(COLON); at >= 0 && at <= last; at = bytes.indexOf(COLON, at)) {
    if (at === last) return opens(bytes, at);
    for (const end = Math.min(at + NEARBY, last); at < end; at += 4) {
      if (!mayHaveCount(view, at)) continue;
      for (let colon = at; colon < at + 4; colon++) if (bytes[colon] === COLON && opens(bytes, colon)) return true;
    }
  }
  return false;
}
