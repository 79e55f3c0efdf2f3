// What is settled before any statistics.
const fs = require('node:fs');
const zlib = require('node:zlib');
const fc = require('fast-check');
const { Iconv } = require('iconv');
const iconvLite = require('iconv-lite');
const { detect } = require('ucodec');
const { declarationLines } = require('../../bench/detect-samples');
const { hex, range } = require('../support/bytes');

const encodingOf = (bytes) => detect(Buffer.from(bytes)).encoding;

describe('faults that users reported in other tools', () => {
  test.each([
    ['UTF-8 with one accent is not a legacy charset', '6e616d65203d20225a6fc3ab220a', 'utf-8'],
    [
      'UTF-16 without a BOM is neither binary nor ASCII',
      '73006b0075002c007100740079000d000a004100310037002c0033000d000a004200300032002c00310031000d000a00',
      'utf-16le',
    ],
    ['short ASCII is not EBCDIC', '74616273', 'ascii'],
    ['the whole input counts, not its head', `${'302c300a'.repeat(100000)}426573616ec3a76f6e0a`, 'utf-8'],
    ['a template is not HZ', '44656172207e7b6e616d657e7d2c20796f7572206f726465722068617320736869707065642e0a', 'ascii'],
    ['a terminal reset is not ISO 2022', '6275696c64201b5b33326d6f6b1b28421b5b6d20696e203320730a', 'ascii'],
  ])('%s', (_, bytes, encoding) => {
    expect(detect(hex(bytes))).toMatchObject({ encoding, source: 'structure' });
  });
});

test('nothing is ASCII', () => {
  expect(detect(hex(''))).toEqual({ encoding: 'ascii', confidence: 1, source: 'structure', alternatives: [] });
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'gb18030'])('a BOM settles %s', (encoding) => {
  const bytes = new Iconv('utf-8', encoding).convert('\ufeffid;名前\r\n');
  expect(detect(bytes)).toEqual({ encoding, confidence: 1, source: 'bom', alternatives: [] });
});

test('a UTF-8 BOM before other bytes is not trusted fully', () => {
  expect(detect(hex('efbbbf 636166e9 0a'))).toMatchObject({ encoding: 'utf-8', confidence: 0.5 });
});

