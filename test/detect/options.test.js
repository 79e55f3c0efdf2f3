const vm = require('node:vm');
const iconvLite = require('iconv-lite');
const { decodeAuto, detect, Detector } = require('ucodec');
const { hex } = require('../support/bytes');

const withCode = (code) => expect.objectContaining({ code });
const russian = iconvLite.encode('Съешь же ещё этих мягких французских булок', 'koi8-r');

describe.each([
  ['detect', (options) => detect(russian, options)],
  ['decodeAuto', (options) => decodeAuto(russian, options)],
  ['Detector', (options) => new Detector(options)],
])('%s', (_, call) => {
  test.each([
    ['utf-8', 'ERR_INVALID_ARG_TYPE', /"options"/],
    [{ candidates: 'koi8-r' }, 'ERR_INVALID_ARG_TYPE', /array of encoding names/],
    [{ candidates: [] }, 'ERR_INVALID_ARG_VALUE', /at least one/],
    [{ candidates: ['koi8-r', null] }, 'ERR_INVALID_ARG_TYPE', /candidates\[1\]/],
    [{ candidates: ['windws-1251'] }, 'ERR_ENCODING_NOT_SUPPORTED', /Did you mean 'windows-1251'/],
    [{ language: 7 }, 'ERR_INVALID_ARG_TYPE', /options.language/],
    [{ language: 'russian' }, 'ERR_INVALID_ARG_VALUE', /one of af, ar, .* ru, /],
  ])('refuses %j', (options, code, message) => {
    expect(() => call(options)).toThrow(withCode(code));
    expect(() => call(options)).toThrow(message);
  });

  test('takes null for no options', () => {
    expect(() => call(null)).not.toThrow();
  });
});

test.each(['text', undefined, null, [65]])('%j is not bytes', (input) => {
  expect(() => detect(input)).toThrow(withCode('ERR_INVALID_ARG_TYPE'));
  expect(() => new Detector().write(input)).toThrow(withCode('ERR_INVALID_ARG_TYPE'));
});

test('any view or buffer is bytes', () => {
  const shared = new Uint8Array(new SharedArrayBuffer(russian.length));
  shared.set(russian);
  const foreign = vm.runInNewContext(`new Uint8Array([${[...russian]}])`);
  const offset = new DataView(Uint8Array.from([0, 0, ...russian, 0]).buffer, 2, russian.length);
  for (const input of [shared, shared.buffer, foreign, foreign.buffer, offset]) {
    expect(detect(input)).toEqual(detect(russian));
  }
});

test('candidates bound the answer and its alternatives, and keep their spelling', () => {
  const { encoding, alternatives } = detect(hex('63 61 66 e9 0a'), { candidates: ['CP1251', 'Latin2'] });
  expect(encoding).toBe('Latin2');
  expect(alternatives.filter((guess) => guess.encoding !== 'CP1251')).toEqual([]);
});

test('a candidate may be a charset that is not tried unasked', () => {
  const bytes = iconvLite.encode('Žluťoučký kůň úpěl ďábelské ódy', 'maccenteuro');
  expect(detect(bytes, { candidates: ['cp922', 'MAC-CENTRALEUROPE', 'big5'] }).encoding).toBe('MAC-CENTRALEUROPE');
});

test('candidates that cannot read the input give no confidence', () => {
  expect(detect(russian, { candidates: ['utf-8'] })).toMatchObject({ encoding: 'utf-8', confidence: 0 });
  expect(detect(russian, { candidates: ['ascii'] }).confidence).toBeLessThan(0.1);
});

test('candidates do not turn UTF-8 into a legacy charset', () => {
  expect(detect(Buffer.from('Zoë'), { candidates: ['windows-1252'] }).encoding).toBe('utf-8');
});

test.each([
  ['fr', 'è'],
  ['cs-CZ', 'č'],
  ['sr-Latn', 'č'],
  ['RU', 'и'],
  ['el', 'θ'],
])('the language %s settles what one byte is', (language, letter) => {
  expect(decodeAuto(hex('31 20 e8 20 32'), { language, candidates: ['1252', '1250', '1251', '1253'] }).text).toBe(
    `1 ${letter} 2`,
  );
});

test('a language bounds the answer and its alternatives', () => {
  const { language, alternatives } = detect(russian, { language: 'el' });
  expect(new Set([language, ...alternatives.map((guess) => guess.language)])).toEqual(new Set(['el']));
});

test('decodeAuto strips a BOM unless told not to', () => {
  expect(decodeAuto(hex('fffe 6800 6900'))).toEqual({ text: 'hi', encoding: 'utf-16le', confidence: 1 });
  expect(decodeAuto(hex('fffe 6800 6900'), { stripBOM: false }).text).toBe('\ufeffhi');
});

test('decodeAuto applies the policy for invalid input', () => {
  expect(decodeAuto(hex('c3a9 e282')).text).toBe('é\ufffd');
  expect(() => decodeAuto(hex('c3a9 e282'), { fatal: true })).toThrow(withCode('EINVAL'));
});

test('decodeAuto refuses binary data', () => {
  expect(() => decodeAuto(hex('7f454c46 02010100 00000000 00000000 03003e'))).toThrow(/binary/);
});
