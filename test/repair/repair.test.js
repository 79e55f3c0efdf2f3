const fs = require('node:fs');
const path = require('node:path');
const iconv = require('iconv-lite');
const { decode, encode, findMojibake, repair } = require('ucodec');
const { LANGUAGES, declarationLines } = require('../../bench/detect-samples');
const { fc, holds, trickyText } = require('../support/properties');
const { ODD, SHORT } = require('./cases');
const { misread } = require('./misread');

const repaired = (text, options) => repair(text, options).text;
const step = (was, readAs) => ({ was, readAs });
const WESTERN = step('utf-8', 'windows-1252');

const LEGACY = [
  ['windows-1251', 'Съешь же ещё этих мягких французских булок'],
  ['koi8-r', 'Широкая электрификация южных губерний'],
  ['cp866', 'Отчет за первый квартал.doc'],
  ['windows-1253', 'Άλλη μια όμορφη μέρα στην Αθήνα'],
  ['windows-1255', 'ברוכים הבאים לירושלים'],
  ['windows-1256', 'مرحبا بكم في المدينة'],
  ['windows-874', 'ยินดีต้อนรับสู่ประเทศไทย'],
  ['gbk', '新建文件夹里的照片'],
  ['big5', '歡迎來到台灣的首頁'],
  ['shift_jis', '新しいフォルダの写真'],
  ['euc-jp', '明日の予定を確認します'],
  ['euc-kr', '안녕하세요 반갑습니다'],
];

describe('arguments', () => {
  test.each([[undefined], [null], [5], [Buffer.from('a')]])('%p is not text', (value) => {
    expect(() => repair(value)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }));
  });

  test.each([
    ['utf-8', 'ERR_INVALID_ARG_TYPE'],
    [{ was: 'utf-8' }, 'ERR_INVALID_ARG_TYPE'],
    [{ readAs: [1252] }, 'ERR_INVALID_ARG_TYPE'],
    [{ was: [] }, 'ERR_INVALID_ARG_VALUE'],
    [{ minConfidence: '0.9' }, 'ERR_INVALID_ARG_TYPE'],
    [{ minConfidence: 90 }, 'ERR_INVALID_ARG_VALUE'],
    [{ minConfidence: NaN }, 'ERR_INVALID_ARG_VALUE'],
    [{ lostBytes: true }, 'ERR_INVALID_ARG_VALUE'],
    [{ was: ['no-such-charset'] }, 'ERR_ENCODING_NOT_SUPPORTED'],
    [{ was: ['ibm037'] }, 'ERR_INVALID_ARG_VALUE'],
    [{ was: ['euc-jp'], readAs: ['koi8-r'] }, 'ERR_INVALID_ARG_VALUE'],
  ])('the options %j are refused, even for ASCII', (options, code) => {
    expect(() => repair('plain', options)).toThrow(expect.objectContaining({ code }));
  });
});

describe('sound text', () => {
  test.each(['', 'plain\r\n', 'café', '日本語'])('%j comes back with no steps', (text) => {
    expect(repair(text)).toEqual({ text, steps: [], confidence: 1 });
  });

  test('short and odd strings are left alone', () => {
    expect([...SHORT, ...ODD].filter((text) => repaired(text) !== text)).toEqual([]);
  });

  test('paragraphs and their capitals are left alone in every language of the models', () => {
    const lines = Object.keys(LANGUAGES).flatMap((language) => declarationLines(language).slice(0, 20));
    const all = [...lines, ...lines.map((line) => line.toUpperCase())];
    expect(all.filter((line) => repaired(line) !== line)).toEqual([]);
  });

  test.each(['─', '═', '¯', 'é', 'Ã', '°º', '«»', '·´¯`', '▀▄', '░▒▓'])(
    'a long rule of %s is left alone',
    (pattern) => {
      const rule = pattern.repeat(200);
      expect(repaired(rule)).toBe(rule);
      expect(repaired(misread(rule, 'utf-8', 'windows-1252'))).toBe(rule);
    },
  );

  test('a sound line stays among garbled ones', () => {
    const [was, line] = LEGACY[0];
    const garbled = misread(line, was, 'windows-1252');
    const sound = 'Größe\nà côté de l’été\nSão João';
    expect(repaired(`${garbled}\n`.repeat(5) + sound)).toBe(`${line}\n`.repeat(5) + sound);
  });
});

