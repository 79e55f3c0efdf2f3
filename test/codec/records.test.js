const { Iconv } = require('iconv');
const lite = require('iconv-lite');
const { decode, decodeNullTerminated, decodeRecords, encodeFixed, encodeRecords } = require('ucodec');
const { hex, thrownBy, toHex } = require('../support/bytes');
const { fc, holds, trickyBytes, trickyText } = require('../support/properties');

function layoutOf(widths, options) {
  let length = 0;
  const fields = widths.map((width) => ({ offset: (length += width) - width, length: width }));
  return { length, fields, ...options };
}

describe.each([
  ['decodeRecords', (options) => decodeRecords(Buffer.alloc(0), 'latin1', options)],
  ['encodeRecords', (options) => encodeRecords([], 'latin1', options)],
])('%s', (_, call) => {
  test.each([
    [undefined, /"length"/],
    [{ length: 0, fields: [] }, /"length"/],
    [{ length: '4', fields: [] }, /"length"/],
    [{ length: 4 }, /fields/],
    [{ length: 4, fields: [null] }, /fields\[0\].offset/],
    [{ length: 4, fields: [{ offset: -1, length: 1 }] }, /fields\[0\].offset/],
    [{ length: 4, fields: [{ offset: 0, length: 1.5 }] }, /fields\[0\].length/],
    [layoutOf([2, 3], { length: 4 }), /fields\[1\] ends at byte 5, but a record has only 4/],
    [layoutOf([2], { pad: '--' }), /"pad"/],
    [layoutOf([2], { pad: 'あ' }), /U\+3042/],
  ])('refuses the layout %j', (options, message) => expect(() => call(options)).toThrow(message));

  test('takes no records', () => expect(call(layoutOf([2]))).toHaveLength(0));
});

test.each([
  ['shift_jis', undefined, '82a00000 61620000', ['あ', 'ab']],
  ['shift_jis', ' ', '20618140 20202020', [' a\u3000', '']],
  ['shift_jis', 0x40, '81404040 61404040', ['\u3000', 'a']],
  ['shift_jis', 0xff, '82a0ffff 61ffffff', ['あ', 'a']],
  ['shift_jis', '\u3000', '82a08140 61814000', ['あ', 'a']],
  ['cp037', ' ', 'c140c240 f1404040', ['A B', '1']],
  ['ibm-939', 0x40, '0e40400f c1404040', ['\u3000', 'A']],
  ['utf-16le', undefined, '00010000 61000000', ['Ā', 'a']],
  ['utf-16be', ' ', '20000020 00610020', ['\u2000', 'a']],
  ['utf-16be', 0x20, '00202020 20202020', [' ', '']],
  ['utf-8', '😀', 'f09f9880 61000000', ['', 'a']],
])('%s padded with %j: %s', (encoding, pad, digits, values) => {
  const layout = layoutOf([4, 4], { pad, fatal: true });
  expect(decodeRecords(hex(digits.repeat(2)), encoding, layout)).toEqual([values, values]);
  expect(toHex(encodeRecords([values], encoding, layout))).toBe(toHex(hex(digits)));
});

test('a field ends at its first NUL, unless it has another padding', () => {
  expect(decodeRecords(hex('61006200'), 'latin1', layoutOf([4]))).toEqual([['a']]);
  expect(decodeRecords(hex('61006200'), 'latin1', layoutOf([4], { pad: ' ' }))).toEqual([['a\0b\0']]);
});

test('neither half a character nor a shift reaches the next field', () => {
  expect(decodeRecords(hex('6182 a061'), 'gbk', layoutOf([2, 2]))).toEqual([
    ['a\ufffd', lite.decode(hex('a061'), 'gbk')],
  ]);
  expect(decodeRecords(hex('1b24422422 2422'), 'iso-2022-jp', layoutOf([5, 2]))).toEqual([['あ', '$"']]);
});

test('fields may be read in any order, overlap and leave gaps; written, only the overlap is refused', () => {
  const fields = [
    { offset: 3, length: 2 },
    { offset: 1, length: 1 },
  ];
  const overlapping = { length: 6, fields: [...fields, { offset: 0, length: 4 }] };
  expect(decodeRecords(Buffer.from('abcdef'), 'ascii', overlapping)).toEqual([['de', 'b', 'abcd']]);
  expect(String(encodeRecords([['x', 'y']], 'ascii', { length: 6, fields, pad: '.' }))).toBe('.y.x..');
  expect(() => encodeRecords([], 'ascii', overlapping)).toThrow(/fields\[2\] and fields\[1\] overlap/);
});

test('a short last record is an error under any policy', () => {
  const error = thrownBy(() => decodeRecords(Buffer.alloc(9), 'latin1', layoutOf([4], { invalid: 'skip' })));
  expect(error).toMatchObject({ name: 'ConversionError', code: 'EINVAL', record: 2, offset: 8 });
});

