const { decode, Decoder, encodingExists, listEncodings } = require('ucodec');
const { hex, thrownBy } = require('../support/bytes');

test.each([
  ['latin1', 'default', '80', '\x80'],
  ['latin1', 'web', '80', '€'],
  ['shift_jis', 'default', '5c 8160', '\\～'],
  ['shift_jis', 'gnu', '5c 8160', '¥〜'],
  ['gb2312', 'default', '8140', '丂'],
  ['utf-8', 'default', 'efbbbf 61', 'a'],
  ['utf-8', 'gnu', 'efbbbf 61', '\ufeffa'],
  ['iso-2022-kr', 'default', '1b242943 0e 4751 0f', '한'],
  ['hz-gb-2312', 'default', '7e7b 5650 7e7d', '中'],
  ['modified-utf-8', 'default', 'c080 eda0bd edb880', '\0😀'],
  ['utf-8', 'default', 'c080', '\ufffd\ufffd'],
  ['ibm-437_P100-1995', 'default', '1a 1c 7f', '\x1a\x1c\x7f'],
])('%s in the %s dialect reads %s as %j', (name, dialect, bytes, text) => {
  expect(decode(hex(bytes), name, { dialect })).toBe(text);
});

test('case and punctuation do not matter in the default dialect, but punctuation does in the others', () => {
  expect([' Utf_8 ', 'utf-8\0', 1252, 'iso_8859-1:1987', 'Shift-JIS'].filter((name) => !encodingExists(name))).toEqual(
    [],
  );
  expect(
    ['web', 'gnu'].map((dialect) => [encodingExists('UTF-8', { dialect }), encodingExists('utf_8', { dialect })]),
  ).toEqual([
    [true, false],
    [true, false],
  ]);
});

test.each(
  [
    ['__proto__'],
    ['constructor'],
    ['_sbcs'],
    [''],
    ['-'],
    ['cp0437'],
    ['utf-8//IGNORE'],
    ['../utf-8'],
    ['/utf-8'],
    ['./ibm-437'],
    ['ibm-37,version=7'],
    ['ibm-943,locale=ja'],
    [`utf-8${' '.repeat(1 << 20)}x`],
    ['u'.repeat(1 << 20)],
    [undefined],
    [null],
    [Symbol('utf-8')],
    [Object.create(null)],
  ].map(([name], index) => [index, name]),
)('odd name %i is simply unknown', (_, name) => {
  for (const dialect of ['default', 'web', 'gnu', 'windows', 'mysql']) {
    expect(encodingExists(name, { dialect })).toBe(false);
    const error = thrownBy(() => new Decoder(name, { dialect }));
    expect([error.code, error.message.length < 200]).toEqual(['ERR_ENCODING_NOT_SUPPORTED', true]);
  }
});

test('an unknown name gets the nearest one suggested, and shows no control character', () => {
  expect(() => decode(hex(''), 'widnows-1251')).toThrow(
    /^Encoding not recognized: 'widnows-1251'. Did you mean 'windows-1251'\?$/,
  );
  expect(() => decode(hex(''), '\x1b[2Jnothing like it')).toThrow("'\\u001b[2Jnothing like it'. Run `ucodec list`");
});

test.each([
  ['web', 39, 222],
  ['gnu', 278, 1179],
  ['default', 400, 1500],
  ['windows', 114, 570],
  ['mysql', 39, 40],
  ['icu', 232, 1200],
])('every name that the %s dialect lists opens', (dialect, charsets, names) => {
  expect(listEncodings({ dialect }).length).toBeGreaterThanOrEqual(charsets);
  const all = listEncodings({ dialect, aliases: true });
  expect(all.length).toBeGreaterThanOrEqual(names);
  expect(all.filter((name) => !encodingExists(name, { dialect }))).toEqual([]);
});
