const { convert } = require('ucodec');
const { hex, toHex } = require('../support/bytes');
const { internal } = require('../support/internals');
const { fc, holds, trickyBytes } = require('../support/properties');

const { cutFinderOf } = internal('codec/cuts.ts');
const { readingOf, writingOf } = internal('codec/options.ts');

const finderOf = (from, to, options) => cutFinderOf(readingOf(from, options), writingOf(to, options));

test.each([
  ['iso-2022-jp', 'utf-8'],
  ['utf-8', 'iso-2022-jp'],
  ['ibm-930', 'utf-8'],
  ['utf-16', 'utf-8'],
  ['utf-8', 'utf-7'],
  ['utf-8', 'latin1', { unmappable: () => '' }],
])('%s to %s cannot be cut', (from, to, options = {}) => {
  expect(finderOf(from, to, options)).toBeUndefined();
});

test('a cut is after a whole line feed, or else a space', () => {
  expect(finderOf('cp932', 'utf-8')(hex('0a 61 20 0a 61'), 1)).toBe(4);
  expect(finderOf('cp037', 'utf-8')(hex('0a c1 40 c1'), 0)).toBe(3);
  expect(finderOf('cp037', 'latin1')(hex('0a c1 40 c1'), 0)).toBe(-1);
  expect(finderOf('utf-16le', 'utf-8')(hex('150a 0001 0a00 6100'), 0)).toBe(6);
  expect(finderOf('utf-16be', 'utf-8')(hex('00 0a00 000a 0061'), 0, 101)).toBe(5);
});

test.each([
  ['utf-8', 'SHIFT_JISX0213', { unmappable: 'translit' }],
  ['cp932', 'cp932', { invalid: 'escape', unmappable: 'escape' }],
  ['gb18030', 'utf-16be'],
  ['euc-jp', 'utf-8', { invalid: 'skip' }],
  ['utf-16le', 'cp1258', { exact: true }],
  ['utf-32be', 'utf-8'],
  ['CP1258', 'UTF-8', { dialect: 'gnu' }],
])('the parts of any %s give the %s of the whole', (from, to, given = {}) => {
  const options = { ...given, stripBOM: false };
  const separator = fc.constantFrom('\n', ' ').map((text) => convert(Buffer.from(text), 'utf-8', from, options));
  let cuts = 0;
  holds(150, [trickyBytes, separator, trickyBytes], (...parts) => {
    const bytes = Buffer.concat(parts);
    const at = finderOf(from, to, options)(bytes, parts[0].length);
    if (at < 0) return;
    cuts++;
    const outputs = [bytes.subarray(0, at), bytes.subarray(at)].map((part) => convert(part, from, to, options));
    expect(toHex(Buffer.concat(outputs))).toBe(toHex(convert(bytes, from, to, options)));
  });
  expect(cuts).toBeGreaterThan(20);
});
