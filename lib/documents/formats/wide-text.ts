// Whether bytes read as UTF-16 or UTF-32, whose NULs and controls are only parts of characters.
import { isOddControl, isWhiteSpace, NUL } from './byte-kinds';

/** Latin, Greek, punctuation and symbols, the scripts of East Asia, and what lies past U+FFFF: these mix freely. */
function isCommon(unit: number): boolean {
  const page = unit >>> 8;
  if (page <= 0x03 || page === 0x30 || page >= 0xff) return true;
  return (page >= 0x1e && page <= 0x27) || (page >= 0x4e && page <= 0x9f) || (page >= 0xac && page <= 0xdf);
}

/** A letter of any other script stands beside another of its script, or beside a space. */
function isStray(unit: number, before: number, after: number): boolean {
  const isNeighbour = (other: number): boolean => other < 0x41 || Math.abs(other - unit) < 0x500;
  return !isCommon(unit) && !isNeighbour(before) && !isNeighbour(after);
}

/** A space beside a letter of eight-bit text makes such a unit. */
function holdsSpace(unit: number): boolean {
  const [high, low] = [unit >>> 8, unit & 0xff];
  return (high === 0x20 && low > 0x60) || (low === 0x20 && high > 0x60) || unit === 0x2020;
}

/** An array of 16-bit numbers may read as accented letters, but the scripts that have those part their words. */
function isOneLongWord(units: number[]): boolean {
  const letters = units.filter((unit) => unit >= 0x80 && unit < 0x800);
  return (
    units.length >= 128 && letters.length > units.length / 2 && new Set(letters).size > 8 && !units.some(isWhiteSpace)
  );
}

function readsAsText(units: number[]): boolean {
  let [faults, unlikely] = [0, 0];
  units.forEach((unit, at) => {
    const [before, after] = [units[at - 1] ?? 0x20, units[at + 1] ?? 0x20];
    const isUnpaired = (unit >>> 10 === 0x37) !== (before >>> 10 === 0x36);
    if (unit === NUL || isOddControl(unit) || unit === 0xffff || unit > 0x10ffff || isUnpaired) faults++;
    if (holdsSpace(unit) || isStray(unit, before, after)) unlikely++;
  });
  return units.length > 0 && faults <= units.length / 100 && unlikely <= 1 + units.length / 12;
}

function hasManyZeros(view: DataView, size: number, unitSize: number): boolean {
  let zeros = 0;
  for (let at = 0; at + unitSize <= size; at += unitSize) {
    if ((unitSize === 2 ? view.getUint16(at) : view.getUint32(at)) === 0) zeros++;
  }
  return zeros * unitSize > size / 20;
}

/** Reads the characters that start in the first `size` bytes, and counts the zeros in the first `contentSize`. */
export function isWideText(bytes: Uint8Array, size: number, contentSize: number): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return [2, 4].some((unitSize) => {
    const inEachOrder = [true, false].map((isLittleEndian) => {
      const units: number[] = [];
      for (let at = 0; at < size && at + unitSize <= bytes.length; at += unitSize) {
        units.push(unitSize === 2 ? view.getUint16(at, isLittleEndian) : view.getUint32(at, isLittleEndian));
      }
      return units;
    });
    if (inEachOrder.some(([first]) => first === 0xfeff)) return true;
    return (
      inEachOrder.some(readsAsText) && !inEachOrder.some(isOneLongWord) && !hasManyZeros(view, contentSize, unitSize)
    );
  });
}
