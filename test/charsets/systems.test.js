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
  ['20269', '4a75c77a2070c26fc27a6e6f', 'Już późno'],
  ['20949', 'b4d3', '닒'],
  ['cp20932', 'a271', '№'],
  ['870', 'b0', '·'],
  ['cp20290', '41', '｡'],
  ['DOS866', '91aaaba0a4', 'Склад'],
  ['DOS_775', 'd1', 'č'],
  ['CYRL', 'd1', 'С'],
  ['SJIS_0208', '8e52', '山'],
  ['UNICODE_FSS', 'c3a9', 'é'],
  ['1208', 'c3a9', 'é'],
  ['00037', 'c1', 'A'],
  ['1390', '0e 455b 0f', '大'],
  ['13488', '0414', 'Д'],
  ['CCSID 1200', '0414', 'Д'],
  ['CCSID 00273', '4a', 'Ä'],
  ['iso-latin-9', 'a4', '€'],
  ['latin-1-dos', 'e9 0d0a', 'é\r\n'],
  ['japanese-iso-8bit-unix', 'bbb3', '山'],
  ['cyrillic-koi8-mac', 'e4', 'Д'],
  ['utf-16le-bom', 'feff 0414', 'Д'],
  ['cp437-graphics', '01 0d 7f 82', '☺♪⌂é'],
])('%s reads %s as %s', (name, bytes, text) => {
  expect(decode(hex(bytes), name)).toBe(text);
});

test.each([
  ['50220', '会議は明日です', '1b244232713544244f4c40467c244724391b2842'],
  ['cp50221', '本町１－２', '1b24424b5c442e2331215d23321b2842'],
  ['windows-31j', '−5度', '817c359378'],
  ['utf-8-sig', '名称', 'efbbbfe5908de7a7b0'],
  ['UTF-16LE-BOM', 'Pü', 'fffe5000fc00'],
  ['UTF-16BE-BOM', 'Pü', 'feff005000fc'],
  ['utf-8-with-signature-dos', 'a', 'efbbbf61'],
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

// As .NET 10 reads and writes them. glibc's pages of the same numbers differ.
test.each([
  [1047, 'c1 15 25', 'A\n\x85'],
  [870, 'b0', '˙'],
  [20107, '40 5e 60 7e', 'ÉÜéü'],
  [20108, '23 7e', '§|'],
  [20278, '71 e0', '\\É'],
  [20285, 'a1', '¯'],
  [20290, '41 46 70 b2', '｡ｦ[\\'],
  [20420, '42 46', '\ufe7c\ufe80'],
  [20423, '6a af ba', '|σς'],
  [20424, '78 8f b3', '‗±•'],
  [20871, '4a c0', 'Þþ'],
  [20880, '45 55 6a', 'єў|'],
  [20905, '9d b0', '¸˙'],
  [20932, 'ada1', '①'],
])("Windows' page %i has %s for %j", (page, bytes, text) => {
  const options = { dialect: 'windows', fatal: true };
  expect([decode(hex(bytes), page, options), encode(text, page, options)]).toEqual([text, hex(bytes)]);
});

test("Windows' us-ascii refuses a byte past 7F", () => {
  expect(() => decode(hex('e9'), 'us-ascii', { dialect: 'windows', fatal: true })).toThrow('at byte 0');
});

test("Windows reads a character's second code", () => {
  expect(decode(hex('ed40 fa5c'), 932, { dialect: 'windows', fatal: true })).toBe('纊纊');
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
