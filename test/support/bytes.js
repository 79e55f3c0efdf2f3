/** Bytes from hexadecimal, in which spaces are free. */
const hex = (digits) => Buffer.from(digits.replace(/\s/g, ''), 'hex');

const toHex = (bytes) => Buffer.from(bytes).toString('hex');

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Cuts bytes or a string into pieces of the given sizes, used in turn. */
function cut(whole, sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length; at += pieces.at(-1).length) {
    pieces.push(whole.slice(at, at + sizes[pieces.length % sizes.length]));
  }
  return pieces;
}

/** What a function throws, or undefined. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

module.exports = { hex, toHex, range, cut, thrownBy };
