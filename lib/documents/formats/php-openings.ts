// The quick look for serialized PHP, which nearly all text passes without a find.

export const LONGEST_OPENING = 14;

const COLON = 0x3a;
/** After a colon this many bytes are gone through by a loop, since colons come in crowds and `indexOf` is slow to start. */
const NEARBY = 24;

/** Whether the colon is the first of `s:12:`, `O:12:` or `C:12:`, with a quote, a backslash or an entity after it. */
function opens(bytes: Uint8Array, colon: number): boolean {
  const type = colon > 0 ? bytes[colon - 1] : 0;
  if (type !== 0x73 && type !== 0x4f && type !== 0x43) return false;
  let at = colon + 1;
  while (at < bytes.length && at <= colon + 10 && bytes[at] >= 0x30 && bytes[at] <= 0x39) at++;
  if (at === colon + 1 || at + 1 >= bytes.length || bytes[at] !== COLON) return false;
  return bytes[at + 1] === 0x22 || bytes[at + 1] === 0x5c || bytes[at + 1] === 0x26;
}

export function hasOpening(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(COLON); at >= 0; at = bytes.indexOf(COLON, at)) {
    for (let end = at + 1; at < end && at < bytes.length; at++) {
      if (bytes[at] !== COLON) continue;
      if (opens(bytes, at)) return true;
      end = at + NEARBY;
    }
  }
  return false;
}
