const { Iconv } = require('iconv');
const iconvLite = require('iconv-lite');
const { decode, decodeAuto, detect, encodingExists } = require('ucodec');
const { LANGUAGES, declarationLines, makeSamples, paragraphsOf, writerFor } = require('../../bench/detect-samples');
const { hex } = require('../support/bytes');

const textOf = (bytes, encoding) =>
  decode(bytes, encoding)
    .replace(/\ufffd+$/, '')
    .normalize('NFC');
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('on tuning text', () => {
  const samples = makeSamples();
  const judge = (length) =>
    samples.map((sample) => {
      const bytes = sample.bytes.subarray(0, length);
      const found = detect(bytes);
      return {
        ...found,
        isRight: found.encoding !== null && textOf(bytes, found.encoding) === textOf(bytes, sample.encoding),
      };
    });

  test.each([
    [Infinity, 0.99],
    [200, 0.985],
  ])('files cut to %d bytes are right at least %d of the time', (length, floor) => {
    expect(mean(judge(length).map(({ isRight }) => isRight))).toBeGreaterThanOrEqual(floor);
  });

  test('confidence is about the share of answers that are right', () => {
    const answers = [30, 60, 100, 200].flatMap(judge).filter(({ source }) => source === 'statistics');
    for (const [low, high, tolerance] of [
      [0.3, 0.8, 0.2],
      [0.8, 0.97, 0.08],
      [0.97, 1, 0.015],
    ]) {
      const band = answers.filter(({ confidence }) => confidence >= low && confidence < high);
      expect(Math.abs(mean(band.map(({ isRight, confidence }) => isRight - confidence)))).toBeLessThan(tolerance);
    }
  });

  const pairs = Object.entries(LANGUAGES).flatMap(([language, [, charsets]]) =>
    charsets.split(' ').map((charset) => [language, charset]),
  );
  // The comma below of ISO 8859-16 and the cedilla of the others are the same bytes.
  const distinct = pairs.filter(([language, charset]) => !(language === 'ro' && charset === 'iso-8859-16'));

  test.each(distinct)('%s in %s is read right', (language, charset) => {
    const bytes = writerFor(charset)(declarationLines(language).join('\n'));
    const { encoding, alternatives } = detect(bytes);
    expect(textOf(bytes, encoding)).toBe(textOf(bytes, charset));
    expect(alternatives.filter((guess) => !encodingExists(guess.encoding))).toEqual([]);
  });
});

test.each([
  ['windows-1252', 'It’s a “smart” quote – and a dash…'],
  ['windows-1252', 'item,price\r\ntea,£3.50\r\ncake,£4.20\r\n'],
  ['windows-1252', 'sensor,value\nboiler,71.5°C\nflow,12 m³/h\ndust,4 µm\n'],
  ['windows-1252', '/* Copyright © 2004 Example Ltd. All rights reserved. */\n'],
  ['windows-1252', 'id,name\n1,José Núñez\n2,Jürgen Weiß\n3,Søren Ågård\n4,François Lefèvre\n'],
  ['windows-1252', '// Written by Björn, who did not test it.\nint main() { return 0; }\n'],
  ['windows-1252', 'Total: 12,50 €\n'],
  ['windows-1252', 'Il libro è sul tavolo.\n'],
  ['iso-8859-15', "Le cœur de l'œuvre coûte 12 € par personne.\n"],
  ['macintosh', 'It’s a “smart” quote, and we’re using it.\r'],
  ['windows-1250', 'id;name\r\n1;Łukasz Wiśniewski\r\n2;Małgorzata Dąbrowska\r\n'],
  ['iso-8859-2', 'id;name\r\n1;Łukasz Wiśniewski\r\n2;Małgorzata Dąbrowska\r\n'],
  ['windows-1254', 'AD;ŞEHİR\r\nAYŞE YILDIZ;İSTANBUL\r\nÇAĞLAR DOĞAN;MUĞLA\r\n'],
  ['windows-1251', 'ИВАНОВ;ПЁТР;МОСКВА\r\n'],
  ['koi8-r', 'x = 1; /* счётчик */\n'],
  ['windows-1253', 'ΠΑΠΑΔΟΠΟΥΛΟΣ;ΓΕΩΡΓΙΟΣ;ΑΘΗΝΑ\r\n'],
  ['cp437', '╔══════════╗\r\n║ Main menu ║\r\n╚══════════╝\r\n'],
  ['cp866', '┌──────────┐\r\n│ Главное меню │\r\n└──────────┘\r\n'],
  ['shift_jis', '0001,ﾔﾏﾀﾞ ﾀﾛｳ,ﾄｳｷｮｳﾄ\r\n0002,ｽｽﾞｷ ﾊﾅｺ,ｵｵｻｶﾌ\r\n'],
  ['shift_jis', '氏名,住所\r\n髙橋一郎,東京都港区①\r\n'],
  ['shift_jis', 'It’s “fine”\u3000now\n'],
  ['gbk', 'It’s fine, don’t worry\n'],
  ['gbk', '┌───┐\n│ a │\n└───┘\n'],
  ['gbk', '姓名,城市\n张伟,北京\n王芳,上海\n'],
  ['big5', '姓名,城市\n陳志明,臺北\n林淑芬,高雄\n'],
  ['euc-kr', '이름,도시\n김민준,서울\n'],
])('a short file in %s is read right: %j', (encoding, text) => {
  expect(decodeAuto(iconvLite.encode(text, encoding)).text).toBe(text);
});

