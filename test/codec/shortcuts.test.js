// Short fields and very long strings take other routes than the rest, and have to give the same results.
const lite = require('iconv-lite');
const { convert, decode, Decoder, encode, Encoder } = require('ucodec');
const { thrownBy, toHex } = require('../support/bytes');
const { ONE_OF_EACH_KIND } = require('../support/kinds');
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

// After some calls, short inputs are converted in JavaScript. A Decoder or an Encoder always goes through the core.
test.each(ONE_OF_EACH_KIND)('short fields of %s (%s) are converted as the core converts them', (name, dialect) => {
  const policies = fc.constantFrom({}, { fatal: true }, { exact: true }, { invalid: 'escape' }, { swapLfNl: true });
  const outcomeOf = (action) => {
    const error = thrownBy(action);
    return error ? error.message : toHex(action());
  };
  const plainText = fc.string({ unit: fc.constantFrom(...'ab\0\n¥éЖあか日ｱ\u0301\u309a\ufeff'), maxLength: 8 });
  holds(80, [trickyBytes, plainText, policies], (tricky, text, policy) => {
    const options = { dialect, ...policy };
    expect(outcomeOf(() => encode(text, name, options))).toBe(outcomeOf(() => new Encoder(name, options).encode(text)));
    for (const bytes of [tricky.subarray(0, 6), new Encoder(name, { dialect, unmappable: 'skip' }).encode(text)]) {
      const units = (decoded) => Buffer.from(decoded, 'utf16le');
      const expected = outcomeOf(() => units(new Decoder(name, options).decode(bytes)));
      expect(outcomeOf(() => units(decode(bytes, name, options)))).toBe(expected);
    }
  });
});

describe('a long text that is written straight into its result', () => {
  const long = 'Жук & café '.repeat(400);

  test.each([0, 2000, long.length - 257, long.length - 256, long.length])('may have a fault at %i', (at) => {
    const text = `${long.slice(0, at)}😀${long.slice(at)}`.replaceAll('é', 'e');
    const inPage = (substitute) => lite.encode(text.replace('😀', substitute), 'cp1251');
    expect(toHex(encode(text, 'cp1251'))).toBe(toHex(inPage('?')));
    expect(toHex(encode(text, 'cp1251', { unmappable: 'html' }))).toBe(toHex(inPage('&#128512;')));
    expect(thrownBy(() => encode(text, 'cp1251', { fatal: true }))).toMatchObject({ offset: at, codePoint: 0x1f600 });
    expect(toHex(encode(text, 'utf-16be'))).toBe(toHex(Buffer.from(text, 'utf16le').swap16()));
  });

  test('has no memory beyond its bytes', () => {
    const bytes = encode(`${long.repeat(20)}😀`, 'cp1251');
    expect(bytes.buffer.byteLength).toBe(bytes.length);
  });
});
