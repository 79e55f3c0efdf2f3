// The policy 'escape'. Python's surrogateescape gave the expected texts, where a test does not say otherwise.
const ucodec = require('ucodec');
const { cut, hex, range, thrownBy, toHex } = require('../support/bytes');
const { chunkSizes, fc, holds, trickyBytes } = require('../support/properties');

const { convert, decode, Decoder, encode, Encoder } = ucodec;
const ESCAPE = { invalid: 'escape', unmappable: 'escape' };

const WITHOUT_SHIFTS = Object.entries({
  default:
    'utf-8 cesu-8 modified-utf-8 vni utf-8-mac ascii cp1252 cp1258 cp932 euc-jp gbk gb18030 big5 cp949 cp037 utf-16le utf-32be',
  web: 'shift_jis euc-jp big5 gb18030 windows-1253',
  gnu: 'SHIFT_JIS SHIFT_JISX0213 EUC-JISX0213 EUC-TW JOHAB CP1255 CP1258 TCVN ISO_6937 BIG5-HKSCS TSCII C99 JAVA',
  mysql: 'sjis utf8mb3',
}).flatMap(([dialect, names]) => names.split(' ').map((name) => [name, dialect]));

test.each([
  ['utf-8', '61 ff e3 81 62 e3', 'a\udcff\udce3\udc81b\udce3'],
  ['ascii', '61 e9', 'a\udce9'],
  ['cp1252', '80 81', '€\udc81'],
  ['shift_jis', '82 a0 82 22 82', 'あ\udc82"\udc82'],
])('each bad byte of %s becomes a lone surrogate, and goes back', (name, bytes, text) => {
  expect(decode(hex(bytes), name, ESCAPE)).toBe(text);
  expect(encode(text, name, ESCAPE)).toEqual(hex(bytes));
});

test('a long text keeps its escapes, and an edit keeps the bad bytes', () => {
  const bytes = Buffer.from(`${'name=caf\xe9;'.repeat(30)}port=1`, 'latin1');
  const edited = encode(decode(bytes, 'utf-8', ESCAPE).replace('port=1', 'port=2'), 'utf-8', ESCAPE);
  expect(edited.toString('latin1')).toBe(`${'name=caf\xe9;'.repeat(30)}port=2`);
});

// Microsoft's article Q170559 lists the duplicates: 87 90 and 81 E0 are both U+2252, and ED 40 and FA 5C are U+7E8A.
test('of the duplicate codes of cp932, only the one that would not come back is escaped', () => {
  expect(decode(hex('81e0 8790 fa5c ed40'), 'cp932', ESCAPE)).toBe('≒\udc87\udc90纊\udced\udc40');
  expect(decode(hex('8790 ed40'), 'cp932')).toBe('≒纊');
});

test('a BOM is kept, unless stripBOM asks otherwise or the encoder writes one', () => {
  expect(decode(hex('efbbbf 61'), 'utf-8', ESCAPE)).toBe('\ufeffa');
  expect(decode(hex('efbbbf 61'), 'utf-8', { ...ESCAPE, stripBOM: true })).toBe('a');
  expect(decode(hex('fffe 6100'), 'utf-16', ESCAPE)).toBe('a');
});

test('any other unmappable character throws', () => {
  expect(thrownBy(() => encode('\udce9€', 'latin1', ESCAPE))).toMatchObject({ codePoint: 0x20ac, offset: 1 });
  expect(thrownBy(() => encode('\udd00', 'utf-8', ESCAPE))).toMatchObject({ code: 'EILSEQ', codePoint: 0xdd00 });
});

test.each([
  ['utf-8', '\udcff\udc2f'],
  ['latin1', '\udcff\udc27'],
  ['cp932', 'a\udc5c'],
])('an escape does not stand for an ASCII character of %s', (name, text) => {
  expect(thrownBy(() => encode(text, name, ESCAPE))).toMatchObject({ code: 'EILSEQ', offset: 1 });
});

test('convert passes bad bytes through, or places the escape that the target refuses', () => {
  expect(toHex(convert(hex('82a0 ff 8790'), 'cp932', 'utf-8', ESCAPE))).toBe('e38182ffe28992');
  expect(toHex(convert(hex('82a0 ff 8790'), 'cp932', 'cp932', ESCAPE))).toBe('82a0ff8790');
  const error = thrownBy(() =>
    convert(hex('82a0 82a0 ff'), 'cp932', 'utf-8', { invalid: 'escape', unmappable: 'throw' }),
  );
  expect(error).toMatchObject({ codePoint: 0xdcff, offset: 4 });
});

test("ICU's own converters, which could not keep the bytes, refuse the policy", () => {
  expect(thrownBy(() => decode(hex('e3 41'), 'UTF-8', { ...ESCAPE, dialect: 'icu' })).code).toBe(
    'ERR_INVALID_ARG_VALUE',
  );
});

test('decodeStream gives the escapes as they are', async () => {
  const stream = ucodec.decodeStream('utf-8', ESCAPE).end(hex('61 ff'));
  expect((await stream.toArray()).join('')).toBe('a\udcff');
});

describe.each(WITHOUT_SHIFTS)('%s of the %s dialect', (name, dialect) => {
  const options = { ...ESCAPE, dialect };

  test('gives back every pair of bytes', () => {
    const bytes = Buffer.from(Uint16Array.from(range(0, 0xffff)).buffer);
    const lines = Buffer.concat(cut(bytes, [2]).flatMap((pair) => [pair, hex('0a')]));
    expect(encode(decode(lines, name, options), name, options).equals(lines)).toBe(true);
  });

  test('gives back any bytes, in any chunks', () => {
    const anyBytes = fc.oneof(trickyBytes, fc.uint8Array({ min: 0x7e, maxLength: 60, size: 'max' }));
    holds(60, [anyBytes, chunkSizes], (bytes, sizes) => {
      const [decoder, encoder] = [new Decoder(name, options), new Encoder(name, options)];
      const text =
        cut(bytes, sizes)
          .map((chunk) => decoder.decode(chunk, { stream: true }))
          .join('') + decoder.decode();
      expect(text).toBe(decode(bytes, name, options));
      const parts = cut(text, sizes).map((chunk) => encoder.encode(chunk, { stream: true }));
      expect(toHex(Buffer.concat([...parts, encoder.encode()]))).toBe(toHex(bytes));
    });
  });
});

// JIS X 0213 has か, and か with a semi-voiced mark; it has both tone letters alone, and as a pair.
test('two codes that the encoder would join into one stay two, also across chunks', () => {
  const options = { ...ESCAPE, dialect: 'gnu' };
  const decoder = new Decoder('EUC-JISX0213', options);
  const text = decoder.decode(hex('abe4'), { stream: true }) + decoder.decode(hex('abe0'));
  expect(text).toBe('\u02e9\udcab\udce0');
});