describe('a fault names its record and field', () => {
  const layout = layoutOf([3, 5]);
  const bytes = Buffer.alloc(8 * 9000, 'a').fill(0x82, 8 * 7001 - 1, 8 * 7001);
  const place = { record: 7000, field: 1, offset: 8 * 7001 - 1 };

  test('when decoding', () => {
    const error = thrownBy(() => decodeRecords(bytes, 'sjis', { ...layout, fatal: true }));
    expect(error).toMatchObject({ ...place, name: 'ConversionError', code: 'EINVAL' });
    expect(error.message).toMatch('field 1 of record 7000');
  });

  test('to a callback, which may use the library and take the input away', () => {
    const input = new Uint8Array(bytes);
    const invalid = jest.fn(() => {
      structuredClone(input.buffer, { transfer: [input.buffer] });
      return decodeRecords(hex('3f3f'), 'sjis', layoutOf([2]))[0][0];
    });
    const records = decodeRecords(input, 'sjis', { ...layout, invalid });
    expect(invalid.mock.calls).toEqual([[{ ...place, bytes: hex('82') }]]);
    expect([records[7000][1], records[8999][1]]).toEqual(['aaaa??', 'aaaaa']);
  });

  test.each([
    [['a', 'bé'], { code: 'EILSEQ', record: 1, field: 1, offset: 1, codePoint: 0xe9 }],
    [['ああ', ''], { code: 'ERR_OUT_OF_RANGE', record: 1, field: 0 }],
    [['a'], { message: 'records[1] has 1 values, but the layout has 2 fields.' }],
    [['a', 5], { message: expect.stringContaining('records[1][1]') }],
    ['ab', { message: expect.stringContaining('"records[1]"') }],
  ])('when encoding %j', (values, facts) => {
    expect(thrownBy(() => encodeRecords([['', ''], values], 'sjis', { ...layout, fatal: true }))).toMatchObject(facts);
  });

  test('to a callback for what is unmappable, whose own error is left alone', () => {
    const write = (unmappable) => String(encodeRecords([['a', 'é']], 'ascii', { ...layout, pad: ' ', unmappable }));
    expect(write(({ record, field }) => `${record}.${field}`)).toBe('a  0.1  ');
    const raise = () => {
      throw new Error('mine');
    };
    expect(() => write(raise)).toThrow(/^mine$/);
  });
});

test.each(['cp932', 'euc-jp', 'iso-2022-jp', 'utf-8', 'utf-16le'])('reads what iconv wrote in %s', (encoding) => {
  const names = ['山田 太郎', '', 'ABC', '表', '東京都 1-2', 'あ'];
  const records = Array.from({ length: 3000 }, (_, at) => [names[at % 6], String(at), names[at % 5]]);
  const iconv = new Iconv('utf-8', encoding);
  const field = (value) => iconv.convert(value + ' '.repeat(24)).subarray(0, 24);
  const bytes = Buffer.concat(records.flat().map(field));
  const layout = layoutOf([24, 24, 24], { pad: ' ' });
  expect(decodeRecords(bytes, encoding, layout)).toEqual(records);
  expect(encodeRecords(records, encoding, layout).equals(bytes)).toBe(true);
});

test('a record may be of megabytes', () => {
  const bytes = Buffer.alloc(6 << 20, hex('82a0'));
  const [[long, short]] = decodeRecords(bytes, 'sjis', layoutOf([bytes.length - 2, 2]));
  expect([long === 'あ'.repeat((3 << 20) - 1), short]).toEqual([true, 'あ']);
  expect(encodeRecords([[long, short]], 'sjis', layoutOf([bytes.length - 2, 2])).equals(bytes)).toBe(true);
});

const ENCODINGS = 'latin1 cp1258 sjis gb18030 utf-8 utf-16 utf-32be utf-7 iso-2022-jp iso-2022-kr ibm-939 scsu hz';
const encodings = fc.constantFrom(...ENCODINGS.split(' '));
const widths = fc
  .array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 })
  .map((all) => all.map((n) => 4 * n));

test('any field is read as it would be alone', () => {
  holds(600, [trickyBytes, encodings, widths, fc.constantFrom('replace', 'skip')], (some, encoding, sizes, invalid) => {
    const layout = layoutOf(sizes, { invalid });
    const bytes = Buffer.concat([some], 3 * layout.length);
    const each = (read) =>
      [0, 1, 2].map((record) =>
        layout.fields.map(({ offset, length }) =>
          read(bytes.subarray(record * layout.length + offset).subarray(0, length)),
        ),
      );
    expect(decodeRecords(bytes, encoding, layout)).toEqual(
      each((field) => decodeNullTerminated(field, encoding, { invalid })),
    );
    if (/utf-(16|32)/.test(encoding)) return;
    const trimmed = each((field) => decode(field, encoding, { invalid }).replace(/ +$/, ''));
    expect(decodeRecords(bytes, encoding, { ...layout, pad: ' ' })).toEqual(trimmed);
  });
});

test('any value is written as it would be alone', () => {
  const policies = fc.constantFrom('replace', 'skip', 'translit', () => '<>');
  const pads = fc.constantFrom(0, ' ', 0x40);
  holds(1000, [trickyText, encodings, widths, pads, policies], (text, encoding, sizes, pad, unmappable) => {
    const options = { pad, unmappable, overflow: 'truncate' };
    const values = sizes.map((size, at) => text.slice(at * 3, at * 3 + size / (1 + (text.length % 4))));
    const record = Buffer.concat(values.map((value, at) => encodeFixed(value, encoding, sizes[at], options)));
    expect(toHex(encodeRecords([values, values], encoding, layoutOf(sizes, options)))).toBe(toHex(record).repeat(2));
  });
});