describe('UTF-8 that was misread', () => {
  test.each(['windows-1252', 'iso-8859-1'])('short strings come back from %s, once, twice or three times', (readAs) => {
    let garbled = SHORT;
    for (let times = 0; times < 3; times++) {
      garbled = garbled.map((text) => misread(text, 'utf-8', readAs));
      expect(garbled.map((text) => repaired(text))).toEqual(SHORT);
    }
  });

  const readers = 'windows-1250 windows-1251 windows-1253 windows-1257 iso-8859-2 macintosh cp437 cp850 cp866 koi8-r';
  test.each(readers.split(' '))('a paragraph of each language comes back from %s', (readAs) => {
    const lines = Object.keys(LANGUAGES)
      .map((language) => declarationLines(language).find((line) => line.match(/\P{ASCII}/gu)?.length >= 8))
      .filter(Boolean);
    expect(lines.length).toBeGreaterThan(40);
    expect(lines.map((line) => repaired(misread(line, 'utf-8', readAs)))).toEqual(lines);
  });

  test.each([
    ['gbk', '你好世界'],
    ['shift_jis', 'こんにちは'],
  ])('it comes back from %s', (readAs, text) => {
    expect(repair(iconv.decode(Buffer.from(text), readAs))).toMatchObject({ text, steps: [step('utf-8', readAs)] });
  });

  test('the steps are in the order of undoing, and can be replayed', () => {
    const text = 'Привет, как дела';
    const garbled = misread(misread(text, 'windows-1251', 'windows-1252'), 'utf-8', 'cp437');
    const { steps } = repair(garbled);
    expect(steps).toEqual([step('utf-8', 'cp437'), step('windows-1251', 'windows-1252')]);
    expect(steps.reduce((now, { was, readAs }) => decode(encode(now, readAs), was), garbled)).toBe(text);
  });

  test('a step is listed as often as any one line needs it', () => {
    expect(repair('cafÃ©\ncafÃƒÂ©\ncafÃ©').steps).toEqual([WESTERN, WESTERN]);
  });

  test('Latin-1 is named only where its controls show', () => {
    expect(repair('donâ\x80\x99t').steps).toEqual([step('utf-8', 'iso-8859-1')]);
    expect(repair('donâ€™t â€\x9d').steps).toEqual([WESTERN]);
  });

  test('a surrogate pair may be two sequences', () => {
    expect(repaired(misread('ok 😀', 'cesu8', 'windows-1252'))).toBe('ok 😀');
  });
});

describe('a legacy charset that was misread', () => {
  describe.each(['windows-1252', 'iso-8859-1', 'cp437'])('as %s', (readAs) => {
    test.each(LEGACY)('%s comes back', (was, text) => {
      expect(repair(misread(text, was, readAs))).toMatchObject({ text, steps: [{ was }] });
    });
  });

  test('katakana come back, though every other byte is ASCII', () => {
    expect(repaired(misread('テスト', 'shift_jis', 'windows-1252'))).toBe('テスト');
  });

  test('windows-1252 comes back from Latin-1', () => {
    expect(repaired('\x93don\x92t\x94')).toBe('“don’t”');
  });

  test('one Cyrillic charset comes back from another', () => {
    const [was, text] = LEGACY[1];
    expect(repaired(misread(text, was, 'windows-1251'))).toBe(text);
  });

  test('a word too short to tell follows the other lines, or the options', () => {
    const garble = (text) => misread(text, 'windows-1251', 'windows-1252');
    expect(repaired(garble('Цой'))).toBe(garble('Цой'));
    const list = 'Группа крови\nЦой\nЗвезда по имени Солнце';
    expect(repaired(garble(list))).toBe(list);
    expect(repaired(garble('Цой'), { was: ['CP1251'] })).toBe('Цой');
  });

  test('the options rule the rest out', () => {
    expect(repaired('Ïðèâåò cafÃ©', { was: ['utf8'] })).toBe('Ïðèâåò café');
    expect(repaired('caf√© caf├⌐', { readAs: ['macroman'] })).toBe('café caf├⌐');
  });
});

