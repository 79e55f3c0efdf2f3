// UTF-8 by chance, inputs in two charsets, and lines that come late.
const { isUtf8 } = require('node:buffer');
const { Iconv } = require('iconv');
const { decodeAuto, detect } = require('ucodec');
const { declaration } = require('../support/texts');

const bytesOf = (text, encoding) => new Iconv('utf-8', `${encoding}//IGNORE`).convert(text);
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const repeat = (bytes, times) => Buffer.alloc(bytes.length * times, bytes);
const prose = (language, encoding) => bytesOf(`${declaration(language).trim().normalize()}\n`, encoding);
const lineAfter = (bytes) => bytes.toString('latin1').split(/\r\n?|\n/).length;

function refusalOf(bytes, options) {
  expect(decodeAuto(bytes, options).confidence).toBeLessThanOrEqual(0.5);
  try {
    return decodeAuto(bytes, { ...options, minConfidence: 0.9 });
  } catch (error) {
    return error.message;
  }
}

const LEGACY = [
  ['deu_1996', 'cp1252'],
  ['pol', 'cp1250'],
  ['rus', 'cp1251'],
  ['rus', 'cp866'],
  ['tha', 'cp874'],
  ['jpn', 'cp932'],
  ['jpn', 'euc-jp'],
  ['cmn_hans', 'gbk'],
  ['cmn_hant', 'big5'],
  ['kor', 'euc-kr'],
];

describe.each(LEGACY)('%s in %s', (language, encoding) => {
  const text = prose(language, encoding);
  const large = repeat(text, 400);

  test('is as sure when it is large', () => {
    expect(detect(large).confidence).toBe(0.99);
  });

  test.each(['25 °C und 30 °C', 'café', 'it’s', 'ok 🚀', '日本語', 'Привет'])('is mixed with the line %j', (line) => {
    expect(refusalOf(join(text, `${line}\n`, text))).toContain(`line ${lineAfter(text)} is UTF-8`);
  });

  test('is mixed with one short line after megabytes', () => {
    expect(refusalOf(join(large, 'Müller\n', large))).toContain(`line ${lineAfter(large)} is UTF-8`);
  });

  test('is mixed with a field of UTF-8 inside a late line', () => {
    const row = join(text.subarray(text.lastIndexOf('\n', -2) + 1, -1), ';Москва;\n');
    expect(refusalOf(join(large, row))).toContain(`Line ${lineAfter(large)} of the input is only partly UTF-8`);
  });
});

test.each(['\n', '\r\n', '\r'])('lines that end in %j are counted across the edge of a block', (end) => {
  for (let length = 65528; length < 65538; length++) {
    const bytes = join('a'.repeat(length), end, end, `Grüße${end}`, bytesOf(`schön und grün${end}`, 'cp1252'));
    expect(refusalOf(bytes)).toContain('line 3 is UTF-8, and line 4 is not');
  }
});

test('UTF-8 is found in one line of megabytes', () => {
  const half = repeat(bytesOf('{"name":"Müller","city":"Köln"},', 'cp1252'), 50_000);
  expect(refusalOf(join(half, '{"name":"Schäfer"},', half))).toContain('Line 1 of the input is only partly UTF-8');
});

test.each([undefined, 'text/csv; charset=latin1', 'text/csv; charset=utf-8'])(
  'a table that is half UTF-8 is unsure with the Content-Type %s',
  (contentType) => {
    const bytes = join('1;Jürgen Müller;Köln\n', bytesOf('2;Jörg Schäfer\n', 'cp1252'));
    expect(refusalOf(bytes, { contentType })).toContain('line 1 is UTF-8, and line 2 is not');
  },
);

test('a dictionary with single kanji between slashes is in one charset', () => {
  const kanji = [];
  for (let lead = 0xb0; lead <= 0xdf; lead++) {
    for (let trail = 0xa1; trail <= 0xd3; trail++) kanji.push(Buffer.of(lead, trail, 0x2f));
  }
  const readings = declaration('jpn').match(/[ぁ-ん]{3,}/g);
  const rows = readings.map((reading, at) =>
    join(bytesOf(`${reading} /`, 'euc-jp'), ...kanji.slice((at * 9) % 2400, ((at * 9) % 2400) + 9), '\n'),
  );
  expect(detect(join(';; -*- coding: euc-jp -*-\n', ...rows))).toMatchObject({ encoding: 'euc-jp', confidence: 0.99 });
});

