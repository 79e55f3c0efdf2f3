const iconv = require('iconv-lite');
const { repair } = require('ucodec');
const { CAPITALS, LIKE_LATIN, ORNAMENTS, TABLES } = require('./cases');
const { misread } = require('./misread');

const changed = (lines) => lines.filter((line) => repair(line).text !== line);

test.each(Object.entries({ CAPITALS, LIKE_LATIN, ORNAMENTS, TABLES }))('%s are left alone', (_, lines) => {
  expect(changed(lines)).toEqual([]);
});

describe('a line whose fields are parted by a character outside ASCII', () => {
  const rows = [
    'id name street city country phone email status plan created updated notes',
    'ad soyad adres telefon tarih durum',
    'ID NAME STREET CITY ZIP',
    '17 Smith  12.50 2020-01-31   open',
    'Müller Köln Straße Größe',
    'имя улица город страна',
    'a b c',
  ].map((row) => row.split(' '));
  const separators = [...'§¦þ¶¤×¬·°±÷µÿýÞ†‡•¿³\u00a0│║'];
  const lines = separators.flatMap((separator) => rows.map((row) => row.join(separator)));

  test('is left alone', () => {
    expect(changed(lines)).toEqual([]);
    expect(changed(separators.map((it) => rows.map((row) => row.join(it)).join('\n')))).toEqual([]);
  });

  test('comes back if it was garbled, and the separator is a sign', () => {
    const withSigns = lines.filter((line) => !/[ÿýþÞ]/.test(line));
    expect(withSigns.map((line) => repair(misread(line, 'utf-8', 'windows-1252')).text)).toEqual(withSigns);
  });
});

test('words that are parted by no-break spaces are left alone', () => {
  const line = 'n-i-bz   fix ppc insn set tests for gcc &gt;= 4.1<br>'.replaceAll(' ', '\u00a0');
  expect(changed([line])).toEqual([]);
});

test.each(['windows-1252', 'windows-1250', 'windows-1251', 'cp437', 'macintosh'])(
  'the table of %s is left alone, in rows of 16 or 32 and with or without spaces',
  (charset) => {
    const characters = [...iconv.decode(Buffer.from(Array.from({ length: 96 }, (_, at) => 0xa0 + at)), charset)];
    const rows = [16, 32].flatMap((width) =>
      Array.from({ length: 96 / width }, (_, row) => characters.slice(row * width, (row + 1) * width)),
    );
    expect(changed(rows.flatMap((row) => [row.join(''), row.join(' ')]))).toEqual([]);
  },
);

test('a table with a C1 control on each line is left alone', () => {
  const table = Array.from(
    { length: 32 },
    (_, at) => `0x${(0x80 + at).toString(16)} '${String.fromCharCode(0x80 + at)}'`,
  );
  expect(changed([table.join('\n')])).toEqual([]);
});

test('a C1 control between two words is a dash', () => {
  expect(repair('Marks \x96 System of').text).toBe('Marks – System of');
});

test.each(['Já', 'Há um', 'PÅ', 'Są tu', 'Škoda', 'MALMÖ', 'ACME®', 'Œuvre', 'à la'])(
  '%s comes back, though it is garbled into a capital before a sign',
  (text) => {
    expect(repair(misread(text, 'utf-8', 'windows-1252')).text).toBe(text);
  },
);