describe('text that is garbled in part', () => {
  test.each([
    ['Müller;cafÃ©;Zürich', 'Müller;café;Zürich'],
    ['“cafÃ©”', '“café”'],
    ['日本語のcafÃ©です', '日本語のcaféです'],
    ['Größe;Ïðèâåò, êàê äåëà;été', 'Größe;Привет, как дела;été'],
    ['Müller;cafÃƒÂ©;caf√©;Ïðèâåò, êàê äåëà', 'Müller;café;café;Привет, как дела'],
  ])('%s', (given, wanted) => {
    expect(repaired(given)).toBe(wanted);
  });

  test.each(['voilà le travail', 'às vezes', 'città.', 'Россия', '10\u00a0km', 'khách hàng'])(
    'a no-break space that became plain: %s',
    (text) => {
      expect(repaired(misread(text, 'utf-8', 'windows-1252').replaceAll('\u00a0', ' '))).toBe(text);
    },
  );

  test.each([
    'voilà le travail',
    "Le café est à l'entrée de la gare",
    "Il est déjà à l'école",
    'jusqu’à d’autres journées',
    "la città d'arte più bella",
    'Ele só trabalha às vezes',
    'Você já foi àquela praça',
  ])('one that was merged with the next space gives both back: %s', (text) => {
    expect(repaired(misread(text, 'utf-8', 'windows-1252').replace(/\u00a0 ?/g, ' '))).toBe(text);
  });

  test.each([
    ['â€œhiâ€? there', '“hiâ€? there'],
    ['â€œhiâ€\ufffd there', '“hiâ€\ufffd there'],
    ['â€œhiâ€ there', '“hiâ€ there'],
    ['Ð\xa0Ð¾Ñ?Ñ?Ð¸Ð¸', 'РоÑ?Ñ?ии'],
    ['ã\ufffd“ã‚“ã\ufffd«ã\ufffd¡', 'ã\ufffd“んã\ufffd«ã\ufffd¡'],
    ['Ð¿Ñ€Ð¸Ð', 'приÐ'],
    ['cafï¿½', 'caf\ufffd'],
  ])('what is left of a character that lost a byte stays: %s', (given, wanted) => {
    expect(repaired(given)).toBe(wanted);
  });

  test.each([
    ['â€œhiâ€? there', '“hi\ufffd there'],
    ['â€œhiâ€\ufffd there', '“hi\ufffd there'],
    ['Ð\xa0Ð¾Ñ\ufffdÑ\ufffdÐ¸Ð¸', 'Ро\ufffd\ufffdии'],
    ['the endâ€?', 'the end\ufffd'],
    ['Ð¿Ñ€Ð¸Ð', 'при\ufffd'],
  ])('or it becomes one U+FFFD, if asked: %s', (given, wanted) => {
    expect(repaired(given, { lostBytes: 'replace' })).toBe(wanted);
  });

  test('nothing else is tidied', () => {
    const rest = ' &amp; “ﬁ” e\u0301 Ａ\t\x1b[0m\r\n\ud83d';
    expect(repaired(`cafÃ©${rest}`)).toBe(`café${rest}`);
  });

  test('a long line is mended field by field', () => {
    const fields = Array.from({ length: 600 }, (_, index) => [...LEGACY[index % LEGACY.length], index]);
    const row = (spell) =>
      fields.map(([was, text, id]) => `{"id":${id},"name":"${spell(text, was)}","key":"${'k'.repeat(300)}"}`).join();
    expect(repaired(row((text, was) => misread(text, was, 'windows-1252')))).toBe(row((text) => text));
  });
});

