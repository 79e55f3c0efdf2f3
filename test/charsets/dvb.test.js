// The text of digital television. The selectors are those of ETSI EN 300 468, and the letters' bytes are glibc's.
const { canEncode, decode, Decoder, encode, Encoder, isValid } = require('ucodec');
const { cut, hex } = require('../support/bytes');

test.each([
  ['', ''],
  ['4b c8 6f 6c6e 20 a4', 'Köln €'],
  ['e2 61 d0', 'Đa―'],
  ['01 bfd5e0d2ebd9', 'Первый'],
  ['02 e2', 'ق'],
  ['03 eb', 'λ'],
  ['04 f9', 'ש'],
  ['05 f0', 'ğ'],
  ['06 bf', 'ŋ'],
  ['07 a1', 'ก'],
  ['09 fe', 'ž'],
  ['0a f0', 'ŵ'],
  ['0b a4', '€'],
  ['100001 a4', '¤'],
  ['100002 b3', 'ł'],
  ['10000f a4', '€'],
  ['11 0041 e08a 4e2d d83dde00', 'A\n中😀'],
  ['12 4b c8ab e08a', 'K홍\n'],
  ['13 e086 d6d0 e087', '中'],
  ['14 81fa', '臺'],
  ['15 c3a9 ee828a c28a', 'é\n\n'],
  ['05 86 41 87 8a 42', 'A\nB'],
  ['41 05', 'A\x05'],
  ['00 00', '\0\0'],
])('%s is %j, whole and a byte at a time', (bytes, text) => {
  const decoder = new Decoder('dvb', { fatal: true });
  const pieces = cut(hex(bytes), [1]).map((byte) => decoder.decode(byte, { stream: true }));
  expect([decode(hex(bytes), 'dvb'), pieces.join('') + decoder.decode()]).toEqual([text, text]);
});

test.each(['08 41', '1f 01 41', '10000c 41', '1000', '11 00', '11 d83d 0041', '15 c3', 'c8'])(
  '%s is not valid',
  (bytes) => {
    expect(isValid(hex(bytes), 'dvb')).toBe(false);
  },
);

test('nothing after an unknown selector passes for text', () => {
  expect(decode(hex('1f 41 42'), 'dvb')).toBe('\ufffd\ufffd\ufffd');
});

test('each field has its own selector', () => {
  const [decoder, encoder] = [new Decoder('dvb'), new Encoder('dvb')];
  expect(['01 e1', '03 e1'].map((bytes) => decoder.decode(hex(bytes)))).toEqual(['с', 'α']);
  expect(['a', 'b'].map((text) => encoder.encode(text))).toEqual([hex('15 61'), hex('15 62')]);
});

test.each([
  ['dvb', '', ''],
  ['dvb', 'é\n', '15 c3a9 ee828a'],
  ['dvb-iso-6937', 'é€\n', 'c265 a4 8a'],
  ['dvb-iso-8859-2', 'ł', '100002 b3'],
  ['dvb-iso-8859-9', 'ğ\n', '05 f0 8a'],
])('%s writes %j as %s', (name, text, bytes) => {
  expect(encode(text, name, { fatal: true })).toEqual(hex(bytes));
});

test('the selector comes before a replacement', () => {
  expect(encode('中', 'dvb-iso-8859-5')).toEqual(hex('01 3f'));
});

test.each([
  ['\x05a', 'dvb-iso-6937'],
  ['\x86', 'dvb-iso-8859-1'],
  ['\ue08a', 'dvb'],
])('%j would not read back from %s, and is refused', (text, name) => {
  expect(canEncode(text, name)).toBe(false);
});
