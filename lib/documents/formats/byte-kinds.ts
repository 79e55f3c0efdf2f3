export const NUL = 0;
export const END_OF_DOS_TEXT = 0x1a;

/**
 * A bit for each C0 control that text has no common use for. Bell, backspace, the white space, the shifts of ISO 2022,
 * DOS's end mark and escape are left out, and so is NUL, which is counted apart.
 */
const ODD_CONTROLS = 0b1111_0011_1111_1111_0000_0000_0111_1110;

export function isOddControl(byte: number): boolean {
  return byte < 0x20 && ((ODD_CONTROLS >>> byte) & 1) === 1;
}

export function isWhiteSpace(byte: number): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

/** How many controls a set holds, which has a bit for each. */
export function sizeOf(controls: number): number {
  let size = 0;
  for (let rest = controls; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** ANSI art may end in a SAUCE record, which has binary fields but leaves the file a text. */
export const SAUCE = { mark: 'SAUCE00', size: 128 };
