// Whether a charset can store a text: findUnmappable, `exact`, `language` and cutting between graphemes.
const ucodec = require('ucodec');
const { cut, hex, thrownBy, toHex } = require('../support/bytes');
const { ONE_OF_EACH_KIND } = require('../support/kinds');
const { chunkSizes, fc, holds, trickyText } = require('../support/properties');

const { canEncode, convert, decode, encode, encodeFixed, Encoder, findUnmappable } = ucodec;

describe('exact', () => {
  test.each([
    ['shift_jis', '¥', undefined],
    ['shift_jis', '‾', undefined],
    ['shift_jis', '\u301c', undefined],
    ['euc-jp', '\u2212', 'web'],
    ['iso-2022-jp', 'ｱ', 'web'],
    ['utf-8-mac', '\u212b'.normalize('NFD'), undefined],
    ['CP1258', 'a\u0301', 'gnu'],
  ])('%s would change %s', (name, text, dialect) => {
    expect(decode(encode(text, name, { dialect, fatal: true }), name, { dialect })).not.toBe(text);
    expect(canEncode(text, name, { dialect })).toBe(true);
    expect(canEncode(text, name, { dialect, exact: true })).toBe(false);
  });

  test('hands such a character to the policy', () => {
    const under = (unmappable) => encode('a¥1', 'shift_jis', { exact: true, unmappable }).toString();
    expect([undefined, 'skip', 'html', () => 'Y'].map(under)).toEqual(['a?1', 'a1', 'a&#165;1', 'aY1']);
    expect(thrownBy(() => under('throw'))).toMatchObject({ code: 'EILSEQ', codePoint: 0xa5, offset: 1 });
    expect(thrownBy(() => under(() => '‾'))).toMatchObject({ code: 'EILSEQ', codePoint: 0xa5 });
  });

  test('transliterates to what does come back', () => {
    expect(decode(encode('¥1', 'shift_jis', { exact: true, unmappable: 'translit' }), 'shift_jis')).toMatch(
      /^(￥|JPY)1$/,
    );
  });

  test('places the fault in the bytes that convert reads', () => {
    const error = thrownBy(() => convert(Buffer.from('あい¥'), 'utf-8', 'shift_jis', { exact: true, fatal: true }));
    expect(error).toMatchObject({ codePoint: 0xa5, offset: 6 });
  });

  test('accepts a mark that has a code only together with its letter', () => {
    expect(toHex(encode('か\u309a', 'SHIFT_JISX0213', { dialect: 'gnu', exact: true, fatal: true }))).toBe('82f5');
  });

  test.each(ONE_OF_EACH_KIND)('changes nothing that %s (%s) reads back, in any chunks', (name, dialect) => {
    const options = { dialect, exact: true };
    holds(15, [trickyText, chunkSizes], (text, sizes) => {
      const encoder = new Encoder(name, options);
      const parts = cut(text, sizes).map((chunk) => encoder.encode(chunk, { stream: true }));
      expect(toHex(Buffer.concat([...parts, encoder.encode()]))).toBe(toHex(encode(text, name, options)));
    });
  });

  test.each(['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'big5', 'cp949', 'cp1258', 'ibm-930', 'latin1'])(
    'passes just the texts that %s reads back',
    (name) => {
      holds(150, [fc.array(fc.constantFrom(...'a¥‾〜−ｱあ日€ếê\u0301\u00ad¢'), { maxLength: 3 })], (characters) => {
        const text = characters.join('');
        expect(canEncode(text, name, { exact: true })).toBe(decode(encode(text, name), name) === text);
      });
    },
  );
});

describe('findUnmappable', () => {
  test('lists each character with its offset, and a substitute where a rule has one', () => {
    expect(findUnmappable('é😀€ 山\udc00€', 'latin1')).toStrictEqual([
      { offset: 1, codePoint: 0x1f600 },
      { offset: 3, codePoint: 0x20ac, substitute: 'EUR' },
      { offset: 5, codePoint: 0x5c71 },
      { offset: 6, codePoint: 0xdc00 },
      { offset: 7, codePoint: 0x20ac, substitute: 'EUR' },
    ]);
  });

  test('is empty for a text that fits, whatever the policy', () => {
    expect(findUnmappable('日本語', 'shift_jis', { fatal: true })).toEqual([]);
    expect(findUnmappable('€', 'ascii', { fatal: true, unmappable: 'skip' })).toHaveLength(1);
  });

  test('takes exact and language', () => {
    expect(findUnmappable('¥100', 'shift_jis')).toEqual([]);
    expect(findUnmappable('¥100', 'shift_jis', { exact: true })).toMatchObject([{ offset: 0, codePoint: 0xa5 }]);
    expect(findUnmappable('ü', 'ascii', { language: 'de' })[0].substitute).toBe('ue');
  });

  test('names the character itself where the standard reports U+FFFD', () => {
    expect(findUnmappable('a\x1b', 'iso-2022-jp', { dialect: 'web' })).toEqual([{ offset: 1, codePoint: 0x1b }]);
  });

  test('refuses what is no text', () => {
    expect(thrownBy(() => findUnmappable(hex('61'), 'ascii')).code).toBe('ERR_INVALID_ARG_TYPE');
  });
});

describe('language', () => {
  const inAscii = (text, options) => encode(text, 'ascii', { unmappable: 'translit', ...options }).toString();

  test('is not needed to spell Cyrillic and Greek in Latin letters, outside the gnu dialect', () => {
    expect(inAscii('Мария Петрова, Ελένη')).toBe('Mariya Petrova, Eleni');
    expect(inAscii('Мария', { dialect: 'gnu' })).toBe('?????');
  });

  test('a Greek mu before the symbol of a unit stays micro, also across chunks', () => {
    expect(inAscii('5 μg, Δημήτρης')).toBe('5 ug, Dimitris');
    const encoder = new Encoder('latin1', { unmappable: 'translit' });
    expect(toHex(Buffer.concat([encoder.encode('μ', { stream: true }), encoder.encode('g')]))).toBe('b567');
    expect(toHex(encode('μg', 'iso-8859-7', { unmappable: 'translit' }))).toBe('ec67');
  });

  test.each(['de', 'DE', 'de-CH', 'de_AT.UTF-8'])('%s puts the German rules first', (language) => {
    expect(inAscii('Größe Müller, Mu\u0308ller, café', { language })).toBe('Groesse Mueller, Mueller, cafe');
  });

  test('without rules of its own changes nothing, and neither does any where the charset has the letter', () => {
    expect(inAscii('Müller', { language: 'tlh' })).toBe('Muller');
    expect(toHex(encode('ü', 'latin1', { unmappable: 'translit', language: 'de' }))).toBe('fc');
  });

  test('holds from chunk to chunk', () => {
    const encoder = new Encoder('ascii', { unmappable: 'translit', language: 'de' });
    expect(Buffer.concat([encoder.encode('ä u', { stream: true }), encoder.encode('\u0308 ö')]).toString()).toBe(
      'ae ue oe',
    );
  });

  test.each(['German', '', 49, null])('%p is refused', (language) => {
    expect(thrownBy(() => inAscii('ü', { language })).code).toBe('ERR_INVALID_ARG_VALUE');
  });
});

describe("overflow: 'grapheme'", () => {
  test.each([
    ['ｶｶﾞ', 'shift_jis', 2, 'ｶ'],
    ['ｶｶﾞ', 'shift_jis', 3, 'ｶｶﾞ'],
    ['🇯🇵🇫🇷', 'utf-8', 14, '🇯🇵'],
    ['a👩‍👩‍👧', 'utf-8', 17, 'a'],
    ['ae\u0301', 'utf-16le', 4, 'a'],
    ['e\u0301', 'utf-8', 2, ''],
    ['あｶﾞ', 'iso-2022-jp', 10, 'あ'],
  ])('cuts %s in %s at %i bytes to %p', (text, name, length, kept) => {
    const expected = Buffer.alloc(length);
    encode(kept, name).copy(expected);
    expect(encodeFixed(text, name, length, { overflow: 'grapheme' })).toEqual(expected);
  });

  test('pads what it gave up, in records too, and asks a callback once', () => {
    const unmappable = jest.fn(() => '?');
    expect(toHex(encodeFixed('€ｶﾞ', 'shift_jis', 2, { overflow: 'grapheme', pad: ' ', unmappable }))).toBe('3f20');
    expect(unmappable).toHaveBeenCalledTimes(1);
    const layout = { length: 2, fields: [{ offset: 0, length: 2 }], pad: ' ', overflow: 'grapheme' };
    expect(toHex(ucodec.encodeRecords([['aｶﾞ']], 'shift_jis', layout))).toBe('6120');
  });
});
