const { decodeNullTerminated, Decoder, encode, encodeFixed, encodeInto, TextDecoder } = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { ONE_OF_EACH_KIND } = require('../support/kinds');
const { fc, holds, trickyText } = require('../support/properties');

describe('decodeNullTerminated', () => {
  test('reads a detached buffer as empty, as any kind of view', () => {
    const bytes = Uint8Array.of(97, 0);
    const inputs = [bytes, Buffer.from(bytes.buffer), bytes.buffer, new DataView(bytes.buffer)];
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    const read = (encoding) => inputs.map((input) => decodeNullTerminated(input, encoding));
    expect(['sjis', new Decoder('utf-16le'), new TextDecoder()].flatMap(read)).toEqual(Array(12).fill(''));
  });

  test.each([
    ['shift_jis', '82a0 00 ffff', 'あ'],
    ['shift_jis', '82a0', 'あ'],
    ['shift_jis', '82 00', '\ufffd'],
    ['utf-16le', '6100 0030 0000 6200', 'a\u3000'],
    ['utf-16le', '6100 00', 'a\ufffd'],
    ['utf-32be', '00010000 00000061 00000000 00000062', '\u{10000}a'],
    ['utf-8', '00 61', ''],
  ])('%s: %s', (name, bytes, text) => {
    expect(decodeNullTerminated(hex(bytes), name)).toBe(text);
    expect(decodeNullTerminated(hex(bytes), new Decoder(name))).toBe(text);
  });

  test('reads nothing past the field, and takes a TextDecoder', () => {
    expect(
      decodeNullTerminated(new DataView(Uint8Array.of(0, 97, 0, 98, 0, 99).buffer, 0, 4), new TextDecoder('utf-16be')),
    ).toBe('ab');
  });
});

describe('encodeFixed', () => {
  const truncate = { overflow: 'truncate' };

  test.each([
    [-1, {}],
    [1.5, {}],
    ['4', {}],
    [4, { pad: 256 }],
    [4, { pad: 'ab' }],
    [4, { overflow: 'cut' }],
  ])('refuses %j with %j', (size, options) => {
    expect(thrownBy(() => encodeFixed('', 'utf8', size, options)).code).toBe('ERR_INVALID_ARG_VALUE');
  });

  test.each([
    ['ab', 'latin1', 4, {}, '61620000'],
    ['AB', 'cp037', 4, { pad: ' ' }, 'c1c24040'],
    ['a', 'utf-16be', 5, { pad: ' ' }, '0061002000'],
    ['a', 'utf8', 3, { pad: 0xff }, '61ffff'],
    ['한', 'iso-2022-kr', 10, { pad: ' ' }, '1b2429430e47510f2020'],
    ['A', 'ibm-930', 5, { pad: '\u3000' }, 'c10e40400f'],
    ['ああ', 'shift_jis', 3, truncate, '82a000'],
    ['a😀', 'utf-16le', 4, truncate, '61000000'],
    ['A大阪', 'ibm-930', 6, { ...truncate, pad: ' ' }, 'c10e455b0f40'],
    ['ああ', 'iso-2022-jp', 9, truncate, '1b244224221b284200'],
    ['あ', 'iso-2022-jp', 7, truncate, '00000000000000'],
  ])('%j in %s, %i bytes, %j', (text, name, size, options, bytes) => {
    expect(toHex(encodeFixed(text, name, size, options))).toBe(bytes);
  });

  test('a text that does not fit is an error by default', () => {
    expect(() => encodeFixed('ああ', 'shift_jis', 3)).toThrow(/does not fit in 3 bytes of shift_jis/);
  });
});

describe('encodeInto', () => {
  test.each(ONE_OF_EACH_KIND)(
    '%s (%s) writes the whole encoding of what it read, and stops only when full',
    (name, dialect) => {
      holds(25, [trickyText, fc.nat(120)], (text, room) => {
        const options = { dialect, addBOM: false };
        const destination = Buffer.alloc(room);
        const { read, written } = encodeInto(text, name, destination, options);
        expect(toHex(destination.subarray(0, written))).toBe(toHex(encode(text.slice(0, read), name, options)));
        const oneMore = text.slice(0, read) + String.fromCodePoint(text.codePointAt(read) ?? 0);
        expect(read === text.length || encode(oneMore, name, options).length > room).toBe(true);
      });
    },
  );

  test('throws for an unmappable character only if it gets that far', () => {
    expect(encodeInto('abあ', 'ascii', Buffer.alloc(2), { fatal: true })).toEqual({ read: 2, written: 2 });
    expect(thrownBy(() => encodeInto('abあ', 'ascii', Buffer.alloc(9), { fatal: true }))).toMatchObject({
      code: 'EILSEQ',
      offset: 2,
    });
  });

  test('reads on for as long as characters are skipped', () => {
    expect(encodeInto(`${'😀'.repeat(500)}abc`, 'ascii', Buffer.alloc(2), { unmappable: 'skip' })).toEqual({
      read: 1002,
      written: 2,
    });
  });

  test('asks a callback once about each character', () => {
    const unmappable = jest.fn(() => '__');
    expect(encodeInto('aあbあcあdd', 'ascii', Buffer.alloc(7), { unmappable })).toEqual({ read: 5, written: 7 });
    expect(unmappable.mock.calls.map(([{ offset }]) => offset)).toEqual([1, 3, 5]);
  });
});