describe('minConfidence', () => {
  const text = 'cafÃ© trÃ¨s noir\n├⌐';

  test('a line below it is left, and listed with what it would become', () => {
    const [sure, unsure] = findMojibake(text);
    expect(unsure.confidence).toBeLessThan(sure.confidence);
    expect(repair(text, { minConfidence: sure.confidence })).toEqual({
      text: 'café très noir\n├⌐',
      steps: [WESTERN],
      confidence: sure.confidence,
      unsure: [{ ...unsure, start: 17, end: 19, text: 'é' }],
    });
  });

  test('if it leaves every line, the confidence says that the text is probably not sound', () => {
    expect(repair('cafÃ© trÃ¨s noir', { minConfidence: 1 })).toMatchObject({ steps: [], confidence: 0.01 });
  });
});

describe('findMojibake', () => {
  test('each garbled line has one stretch, from its first change to its last', () => {
    expect(findMojibake('sound é\r\nun cafÃ© trÃ¨s noir\nðŸ˜€')).toEqual([
      { start: 15, end: 22, text: 'é trè', steps: [WESTERN], confidence: 0.99 },
      { start: 29, end: 33, text: '😀', steps: [WESTERN], confidence: 0.99 },
    ]);
  });
});

describe('any text', () => {
  const charsets = (names) => fc.constantFrom(...names.split(' '));
  const field = fc.oneof(fc.constantFrom(...SHORT, ...ODD, ...LEGACY.map(([, text]) => text)), trickyText);
  const misreadings = fc.array(
    fc.tuple(charsets('utf-8 utf-8 windows-1251 shift_jis'), charsets('windows-1252 cp437 macintosh windows-1251')),
    { maxLength: 2 },
  );
  const garbledField = fc
    .tuple(field, misreadings)
    .map(([text, steps]) => steps.reduce((now, [was, readAs]) => misread(now, was, readAs), text));
  const mixture = fc.array(fc.oneof(garbledField, fc.constantFrom(' ', ';', '\n', '?'))).map((parts) => parts.join(''));

  test('minConfidence keeps just the findings that reach it', () => {
    holds(200, [mixture, fc.double({ min: 0.5, max: 1, noNaN: true })], (given, minConfidence) => {
      const sure = findMojibake(given).filter(({ confidence }) => confidence >= minConfidence);
      expect(findMojibake(given, { minConfidence })).toEqual(sure);
    });
  });

  test('the result needs no repair, keeps its lines, and has steps just if it differs', () => {
    const lineEnds = (text) => text.replace(/[^\r\n]/g, '');
    holds(500, [mixture], (given) => {
      const { text, steps, confidence } = repair(given);
      expect(repair(text)).toMatchObject({ text, steps: [] });
      expect(lineEnds(text)).toBe(lineEnds(given));
      expect(steps.length > 0).toBe(text !== given);
      expect(confidence >= 0 && confidence <= 1).toBe(true);
    });
  });
});

test('the manual names every charset that repair knows', () => {
  const page = fs.readFileSync(path.join(__dirname, '../../docs/repair.md'), 'utf8');
  for (const side of ['was', 'readAs']) {
    let known = [];
    try {
      repair('', { [side]: ['ibm037'] });
    } catch ({ message }) {
      known = /one of (.*)\. Received/.exec(message)[1].split(', ');
    }
    expect(known.length).toBeGreaterThan(10);
    expect(known.filter((name) => !page.includes(name))).toEqual([]);
  }
});