describe('valid UTF-8', () => {
  const source = (word) => `class A { String s = "${word}"; }\n`;
  const among = (encoding) => ({ neighbours: [{ encoding, count: 3 }] });

  test.each([
    ['系统', 'gbk'],
    ['状态', 'gbk'],
    ['模式', 'gbk'],
    ['раз', 'cp866'],
  ])('that is %s in %s by chance is read so among such files', (word, encoding) => {
    const bytes = bytesOf(source(word), encoding);
    expect(isUtf8(bytes)).toBe(true);
    expect(decodeAuto(bytes, among(encoding)).text).toBe(source(word));
  });

  test('by chance is unsure where nothing points to another charset', () => {
    const found = detect(bytesOf(source('系统'), 'gbk'));
    expect(found).toMatchObject({ encoding: 'utf-8', confidence: 0.5, alternatives: [{ encoding: 'gb18030' }] });
  });

  test.each(['gbk', 'cp1251', 'cp1252', 'cp866', 'euc-kr', 'shift_jis'])(
    'stays UTF-8 among files in %s',
    (encoding) => {
      for (const word of ['é', 'café', '©', '5 €', '–', '✓', '🚀', 'да', '中文', 'नमस्ते']) {
        const { encoding: found, confidence } = detect(Buffer.from(source(word)), among(encoding));
        expect([word, found, confidence >= 0.9]).toEqual([word, 'utf-8', true]);
      }
    },
  );
});

describe('two legacy charsets', () => {
  const VIETNAMESE = 'Say("Xin chào các bạn, chúc một ngày tốt lành")\n';
  const RUSSIAN = 'echo Не удалось открыть файл настроек\n';

  test.each([
    ['cmn_hans', 'gbk', VIETNAMESE, 'tcvn'],
    ['vie', 'tcvn', '-- 如果等级不够就不能通过，并且显示提示\n', 'gbk'],
    ['rus', 'cp1251', RUSSIAN, 'cp866'],
    ['rus', 'cp866', RUSSIAN, 'cp1251'],
    ['rus', 'cp1251', RUSSIAN, 'koi8-r'],
    ['pol', 'iso-8859-2', "s := '本机地址: 子网掩码: 计算机名称';\n", 'gbk'],
    ['jpn', 'euc-jp', '// 設定ファイルを開くことができません\n', 'cp932'],
    ['deu_1996', 'cp1252', 'rem Größe ändern, Gerät prüfen und Menü öffnen\n', 'cp850'],
  ])('%s in %s with %j in %s is unsure, and the line is named', (language, encoding, line, other) => {
    const text = prose(language, encoding);
    expect(refusalOf(join(text, bytesOf(line, other), text))).toContain(`and line ${lineAfter(text)} reads as`);
  });

  test.each([
    ['cmn_hans', 'gbk', VIETNAMESE, 'tcvn'],
    ['rus', 'cp1251', RUSSIAN, 'cp866'],
  ])('one late line is found after megabytes of %s in %s', (language, encoding, line, other) => {
    const text = repeat(prose(language, encoding), 300);
    expect(refusalOf(join(text, bytesOf(line, other), text))).toContain(`and line ${lineAfter(text)} reads as`);
  });

  test('a string may be in another charset than the comment beside it', () => {
    const comment = bytesOf(' -- 这是城门的脚本，玩家进入城市的时候会调用这个函数\n', 'gbk');
    expect(refusalOf(join(comment, bytesOf(VIETNAMESE.trim(), 'tcvn'), comment))).toContain('two encodings');
  });

  test('two languages in one charset are no mixture', () => {
    const text = ['deu_1996', 'isl', 'por_PT', 'dan'].map((language) => declaration(language)).join('\n');
    expect(detect(bytesOf(text, 'cp1252'))).toMatchObject({ encoding: 'windows-1252', confidence: 0.99 });
  });
});

describe.each([2, 100])('a few rows after %d copies of a German text', (times) => {
  const german = repeat(prose('deu_1996', 'cp1252'), times);

  test.each([
    ['7;Jiří Dvořák;Brno\n8;Tomáš Černý;České Budějovice\n', 'cp1250'],
    ['7;Jiří Dvořák;Plzeň\n8;Łukasz Wałęsa;Łódź\n', 'cp1250'],
    ['7;Ayşe Yılmaz;İstanbul\n8;Oğuz Şahin;Muğla\n', 'cp1254'],
    ['7;Søren Kjær;Århus\n8;Bjørn Ødegård;Tromsø\n', 'cp1252'],
    ['7;François Lefèvre;Besançon\n8;João Gonçalves;São Paulo\n', 'cp1252'],
  ])('settle %j', (rows, encoding) => {
    const { text } = decodeAuto(join(german, bytesOf(rows, encoding)), { minConfidence: 0.9 });
    expect(text.slice(german.length)).toBe(rows);
  });
});
