const { canEncode, encode, TextEncoder } = require('ucodec');
const { thrownBy, toHex } = require('../support/bytes');
const { firstDifference, mismatches } = require('../support/mismatches');
const { standard, standardEncodings } = require('../support/oracles');
const { holds, trickyText } = require('../support/properties');
const { BMP, characters, IDEOGRAPHIC_PLANE } = require('../support/texts');

const web = { dialect: 'web', fatal: true };
const LEGACY = standardEncodings.filter((name) => !name.startsWith('utf'));

// The oracle throws for each character that it lacks, and a stack trace costs more than all the rest.
const OuterError = thrownBy(() => standard.createSinglebyteEncoder('koi8-r')('あ')).constructor;
const errors = Object.getPrototypeOf(OuterError);
const { stackTraceLimit } = errors;
beforeAll(() => void (errors.stackTraceLimit = 0));
afterAll(() => void (errors.stackTraceLimit = stackTraceLimit));

function oracleFor(name) {
  const isMultiByte = /^(big5|euc|gb|shift|iso-2022)/.test(name);
  const encodeText = (isMultiByte ? standard.createMultibyteEncoder : standard.createSinglebyteEncoder)(name);
  return { isMultiByte, encodeText };
}

test('the standard has 36 legacy encoders', () => {
  expect(LEGACY).toHaveLength(36);
});

test.each(LEGACY)('%s encodes every code point as in the standard, alone and in a run', (name) => {
  const { isMultiByte, encodeText } = oracleFor(name);
  // A single-byte encoder is the inverse of its decoder, which says what it lacks faster than throwing does.
  const held = new Set(
    new standard.TextDecoder(name).decode(Uint8Array.from(Array(256).keys())).replaceAll('\ufffd', ''),
  );
  const expected = (text) => {
    try {
      return isMultiByte || held.has(text) ? toHex(encodeText(text)) : undefined;
    } catch {
      return undefined;
    }
  };
  const actual = (text) => (canEncode(text, name, web) ? toHex(encode(text, name, web)) : undefined);
  const all = /big5|gb18030/.test(name) ? [...BMP, ...IDEOGRAPHIC_PLANE, '😀', '\u{10ffff}'] : [...BMP, '😀'];
  expect(mismatches(all, actual, expected)).toEqual([]);

  const run = all
    .filter((text) => canEncode(text, name, web))
    .join('')
    .repeat(2);
  expect(firstDifference(encode(run, name, web), Buffer.from(encodeText(run)))).toBeUndefined();
});

test('iso-2022-jp switches sets as in the standard', () => {
  const { encodeText } = oracleFor('iso-2022-jp');
  holds(300, [trickyText], (text) => {
    const held = [...text].filter((character) => !thrownBy(() => encodeText(character))).join('');
    expect(toHex(encode(held, 'iso-2022-jp', web))).toBe(toHex(encodeText(held)));
  });
});

test.each([
  ['windows-1252', 'a\ud800', 'a&#65533;'],
  ['iso-2022-jp', '\x1b\x0e', '&#65533;&#65533;'],
  ['iso-2022-jp', 'あ😀あ', '\x1b$B$"\x1b(B&#128512;\x1b$B$"\x1b(B'],
  ['iso-2022-jp', '¥😀', '\x1b(J\\&#128512;\x1b(B'],
  ['gb18030', '\ue5e5\ud800', '&#58853;\x84\x31\xa4\x37'],
])("%s writes %j as the standard's html mode does", (name, text, bytes) => {
  expect(encode(text, name, { dialect: 'web', unmappable: 'html' }).toString('latin1')).toBe(bytes);
});

test('TextEncoder writes every code point, and every lone surrogate, as Node does', () => {
  const text = [...BMP, ...characters(0x10000, 0x10ffff), characters(0xd800, 0xdfff).join('a')].join('');
  expect(firstDifference(Buffer.from(new TextEncoder().encode(text)), Buffer.from(text))).toBeUndefined();
});