describe.each(['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s without a BOM', (encoding) => {
  test.each(['en', 'pl', 'ru', 'el', 'ar', 'th', 'vi', 'ja', 'ko', 'zh', 'zh-Hant'])('is found in %s', (language) => {
    const bytes = iconvLite.encode(declarationLines(language).join('\n'), encoding);
    for (const length of [61, 200, bytes.length]) expect(encodingOf(bytes.subarray(0, length))).toBe(encoding);
  });

  test.each(['ok', '42\r\n', 'मानव अधिकारों की घोषणा', 'go 🚀🚀 now'])('is found in %j', (text) => {
    expect(encodingOf(iconvLite.encode(text, encoding))).toBe(encoding);
  });
});

test('any printable text in UTF-8 is UTF-8, wherever it is cut after a character', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 60 });
  const property = fc.property(text, fc.nat(), (rest, cut) => {
    const bytes = Buffer.from(`é${rest}`);
    expect(encodingOf(bytes.subarray(0, 2 + (cut % (bytes.length - 1))))).toBe('utf-8');
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('any printable ASCII is ASCII', () => {
  const property = fc.property(fc.string({ maxLength: 200, size: 'max' }), (text) => encodingOf(text) === 'ascii');
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

test('one legacy byte at the end of a long input is noticed', () => {
  expect(encodingOf(Buffer.from(`${'0,0\n'.repeat(100000)}Besançon\n`, 'latin1'))).toBe('windows-1252');
});

test('a last byte that could start UTF-8 is read as a letter where it is one', () => {
  expect(encodingOf(Buffer.from('un café', 'latin1'))).toBe('windows-1252');
  expect(encodingOf(Buffer.from('un café').subarray(0, -1))).toBe('utf-8');
});

describe('a file in two charsets is never a sure answer', () => {
  const lines = (language, count) => `${declarationLines(language).slice(0, count).join('\n')}\n`;

  test('UTF-8 with a bad byte stays UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from(lines('fr', 5)), hex('e9'), Buffer.from(lines('fr', 2))]);
    expect(detect(bytes)).toMatchObject({ encoding: 'utf-8', confidence: 0.5 });
  });

  test.each([
    ['de', 'windows-1252', 3],
    ['ru', 'windows-1251', 50],
    ['ja', 'shift_jis', 50],
  ])('a log in %s that switches between %s and UTF-8', (language, encoding, count) => {
    const parts = [iconvLite.encode(lines(language, count), encoding), Buffer.from(lines(language, 3))];
    expect(detect(Buffer.concat(parts)).confidence).toBeLessThanOrEqual(0.5);
    expect(detect(Buffer.concat(parts.reverse())).confidence).toBeLessThanOrEqual(0.5);
  });
});

test.each([
  ['gzip', () => zlib.gzipSync(declarationLines('en').join('\n'))],
  ['deflate', () => zlib.deflateRawSync(declarationLines('en').slice(0, 3).join('\n'))],
  ['PNG', () => hex('89504e470d0a1a0a 0000000d 49484452 00000001 00000001 0806000000 1f15c489')],
  ['a program', () => fs.readFileSync(process.execPath).subarray(0, 100000)],
  ['a PDF', () => Buffer.from('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n1 0 obj\n', 'latin1')],
  ['zeros', () => Buffer.alloc(512)],
  ['16-bit numbers', () => Buffer.from(Int16Array.from(range(0, 999), (step) => 900 * Math.sin(step / 9)).buffer)],
  ['32-bit numbers', () => Buffer.from(Uint32Array.from(range(0, 999), (step) => step * 977).buffer)],
  [
    'an archive with text at its head',
    () => Buffer.concat([Buffer.from('#!/bin/sh\n'.repeat(900)), Buffer.alloc(99), hex('1f8b')]),
  ],
])('%s is binary', (_, make) => {
  expect(detect(make())).toEqual({ encoding: null, confidence: 1, source: 'structure', alternatives: [] });
});

test.each([
  ['fields parted by a control', '8=FIX.4.2\x019=65\x0135=A\x0149=SERVER\x01'],
  ['overstrikes', 'N\bNA\bAM\bME\bE\n'],
  ['a DOS end of file', 'ECHO OFF\r\n\x1a'],
  ['one NUL', `${'id,name\n'.repeat(9)}1,\0\n`],
  ['padding', `a short record${'\0'.repeat(50)}`],
  ['line-drawing shifts', '\x1b)0\x0elqqqk\x0f menu \x0ex\x0f\n'],
  ['a Lisp format', '(format t "~{~a~^, ~}" items)\n'],
  ['templates with capitals', 'Hello ~{USER~}, see ~{ID~} and ~{NAME~}.\n'],
  ['an escape with nothing after it', 'log \x1b$B\x1b(B done\n'],
  ['addresses', 'ann@example.org\nbob@example.org\ncyd@example.org\n'],
])('ASCII with %s is ASCII', (_, text) => {
  expect(encodingOf(text)).toBe('ascii');
});

test.each([
  ['iso-2022-jp', 'Re: 明日の予定について\n'],
  ['iso-2022-jp', `${'Received: by host\n'.repeat(9000)}\n資料\n`],
  ['iso-2022-kr', `${'To: you\n'.repeat(900)}안녕하세요\n`],
  ['iso-2022-cn', '明天的会议取消了\n'],
  ['hz-gb-2312', 'Note: 明天的会议取消了\n'],
])('%s is found by a run that reads as language (%#)', (encoding, text) => {
  const bytes = new Iconv('utf-8', encoding).convert(text);
  expect(detect(bytes)).toMatchObject({ encoding, confidence: 0.99, source: 'structure' });
});

describe('CESU-8', () => {
  const { encode } = iconvLite;

  test.each([0, 509, 65533])('is told by a split pair after %d bytes', (offset) => {
    expect(detect(encode(`${'a'.repeat(offset)}🎉 done`, 'cesu8'))).toMatchObject({
      encoding: 'cesu-8',
      confidence: 0.99,
    });
  });

  test('is told when it is nothing but split pairs', () => {
    expect(detect(encode('🎉😀'.repeat(20000), 'cesu8')).encoding).toBe('cesu-8');
  });

  test("takes in Java's NUL", () => {
    expect(detect(Buffer.concat([Buffer.from('café'), Buffer.of(0xc0, 0x80)])).encoding).toBe('cesu-8');
  });

  test('beside four-byte UTF-8 is no one charset', () => {
    expect(detect(Buffer.concat([encode('a 🎉 ', 'cesu8'), Buffer.from('🎉')])).confidence).toBeLessThanOrEqual(0.5);
  });
});

test.each(['Привет, мир', 'αβγ'])('ISO-2022-JP that holds only %s is not ASCII', (text) => {
  expect(detect(new Iconv('utf-8', 'iso-2022-jp').convert(`Subject: ${text}\n`)).encoding).toBe('iso-2022-jp');
});

test('a charset that would change a byte of ASCII is not sure unasked', () => {
  const arabic = iconvLite.encode('ﺟﻣﻳﻊ ﺍﻟﻧﺎﺱ ﻳﻭﻟﺩﻭﻥ ﻣﺗﺳﺎﻭﻳﻥ ﻓﻲ ﺍﻟﻛﺭﺍﻣﺓ', 'cp864');
  const withPercent = Buffer.concat([arabic, Buffer.from(' %s')]);
  expect(detect(arabic)).toMatchObject({ encoding: 'cp864', confidence: 0.99 });
  expect(detect(withPercent).confidence).toBeLessThan(0.9);
  expect(detect(withPercent, { candidates: ['cp864'] }).confidence).toBeGreaterThan(0.9);
});

test('repeated ASCII with a stray accent is not UTF-16', () => {
  expect(detect(Buffer.from(`caf\xe9\n${'plain\n'.repeat(3000)}`, 'latin1')).encoding).toBe('windows-1252');
});

describe('fields that are padded', () => {
  test.each([
    ['王小明', 'gbk'],
    ['陳大文', 'big5'],
    ['山田太郎', 'shift_jis'],
    ['山田太郎', 'euc-jp'],
    ['김민수', 'euc-kr'],
    ['Иванов', 'windows-1251'],
    ['Петрова', 'cp866'],
    ['Νίκος', 'windows-1253'],
    ['Müller', 'windows-1252'],
  ])('%s in %s is no UTF-16 at any width', (name, encoding) => {
    const bytes = iconvLite.encode(name, encoding);
    const wide = [];
    for (const width of [10, 15, 20, 31, 46, 80, 255]) {
      for (const [fill, end] of [' ', '0', '_'].flatMap((fill) => ['', '\n', '\r\n', '\r'].map((end) => [fill, end]))) {
        const row = Buffer.concat([bytes, Buffer.alloc(width - bytes.length, fill), Buffer.from(end)]);
        for (const input of [row, Buffer.alloc(row.length * 30, row)]) {
          const found = [detect(input).encoding, detect(input, { candidates: [encoding] }).encoding];
          if (!found[0] || /^utf/.test(found[0]) || found[1] !== encoding) wide.push([width, fill, end, ...found]);
        }
      }
    }
    expect(wide).toEqual([]);
  });

  test.each(['utf-16le', 'utf-16be'])('in %s are still found', (encoding) => {
    expect(encodingOf(iconvLite.encode('王小明'.padEnd(20).repeat(3), encoding))).toBe(encoding);
  });
});
