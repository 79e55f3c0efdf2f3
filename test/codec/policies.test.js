const {
  byteLength,
  canEncode,
  ConversionError,
  convert,
  Converter,
  decode,
  Decoder,
  encode,
  Encoder,
  isValid,
} = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');

const stream = { stream: true };
const latin1 = (bytes) => bytes.toString('latin1');

test.each([{ invalid: 'ignore' }, { invalid: 'html' }, { unmappable: 1 }, { dialect: 'ibm' }])(
  '%j is refused',
  (options) => {
    expect(thrownBy(() => convert(hex(''), 'utf8', 'utf8', options)).code).toBe('ERR_INVALID_ARG_VALUE');
  },
);

describe('invalid input', () => {
  const bytes = hex('61 ff 82a0 82');

  test.each([
    ['replace', 'a\ufffdあ\ufffd'],
    ['skip', 'aあ'],
    [({ bytes, offset }) => `[${toHex(bytes)}@${offset}]`, 'a[ff@1]あ[82@4]'],
    [() => '\ud800', 'a\ufffdあ\ufffd'],
  ])('%p', (invalid, text) => {
    expect(decode(bytes, 'shift_jis', { invalid })).toBe(text);
  });

  test('an error says what and where', () => {
    const error = thrownBy(() => decode(bytes, 'sjis', { fatal: true }));
    expect([error instanceof ConversionError, error instanceof Error]).toEqual([true, true]);
    expect(error).toMatchObject({
      name: 'ConversionError',
      code: 'EILSEQ',
      encoding: 'shift_jis',
      offset: 1,
      bytes: hex('ff'),
    });
    expect(error.message).toContain('not valid shift_jis at byte 1 (FF)');
  });

  test('an offset counts from the start of the stream, and an error starts a new one', () => {
    const decoder = new Decoder('utf-8', { invalid: 'throw' });
    decoder.decode(hex('6162 e381'), stream);
    expect(thrownBy(() => decoder.decode())).toMatchObject({ code: 'EINVAL', offset: 2, bytes: hex('e381') });
    expect(thrownBy(() => decoder.decode(hex('ff'))).offset).toBe(0);
  });

  test("a lone surrogate from one of ICU's converters is a fault too", () => {
    expect(decode(hex('0e d83d 61'), 'SCSU')).toBe('\ufffda');
  });

  test('isValid wants whole characters', () => {
    expect(['82a0', '82', 'ff', ''].map((digits) => isValid(hex(digits), 'shift_jis'))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});

describe('unmappable text', () => {
  test.each([
    ['replace', 'é???'],
    ['skip', 'é'],
    ['html', 'é&#8364;&#128512;&#65533;'],
    ['translit', 'éEUR??'],
    [({ codePoint, offset }) => `[${codePoint.toString(16)}@${offset}]`, 'é[20ac@1][1f600@2][d800@4]'],
  ])('%p', (unmappable, bytes) => {
    expect(latin1(encode('é€😀\ud800', 'latin1', { unmappable }))).toBe(bytes);
    expect(byteLength('é€😀\ud800', 'latin1', { unmappable })).toBe(bytes.length);
  });

  test.each([
    ['cp037', '6f'],
    ['ibm-943_P15A-2003', '3f'],
    ['ISO_2022,locale=ja,version=0', '3f'],
    ['ibm-16684', '426f'],
    ['UCS-2BE', '003f'],
  ])("the replacement in %s is the charset's own question mark", (name, bytes) => {
    expect(toHex(encode('😀', name))).toBe(bytes);
  });

  test('a lone surrogate is U+FFFD in a Unicode form, unless that is an error', () => {
    expect(['utf-8', 'utf-16be', 'SCSU'].map((name) => decode(encode('\ud800', name), name))).toEqual(
      Array(3).fill('\ufffd'),
    );
    expect([
      canEncode('\ud800', 'utf-8'),
      canEncode('😀', 'utf-8'),
      canEncode('\xad', 'cp1251'),
      canEncode('\u200b', 'cp1251'),
    ]).toEqual([false, true, true, false]);
  });

  test('an error counts UTF-16 units from the start of the stream', () => {
    const encoder = new Encoder('koi8-r', { unmappable: 'throw' });
    encoder.encode('да\ud83d', stream);
    expect(thrownBy(() => encoder.encode('\ude00'))).toMatchObject({
      code: 'EILSEQ',
      encoding: 'koi8-r',
      offset: 2,
      codePoint: 0x1f600,
    });
  });

  test.each(['utf-8', 'utf-16', 'euc-jp', 'iso-2022-jp', 'ISO_2022,locale=ja,version=0'])(
    'converting from %s places it in the input bytes',
    (from) => {
      const before = 'я'.repeat(10_000);
      const offset = new Encoder(from, { addBOM: true }).encode(before, stream).length;
      const input = encode(`${before}日本`, from, { addBOM: true });
      expect(thrownBy(() => convert(input, from, 'cp1251', { fatal: true }))).toMatchObject({
        offset,
        codePoint: 0x65e5,
        encoding: 'windows-1251',
      });
      const converter = new Converter(from, 'cp1251', { fatal: true });
      converter.convert(input.subarray(0, offset + 1), stream);
      expect(thrownBy(() => converter.convert(input.subarray(offset + 1))).offset).toBe(offset);
    },
  );

  test.each(['throw', 'html'])(
    'under %s, a character held over from an earlier chunk keeps its place',
    (unmappable) => {
      const converter = new Converter('utf-16le', 'hex', { unmappable });
      converter.convert(Buffer.from('aab', 'utf16le'), stream);
      expect(thrownBy(() => converter.convert(Buffer.from('~', 'utf16le'))).offset).toBe(4);
    },
  );

  test('the earlier of an unmappable and an invalid place is reported', () => {
    expect(thrownBy(() => convert(hex('61 c3a9 ff'), 'utf8', 'ascii', { fatal: true })).offset).toBe(1);
  });

  test('a substitute is written in the right shift state', () => {
    expect(latin1(encode('あ€あ', 'iso-2022-jp', { unmappable: 'translit' }))).toBe('\x1b$B$"\x1b(BEUR\x1b$B$"\x1b(B');
  });

  test('transliteration drops a combining accent', () => {
    expect(latin1(encode('e\u0301', 'ascii', { unmappable: 'translit' }))).toBe('e');
  });
});

describe('the BOM and the byte order', () => {
  test('only false keeps a BOM, and a function hears of one', () => {
    const stripBOM = jest.fn();
    expect([undefined, 0, stripBOM, false].map((stripBOM) => decode(hex('efbbbf61'), 'utf8', { stripBOM }))).toEqual([
      'a',
      'a',
      'a',
      '\ufeffa',
    ]);
    decode(hex('61'), 'utf8', { stripBOM });
    expect(stripBOM).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['utf-8', { addBOM: true }, 'efbbbf61'],
    ['utf-16', {}, 'fffe6100'],
    ['utf-16', { addBOM: false }, '6100'],
    ['utf-32', { defaultEncoding: 'utf-32be' }, '0000feff00000061'],
    ['cp1252', { addBOM: true }, '61'],
    ['gb18030', { addBOM: true }, '61'],
  ])('%s with %j writes %s, for each stream', (name, options, bytes) => {
    const encoder = new Encoder(name, options);
    expect([encoder.encode('a'), Buffer.concat([encoder.encode('', stream), encoder.encode('a')])].map(toHex)).toEqual([
      bytes,
      bytes,
    ]);
  });

  test('plain utf-16 takes its order from a BOM, else from the zeros, else from the default', () => {
    const options = { defaultEncoding: 'utf-16be' };
    expect([
      decode(hex('fffe 4230'), 'utf16', options),
      decode(hex('0061'), 'utf16'),
      decode(hex('3042'), 'utf16', options),
    ]).toEqual(['あ', 'a', 'あ']);
  });
});

test('swapLfNl applies to whichever side is EBCDIC', () => {
  expect(toHex(convert(hex('c115c225'), 'cp1047', 'latin1', { swapLfNl: true }))).toBe('410a4285');
  expect(toHex(convert(hex('410a'), 'latin1', 'ibm-939', { swapLfNl: true }))).toBe('c115');
});
