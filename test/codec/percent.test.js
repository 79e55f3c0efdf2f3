const { decodePercent, encodePercent } = require('ucodec');
const { thrownBy } = require('../support/bytes');
const { outerRequire } = require('../support/oracles');
const { fc, holds, trickyText } = require('../support/properties');

const { percentEncodeAfterEncoding } = outerRequire('@exodus/bytes/whatwg.js');

const anyText = fc.oneof(trickyText, fc.string({ unit: 'binary-ascii' })).map((text) => text.toWellFormed());

// The URL standard's two sets, less the controls and what is outside ASCII.
const COMPONENT_SET = ' "#$%&+,/:;<=>?@[\\]^`{|}';
const FORM_SET = ' !"#$%&\'()+,/:;<=>?@[\\]^`{|}~';

test('in UTF-8 they agree with the host', () => {
  holds(200, [anyText], (text) => {
    expect(encodePercent(text, 'utf-8')).toBe(encodeURIComponent(text));
    expect(`a=${encodePercent(text, 'utf-8', { form: true })}`).toBe(String(new URLSearchParams({ a: text })));
    expect(decodePercent(encodeURIComponent(text), 'utf-8')).toBe(text);
  });
});

test.each(['shift_jis', 'euc-jp', 'iso-2022-jp', 'gb18030', 'big5', 'euc-kr', 'windows-1251'])(
  'in %s encodePercent agrees with @exodus/bytes',
  (name) => {
    holds(100, [anyText, fc.boolean()], (text, form) => {
      const expected = percentEncodeAfterEncoding(name, text, form ? FORM_SET : COMPONENT_SET, form);
      expect(encodePercent(text, name, { dialect: 'web', form })).toBe(expected);
    });
  },
);

test("the standard's own examples", () => {
  expect(encodePercent('1+1 ≡ 2%20‽', 'shift_jis', { form: true })).toBe('1%2B1+%81%DF+2%2520%26%238253%3B');
  expect(decodePercent('%25%s%1G', 'utf-8')).toBe('%%s%1G');
  expect(decodePercent('‽%25%2E', 'utf-8')).toBe('‽%.');
});

test('a trail byte may be a plain letter, and only a form reads a plus as a space', () => {
  expect(decodePercent('%83A+%83%41%2b%', 'shift_jis')).toBe('ア+ア+%');
  expect(decodePercent('%83A+%2B', 'shift_jis', { form: true })).toBe('ア +');
});

test('characters outside ASCII, and a BOM, stay as they are', () => {
  expect(decodePercent('да%20%E4%E0', 'cp1251')).toBe('да да');
  expect(decodePercent('%EF%BB%BFa', 'utf-8')).toBe('\ufeffa');
});

test('the URLs of a page in UTF-16 are in UTF-8', () => {
  expect(encodePercent('é', 'utf-16')).toBe('%C3%A9');
  expect(decodePercent('%C3%A9', 'utf-16be')).toBe('é');
});

test('the policies apply, with offsets in the text', () => {
  expect(decodePercent('%FF', 'utf-8')).toBe('\ufffd');
  const error = thrownBy(() => decodePercent('é%41b%FF', 'utf-8', { fatal: true }));
  expect(error).toMatchObject({ name: 'ConversionError', code: 'EILSEQ', offset: 5, bytes: Buffer.of(0xff) });
  expect(decodePercent('%FFé%41%FE', 'utf-8', { invalid: ({ offset }) => `<${offset}>` })).toBe('<0>éA<7>');
  expect(thrownBy(() => encodePercent('a€', 'latin1', { fatal: true }))).toMatchObject({ offset: 1 });
  expect(encodePercent(decodePercent('%FF', 'utf-8', { invalid: 'escape' }), 'utf-8', { unmappable: 'escape' })).toBe(
    '%FF',
  );
});

test('bad arguments are refused', () => {
  expect(thrownBy(() => decodePercent(1, 'utf-8')).code).toBe('ERR_INVALID_ARG_TYPE');
  expect(thrownBy(() => encodePercent('', 'no such')).code).toBe('ERR_ENCODING_NOT_SUPPORTED');
  expect(thrownBy(() => decodePercent('', 'no such')).code).toBe('ERR_ENCODING_NOT_SUPPORTED');
});
