// The charsets that reorder or normalize, and the other forms that `translit` tries.
const { canEncode, decode, Decoder, encode, Encoder } = require('ucodec');
const { cut, hex, thrownBy, toHex } = require('../support/bytes');
const { mismatches } = require('../support/mismatches');
const { chunkSizes, fc, holds } = require('../support/properties');
const { BMP } = require('../support/texts');

const stream = { stream: true };
const textOf = (characters) => fc.array(fc.constantFrom(...characters), { maxLength: 30 }).map((all) => all.join(''));

function encodeInChunks(text, sizes, name, options) {
  const encoder = new Encoder(name, options);
  return Buffer.concat([...cut(text, sizes).map((chunk) => encoder.encode(chunk, stream)), encoder.encode()]);
}

function decodeInChunks(bytes, sizes, name) {
  const decoder = new Decoder(name, { fatal: true });
  return [...cut(bytes, sizes).map((chunk) => decoder.decode(chunk, stream)), decoder.decode()].join('');
}

describe('MARC-8 and ANSEL', () => {
  // The bytes of MARC-8 are those that yaz-iconv reads as this text.
  test.each([
    ['ansel', '44766fe972e2616b2c20a1756b61737a', 'Dvor\u030ca\u0301k, Łukasz'],
    ['ansel', '53747261 cf 65 be', 'Straße□'],
    ['marc-8', '5669 f2e365 74 20 e1bc', 'Vie\u0323\u0302t ơ\u0300'],
    ['marc-8', '1b284e 6d4952 1b2842 0a', 'Мир\n'],
    ['marc-8', '48 1b62 32 1b73 4f', 'H₂O'],
    ['marc-8', '1b2431 213021 1b2842 20 61', '一 a'],
    ['marc-8', '1b2832 4061 1b2842', 'ב\u05b7'],
  ])('%s has %s for %s', (name, bytes, text) => {
    expect(decode(hex(bytes), name, { fatal: true })).toBe(text);
    expect(encode(text, name, { fatal: true })).toEqual(hex(bytes));
    expect(encode(text.normalize(), name, { fatal: true })).toEqual(hex(bytes));
  });

  test.each([
    ['a set in G1', '1b294e edc9d2 1b292145 a1', 'МирŁ'],
    ['an escape between an accent and its letter', 'e8 1b284e 45', 'е\u0308'],
    ['the halves of a double accent', 'eb74 ec73', 't\ufe20s\ufe21'],
    ['an accent on a space', 'e220', ' \u0301'],
  ])('%s is read', (_, bytes, text) => {
    expect(decode(hex(bytes), 'marc-8', { fatal: true })).toBe(text);
  });

  test('a double accent is written in halves', () => {
    expect(toHex(encode('t\u0361s', 'marc-8'))).toBe('eb74ec73');
  });

  test('an accent without a letter is a fault, both ways', () => {
    expect(decode(hex('61 e2 0a 62 e2'), 'ansel')).toBe('a\ufffd\nb\ufffd');
    expect(thrownBy(() => encode('\n\u0301a', 'ansel', { fatal: true }))).toMatchObject({ offset: 1 });
  });

  test('equivalent text comes back, in any chunks', () => {
    const words = textOf(['a', 'É', 'ệ', 'o\u0323\u0302', 'ư\u0301', 'й', 'ά', '一', '²', ' ', '\n', 'ب', '.']);
    holds(300, [words, chunkSizes], (text, sizes) => {
      const bytes = encodeInChunks(text, sizes, 'marc-8', { fatal: true });
      expect(bytes).toEqual(encode(text, 'marc-8'));
      expect(decodeInChunks(bytes, sizes, 'marc-8').normalize()).toBe(text.normalize());
    });
  });
});

describe('UTF-8-MAC', () => {
  test('composes when read', () => {
    expect(decode(hex('e382abe38299e382a4e38388e38299'), 'utf-8-mac')).toBe('ガイド');
  });

  test("leaves Apple's exceptions as they are", () => {
    expect(encode('≠\u212b\uf900', 'utf-8-mac').toString()).toBe('≠\u212b\uf900');
    expect(decode(Buffer.from('=\u0338\uf900'), 'utf-8-mac')).toBe('=\u0338\uf900');
  });

  test('every other composed character is split, and joined again', () => {
    const composed = BMP.filter(
      (character) => character.normalize() === character && !/[\u1b00-\u1b7f\u2000-\u2fff\ufeff]/.test(character),
    );
    const bothWays = (text) =>
      `${encode(text, 'utf-8-mac')} ${decode(Buffer.from(text.normalize('NFD')), 'utf-8-mac')}`;
    expect(mismatches(composed, bothWays, (text) => `${text.normalize('NFD')} ${text}`)).toEqual([]);
  });

  test('agrees with Unicode on runs of marks and jamo, in any chunks', () => {
    holds(
      500,
      [textOf('aeoêơ\u0301\u0302\u0323\u031b\u0327か\u3099\u1112\u1161\u11ab하\u0bc6\u0bbe😀/'), chunkSizes],
      (text, sizes) => {
        expect(encodeInChunks(text, sizes, 'utf-8-mac').toString()).toBe(text.normalize('NFD'));
        expect(decodeInChunks(Buffer.from(text), sizes, 'utf-8-mac')).toBe(text.normalize());
      },
    );
  });
});

describe('translit', () => {
  const options = { unmappable: 'translit' };

  test.each([
    ['decomposed kana', 'shift_jis', 'ガラスのパン'.normalize('NFD'), '834b8389835882cc83708393'],
    ['decomposed Latin', 'latin1', 'e\u0301', 'e9'],
    ['decomposed Hangul', 'euc-kr', '한'.normalize('NFD'), 'c7d1'],
    ['composed Vietnamese', 'ibm-5354', 'ệ', 'eaf2'],
    ['a compatibility ideograph', 'gb2312', '\uf901', 'b8fc'],
    ['plain Arabic', 'cp864', 'شكرا', 'd4e3d1c7'],
    ['full-width kana', 'JIS_X0201', 'ガカ\u3099', 'b6deb6de'],
    ['an accent that nothing holds', 'ascii', 'e\u0301', '65'],
  ])('%s finds its other form in %s', (_, name, text, bytes) => {
    expect(canEncode(text, name)).toBe(false);
    expect([[100], [1]].map((sizes) => toHex(encodeInChunks(text, sizes, name, options)))).toEqual([bytes, bytes]);
  });

  test('what the charset holds is not normalized', () => {
    expect(toHex(encode('e\u0301', 'windows-1258', options))).toBe('65ec');
  });

  test.each(['shift_jis', 'SHIFT_JISX0213', 'iso-2022-jp', 'latin1', 'ansel'])('chunks do not matter in %s', (name) => {
    holds(200, [textOf('aeæ=\u0300\u0301\u0323\u0338かカ\u3099\u309a\u1112\u1161😀'), chunkSizes], (text, sizes) => {
      expect(encodeInChunks(text, sizes, name, options)).toEqual(encode(text, name, options));
    });
  });
});
