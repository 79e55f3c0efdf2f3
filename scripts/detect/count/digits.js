// The model's text form: digits in base 92, which scripts/data-file/model/ reads.
const BASE = 92;
const ZERO = '#'.charCodeAt(0);
const UNITS_PER_BIT = 4;

/** Writes `value` in `width` digits, the high one first. */
function digits(value, width = 1) {
  if (!(value >= 0 && value < BASE ** width)) throw new RangeError(`${value} does not fit in ${width} digits`);
  const last = String.fromCharCode(ZERO + (value % BASE));
  return width === 1 ? last : digits(Math.floor(value / BASE), width - 1) + last;
}

/** Writes a probability as its cost in quarter bits. */
function cost(probability) {
  return digits(Math.max(0, Math.min(BASE - 1, Math.round(-Math.log2(probability) * UNITS_PER_BIT))));
}

module.exports = { BASE, ZERO, cost, digits };
