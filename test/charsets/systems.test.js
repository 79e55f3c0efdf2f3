// The names that users' systems give them, with those systems' meanings.
const { canEncode, convert, decode, Decoder, encode, encodingExists, isValid } = require('ucodec');
const { hex, toHex } = require('../support/bytes');

test.each([
  ['65001', '4772c3b6c39f65', 'Größe'],
  ['20127', '48656c6c6f', 'Hello'],
  ['cp10000', '528e73756d8e', 'Résumé'],
  ['CP28592', 'aee1646f7374', 'Žádost'],
  ['cp21010', '530068006500650074003100', 'Sheet1'],
  ['1200', '5300', 'S'],
  ['cp1200', '0053', 'S'],
  ['ANSI 1252', '4d616c6df6', 'Malmö'],
  ['1252', '4d616c6df6', 'Malmö'],
  ['OEM 866', '84a0', 'Да'],
  ['utf8mb4', '6f6b20f09f918d', 'ok 👍'],
  ['utf-8-bom', 'efbbbf636166c3a9', 'café'],
  ['kamenicky', '807479a9692072969165', 'Čtyři růže'],
  ['keybcs2', '807479a9692072969165', 'Čtyři růže'],
  ['mazovia', '9ca264a62c20986c86736b', 'Łódź, Śląsk'],
  ['x-mac-japanese', '8f9197defdfe', '書類©™'],
  ['swe7', '5b5c5d', 'ÄÖÅ'],
  ['dec8', 'd7f7', 'Œœ'],
  ['geostd8', 'c0c1', 'აბ'],
  ['WIN866', '84a0', 'Да'],
  ['AL16UTF16', '0414', 'Д'],
  ['JA16SJISTILDE', '8160', '～'],
  ['cp437-graphics', '01 0d 7f 82', '☺♪⌂é'],
])('%s reads %s as %s', (name, bytes, text) => {
  expect(decode(hex(bytes), name)).toBe(text);
});

test.each([
  ['50220', '会議は明日です', '1b244232713544244f4c40467c244724391b2842'],
  ['cp50221', '本町１－２', '1b24424b5c442e2331215d23321b2842'],
  ['windows-31j', '−5度', '817c359378'],
  ['utf-8-sig', '名称', 'efbbbfe5908de7a7b0'],
  ['cp437-graphics', '☺♥►\r\n', '0103100d0a'],
])('%s writes %j as %s', (name, text, bytes) => {
  expect(toHex(encode(text, name, { fatal: true }))).toBe(bytes);
});

test('utf-8-sig writes one BOM, whether or not the input had one', () => {
  expect(['61', 'efbbbf61'].map((bytes) => toHex(convert(hex(bytes), 'utf-8', 'utf-8-sig')))).toEqual([
    'efbbbf61',
    'efbbbf61',
  ]);
});

test.each(['cp50220', 'cp50221', '50221', 'cp50222', 'cp51932', 'cp20932', 'eucjp-ms', 'cp932'])(
  '%s writes both the JIS and the Microsoft form of each character that they differ in',
  (name) => {
    expect([...'〜～‖∥−－—―¢￠£￡¬￢'].filter((character) => !canEncode(character, name))).toEqual([]);
  },
);

describe("Windows' ISO-2022-JP", () => {
  const options = { dialect: 'windows', fatal: true };

  test.each([
    [50220, '1b2442 2522 2422 1b2842 61'],
    [50221, '1b2849 31 1b2442 2422 1b2842 61'],
    [50222, '0e 31 0f 1b2442 2422 1b2842 61'],
  ])('%i writes half-width kana in its own way', (page, bytes) => {
    expect(encode('ｱあa', page, options)).toEqual(hex(bytes));
  });

  test.each([50220, 50221, 50222])("%i reads kana in every way, and Microsoft's forms", (page) => {
    expect(decode(hex('1b2849 31 1b2842 0e 32 0f b3 1b2442 2141 215d 2d21 7c62'), page, options)).toBe('ｱｲｳ～－①髙');
  });
});

test.each([
  ['windows', 'cp1200', '530068006500650074003100', 'Sheet1'],
  ['windows', '1252', '80 81', '€\x81'],
  ['windows', 'OEM 932', 'a0 f040', '\uf8f0\ue000'],
  ['mysql', 'latin1', '80 81', '€\x81'],
  ['mysql', 'ucs2', '0414', 'Д'],
  ['mysql', 'utf16', 'feff d83d de00', '\ufeff😀'],
  ['icu', 'cp949', '5c', '₩'],
  ['icu', 'ibm-00437', '1a', '\x1c'],
  ['icu', 'UTF-16', '0414', 'Д'],
])('in the %s dialect %s reads %s as %j', (dialect, name, bytes, text) => {
  expect(decode(hex(bytes), name, { dialect })).toBe(text);
});

test('the windows dialect makes no best fit', () => {
  expect(canEncode('∞', 1252, { dialect: 'windows' })).toBe(false);
});

test("MySQL's utf8 stops at three bytes", () => {
  const options = { dialect: 'mysql' };
  expect([canEncode('😀', 'utf8', options), isValid(hex('f09f9880'), 'utf8', options)]).toEqual([false, false]);
  expect(toHex(encode('a😀', 'utf8', options))).toBe('613f');
  expect(toHex(convert(hex('f09f9880'), 'utf8mb4', 'utf8mb3', options))).toBe('3f');
});

test('a converter that writes its own BOM gets no second one', () => {
  expect(toHex(encode('a', 'UnicodeBig', { dialect: 'icu', addBOM: true }))).toBe('feff0061');
});

test('a name that only another dialect has is answered with that dialect', () => {
  expect(encodingExists('swe7', { dialect: 'web' })).toBe(false);
  expect(() => new Decoder('swe7', { dialect: 'web' })).toThrow("It is a name in the 'default' dialect.");
});