test('JIS X 0213 is named where Shift_JIS lacks a character', () => {
  const text = `${declarationLines('ja')[0]}鷗、か゚。\n`;
  expect(decodeAuto(new Iconv('utf-8', 'shift_jisx0213').convert(text)).text).toBe(text);
});

describe('Big5', () => {
  const progress = iconvLite.encode('今天的進度已經完成了一半，明天繼續。', 'big5');

  test.each([
    ['the bytes of a shade apart', 'a4 f9 a4 fe 0a c7 fb 0a'],
    ['a shade', 'f9 fe 0a c7 fb 0a'],
  ])('is not cp950 when a late character is missing from that, after %s', (_, end) => {
    expect(detect(Buffer.concat([...Array(9000).fill(progress), hex(end)])).encoding).toBe('big5');
  });

  test('has the shade of Windows at F9FE, however late it comes', () => {
    for (const lines of [1, 3000]) {
      const bytes = Buffer.concat([...Array(lines).fill(progress), hex('f9 fe f9 fe 0a')]);
      expect(decodeAuto(bytes).text.slice(-3)).toBe('▓▓\n');
    }
  });

  test('keeps the characters of Hong Kong, and its name where the two agree', () => {
    const cantonese = iconvLite.encode('我哋嘅', 'big5hkscs');
    expect(decodeAuto(Buffer.concat([progress, cantonese, hex('f9 fe')])).text).toMatch(/我哋嘅￭$/);
    expect(detect(progress).encoding).toBe('big5');
  });
});

// VNI's own fonts show these letters of windows-1252 as accents.
test.each([
  ['Taát caû moïi ngöôøi sinh ra ñeàu ñöôïc töï do', 'Tất cả mọi người sinh ra đều được tự do'],
  ['1;Nguyeãn Vaên Höng;Haø Noäi', '1;Nguyễn Văn Hưng;Hà Nội'],
])('VNI is found: %s', (shown, text) => {
  const found = decodeAuto(Buffer.from(shown, 'latin1'));
  expect(found).toMatchObject({ text, encoding: 'vni' });
  expect(found.confidence).toBeGreaterThanOrEqual(0.9);
});

test('charsets that give the same text share one answer, under the most common name', () => {
  const found = detect(iconvLite.encode('Die Größe der Bäume überrascht.', 'iso-8859-15'));
  expect(found).toMatchObject({ encoding: 'windows-1252', language: 'de', source: 'statistics' });
  expect(found.confidence).toBeGreaterThan(0.95);
});

test('one telling byte counts, however late it comes', () => {
  const body = `${declarationLines('de')
    .join('\n')
    .replace(/[^\n -~äöüß]/g, '')}\n`.repeat(20);
  const text = `${body}Der Preis beträgt 12 € im Jahr.\n`;
  expect(decodeAuto(iconvLite.encode(text, 'iso-8859-15')).text).toBe(text);
});

test('a byte that could be many things is not a sure answer, however often it is repeated', () => {
  expect(detect(Buffer.concat(Array(500).fill(hex('31 3b f8 3b 0a')))).confidence).toBeLessThan(0.9);
});

test('bytes in no language get little confidence', () => {
  const bytes = Buffer.from(
    Array.from({ length: 400 }, (_, index) => 0x80 + ((index * index * 37 + index * 11) % 127)),
  );
  expect(detect(bytes).confidence).toBeLessThan(0.5);
});

test('a byte that the charset lacks lowers the confidence, but does not change the answer', () => {
  const bytes = Buffer.concat([writerFor('windows-1252')(declarationLines('fr').join('\n')), hex('20 81 0a')]);
  expect(detect(bytes).encoding).toBe('windows-1252');
  expect(detect(bytes).confidence).toBeLessThanOrEqual(0.5);
});

test.each([
  ['sag', 'windows-1252'],
  ['chj', 'windows-1252'],
  ['gnw', 'windows-1252'],
])('a language that the model lacks, %s, is right or else unsure', (language, encoding) => {
  const text = paragraphsOf(language).slice(3, 13).join('\n');
  const bytes = iconvLite.encode(text, encoding);
  const found = detect(bytes);
  expect(found.confidence < 0.9 || decode(bytes, found.encoding) === text).toBe(true);
});
