// DICOM's Specific Character Set, and HL7's table 0211.
const { canEncode, decode, Decoder, describeEncoding, encode, encodingExists, isValid } = require('ucodec');
const { cut, hex, toHex } = require('../support/bytes');

const strict = { fatal: true };

// The examples of PS3.5, annexes H to K.
describe.each([
  [
    '\\ISO 2022 IR 87',
    'Yamada^Tarou=山田^太郎=やまだ^たろう',
    '59616d6164615e5461726f753d 1b24423b3345441b2842 5e 1b244242404f3a1b2842 3d 1b24422464245e24401b2842 5e 1b2442243f246d24261b2842',
  ],
  [
    'ISO 2022 IR 13\\ISO 2022 IR 87',
    'ﾔﾏﾀﾞ^ﾀﾛｳ=山田^太郎=やまだ^たろう',
    'd4cfc0de5ec0dbb33d 1b24423b3345441b284a 5e 1b244242404f3a1b284a 3d 1b24422464245e24401b284a 5e 1b2442243f246d24261b284a',
  ],
  [
    '\\ISO 2022 IR 149',
    'Hong^Gildong=洪^吉洞=홍^길동',
    '486f6e675e47696c646f6e673d 1b242943fbf3 5e 1b242943d1ced4d7 3d 1b242943c8ab 5e 1b242943b1e6b5bf',
  ],
  ['\\ISO 2022 IR 58', 'Zhang^XiaoDong=张^小东=', '5a68616e675e5869616f446f6e673d 1b242941d5c5 5e 1b242941d0a1b6ab 3d'],
  ['ISO_IR 192', 'Wang^XiaoDong=王^小東=', '57616e675e5869616f446f6e673d e78e8b 5e e5b08fe69db1 3d'],
  ['ISO_IR 13', 'ﾔﾏﾀﾞ\\ﾀﾛｳ', 'd4cfc0de 5c c0dbb3'],
])('%s', (name, text, bytes) => {
  test('reads the example, whole and a byte at a time', () => {
    const decoder = new Decoder(name, strict);
    const pieces = cut(hex(bytes), [1]).map((byte) => decoder.decode(byte, { stream: true }));
    expect([decode(hex(bytes), name, strict), pieces.join('') + decoder.decode()]).toEqual([text, text]);
  });

  test('writes the example', () => {
    expect(encode(text, name, strict)).toEqual(hex(bytes));
  });
});

test.each([
  ['a delimiter returns to the first upper half', 'ISO 2022 IR 100\\ISO 2022 IR 126', '1b2d46 e1 5e e1', 'α^á'],
  ['so does a line end', 'ISO 2022 IR 100\\ISO 2022 IR 144', '1b2d4c e1 0d0a e1', 'с\r\ná'],
  ['a line end ends kanji', '\\ISO 2022 IR 87', '1b2442 3b33 0a 3b33', '山\n;3'],
  ['the byte of a delimiter is none inside a kanji', '\\ISO 2022 IR 87', '1b2442 245e 3d21 245c', 'ま宗ぼ'],
  ['Korean needs no escape', 'ISO 2022 IR 149', 'c8ab 5e b1e6', '홍^길'],
  ['a set that is not declared is read', 'ISO 2022 IR 6', '1b2d46 e1', 'α'],
  ['an unknown escape is a fault', '\\ISO 2022 IR 87', '1b2d5a', '\ufffd-Z'],
  ['an upper half that no set fills is a fault', '\\ISO 2022 IR 87', '61 e9', 'a\ufffd'],
  ['half a character spares the delimiter after it', '\\ISO 2022 IR 149', 'c8 5e 61', '\ufffd^a'],
])('%s', (_, name, bytes, text) => {
  expect(decode(hex(bytes), name)).toBe(text);
});

test('a value that ends inside an escape is not valid', () => {
  expect(isValid(hex('61 1b24'), '\\ISO 2022 IR 87')).toBe(false);
});

test('the first upper half is restored before a delimiter and at the end', () => {
  expect(encode('α=β', 'ISO 2022 IR 100\\ISO 2022 IR 126')).toEqual(hex('1b2d46 e1 1b2d41 3d 1b2d46 e2 1b2d41'));
});

test.each([
  ['홍', '\\ISO 2022 IR 87'],
  ['ｱ', '\\ISO 2022 IR 87'],
  ['鷗', '\\ISO 2022 IR 87'],
  ['山', '\\ISO 2022 IR 159'],
  ['똠', '\\ISO 2022 IR 149'],
  ['¥', 'ISO 2022 IR 13'],
  ['\x85', 'ISO 2022 IR 100'],
  ['\x1b', 'ISO 2022 IR 100'],
])('%j is not written in %s', (text, name) => {
  expect(canEncode(text, name)).toBe(false);
});

test.each([
  ['ISO 2022 IR 6\\ISO 2022 IR 87 ', 'ISO_2022_IR_6,ISO_2022_IR_87'],
  ['ISO 2022 IR 87', 'ISO_2022_IR_6,ISO_2022_IR_87'],
  [['', 'ISO 2022 IR 159', 'ISO 2022 IR 87'], 'ISO_2022_IR_6,ISO_2022_IR_87,ISO_2022_IR_159'],
  ['ISO_IR 100\\ISO 2022 IR 149', 'ISO_2022_IR_100,ISO_2022_IR_149'],
  ['ISO 2022 IR 100\\ISO 2022 IR 144\\ISO 2022 IR 126', 'ISO_2022_IR_100,ISO_2022_IR_144'],
])('%j is reported as %s, which opens too', (given, name) => {
  expect([describeEncoding(given).name, describeEncoding(name).name]).toEqual([name, name]);
});

test('every pair of defined terms opens', () => {
  const terms = [6, 100, 101, 109, 110, 144, 127, 126, 138, 148, 203, 13, 166, 87, 159, 149, 58];
  const names = terms.flatMap((one) => terms.map((other) => `ISO 2022 IR ${one}\\ISO 2022 IR ${other}`));
  expect(names.filter((name) => !encodingExists(name))).toEqual([]);
});

test.each(['\\ISO 2022 IR 88', '\\ISO 2022 IR 87\\ISO 2022 IR 1', '\\', '\\utf-8', '..\\ISO 2022 IR 87', '~'])(
  '%s is no name',
  (name) => {
    expect(encodingExists(name)).toBe(false);
  },
);

// The bytes are those that glibc's iconv writes.
test.each([
  ['~ISO IR87', '7c 1b2442 3b33 1b2842 7e', '|山~'],
  ['ISO IR6~ISO IR87~ISO IR159', '1b242844 6c3f 1b2842', '鷗'],
  ['ISO IR14', '5e7e5c26 b1', '^~\\&ｱ'],
  ['UNICODE UTF-8', 'c3a9', 'é'],
  ['8859/2', 'b3', 'ł'],
  ['KS X 1001', 'c8ab', '홍'],
  ['CNS 11643-1992', 'c4e3', '中'],
  ['GB 18030-2000', 'd6d0', '中'],
])("HL7's %s has %s for %s", (name, bytes, text) => {
  expect([decode(hex(bytes), name), toHex(encode(text, name))]).toEqual([text, toHex(hex(bytes))]);
});

test('iso-ir-87 is still JIS X 0208 alone', () => {
  expect(decode(hex('3b33'), 'iso-ir-87')).toBe('山');
});
