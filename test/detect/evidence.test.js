// What the document layer asks of the evidence of an input.
const { isAscii, isUtf8 } = require('node:buffer');
const { serialize } = require('node:v8');
const fc = require('fast-check');
const iconvLite = require('iconv-lite');
const { detect } = require('ucodec');
const { cut } = require('../support/bytes');
const { internal } = require('../support/internals');
const { declaration } = require('../support/texts');

const { EvidenceCollector, evidenceOf, detectFrom, sampleLinesOf } = internal('detect/evidence.ts');
const { isUtf8Line, likelihoodOfUtf8, mixtureIn } = internal('detect/mixture.ts');
const { defaultNames } = internal('charsets/names.ts');

const TEXTS = [
  ['rus', 'cp1251'],
  ['rus', 'cp866'],
  ['rus', 'utf8'],
  ['cmn_hans', 'gbk'],
  ['cmn_hans', 'utf8'],
  ['fra', 'cp1252'],
  ['eng', 'ascii'],
].map(([language, encoding]) => iconvLite.encode(declaration(language), encoding));

const part = fc.oneof(
  fc.tuple(
    fc.constantFrom(...TEXTS),
    fc.constantFrom(50, 3000, 65535, 140000),
    fc.constantFrom('\n', '\r\n', '\r', ''),
  ),
  fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 9 }), fc.integer({ min: 1, max: 9 }), fc.constant('\n')),
);
const input = fc.array(part, { maxLength: 4 }).map((parts) => {
  const fill = ([bytes, length, end]) => ''.padEnd(length, Buffer.from(bytes).toString('latin1').replaceAll('\n', end));
  return Buffer.from(parts.map(fill).join(''), 'latin1');
});
const forAnyInput = (check) =>
  fc.assert(fc.property(input, fc.integer({ min: 100, max: 90000 }), check), { seed: 5, numRuns: 120 });

test('any chunks give the same plain data, which answers as the bytes do', () => {
  forAnyInput((bytes, size) => {
    const collector = new EvidenceCollector();
    for (const chunk of cut(Buffer.from(bytes), [size])) {
      collector.write(chunk);
      chunk.fill(0);
    }
    const evidence = collector.end();
    expect(serialize(evidence).equals(serialize(evidenceOf(bytes)))).toBe(true);
    expect([evidence.size, evidence.isAscii, evidence.isUtf8]).toEqual([bytes.length, isAscii(bytes), isUtf8(bytes)]);
    expect(detectFrom(structuredClone(evidence))).toEqual(detect(bytes));
  });
});

test('sampled lines are in order, are where they say, and have every byte value', () => {
  forAnyInput((bytes) => {
    const text = bytes.toString('latin1');
    const values = new Set(text.replace(/[\0-\x7f]+/g, ''));
    const misplaced = [];
    let [place, number] = [0, 1];
    for (const line of sampleLinesOf(evidenceOf(bytes))) {
      number += text.slice(place, line.offset).match(/\r\n?|\n/g)?.length ?? 0;
      const own = line.bytes.toString('latin1');
      const isRight = line.offset >= place && line.number === number && text.startsWith(own, line.offset);
      if (!isRight || /[\r\n]/.test(own)) misplaced.push(line.offset);
      for (const value of own) values.delete(value);
      place = line.offset;
    }
    expect([misplaced, [...values]]).toEqual([[], []]);
  });
});

test('the evidence of a large input is small', () => {
  expect(serialize(evidenceOf(Buffer.alloc(30e6, TEXTS[1]))).length).toBeLessThan(400e3);
});

test('the lines that are not UTF-8 have evidence of their own, with their numbers', () => {
  const legacy = iconvLite.encode('Не удалось открыть файл настроек\n', 'koi8-r');
  const { others } = mixtureIn(evidenceOf(Buffer.concat([Buffer.from('Grüße\n'.repeat(20000)), legacy])));
  expect(detectFrom(others).encoding).toBe('koi8-r');
  expect(sampleLinesOf(others).map(({ number }) => number)).toEqual([20001]);
});

test('a named charset wins where it reads far better', () => {
  const against = (bytes, name) => likelihoodOfUtf8(evidenceOf(bytes), undefined, defaultNames.get(name));
  expect(against(iconvLite.encode('s = "系统";\n', 'gbk'), 'gbk')).toBeLessThan(0.1);
  for (const name of ['gbk', 'cp1251']) expect(against(Buffer.from('s = "é";\n'), name)).toBeGreaterThan(0.9);
});

test.each([
  ['25 °C', 'utf8', 'cp1252', true],
  ['Müller', 'utf8', 'gbk', true],
  ['Müller', 'cp1252', 'cp1252', false],
  ['系统', 'gbk', 'gbk', false],
])('the line %j in %s among %s is told whatever came before', (text, encoding, legacy, expected) => {
  const line = iconvLite.encode(`${text}\n`, encoding);
  expect([true, false].map((follows) => isUtf8Line(line, defaultNames.get(legacy), follows))).toEqual([
    expected,
    expected,
  ]);
});
