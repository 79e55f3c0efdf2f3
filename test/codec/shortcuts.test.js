// Short fields and very long strings take other routes than the rest, and have to give the same results.
const { convert, decode, encode } = require('ucodec');
const { toHex } = require('../support/bytes');
const { firstDifference } = require('../support/mismatches');
const { standard } = require('../support/oracles');
const { fc, holds, trickyBytes, trickyText } = require('../support/properties');

test('short UTF-8 decodes and converts as in the standard', () => {
  holds(500, [trickyBytes, fc.nat(3)], (tricky, start) => {
    const bytes = new Uint8Array(tricky).subarray(start);
    const text = new standard.TextDecoder().decode(bytes);
    expect([decode(bytes, 'utf8'), toHex(convert(bytes, 'utf8', 'utf8'))]).toEqual([text, toHex(text)]);
  });
});

test('converting valid UTF-8 to itself gives a copy', () => {
  const bytes = Buffer.from('é');
  convert(bytes, 'utf8', 'utf8').fill(0);
  expect(toHex(bytes)).toBe('c3a9');
});

test('short text encodes to UTF-8 and UTF-16 as its well-formed form does in Node', () => {
  holds(500, [trickyText], (text) => {
    const littleEndian = () => Buffer.from(text.toWellFormed(), 'utf16le');
    const expected = [Buffer.from(text), littleEndian(), littleEndian().swap16()];
    expect(['utf8', 'utf16le', 'utf16be'].map((name) => toHex(encode(text, name)))).toEqual(expected.map(toHex));
  });
});

test.each([
  ['ASCII', 0x61],
  ['Latin-1', 0xe9],
  ['wider', 0x80],
])('a text of over a million characters that ends in %s is whole, and outlives the next call', (_, lastByte) => {
  const bytes = Buffer.alloc(1_100_003, 'some text, ');
  bytes[bytes.length - 1] = lastByte;
  const expected = new standard.TextDecoder('windows-1252').decode(bytes);
  const text = decode(bytes, 'windows-1252');
  decode(bytes.fill(0xe0), 'koi8-r');
  expect(firstDifference(text, expected)).toBeUndefined();
});
