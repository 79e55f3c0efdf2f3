import { NO_BYTES } from '../../base/arguments';
import { concat, copyOf } from '../../base/bytes';
import { isUtf8 as isUtf8OnHost } from '../../base/host';
import { isValid } from '../../codec/queries';

const isUtf8 = (bytes: Uint8Array): boolean => isUtf8OnHost?.(bytes) ?? isValid(bytes, 'utf-8');

/** Where the character that a place is in, or before, starts. It looks no further than a character is long. */
function characterStart(block: Uint8Array, from: number, step: 1 | -1): number {
  let at = from;
  while (Math.abs(at - from) < 3 && (block[at] & 0xc0) === 0x80) at += step;
  return at;
}

/** Whether an input is valid UTF-8, at the speed of reading it. It stops at the first block that is not. */
export function isAllUtf8(blocks: Iterable<Uint8Array>): boolean {
  let lastCharacter: Uint8Array = NO_BYTES;
  for (const block of blocks) {
    const start = characterStart(block, 0, 1);
    const end = Math.max(start, characterStart(block, block.length - 1, -1));
    if (!isUtf8(concat([lastCharacter, block.subarray(0, start)])) || !isUtf8(block.subarray(start, end))) return false;
    lastCharacter = copyOf(block.subarray(end));
  }
  return isUtf8(lastCharacter);
}
