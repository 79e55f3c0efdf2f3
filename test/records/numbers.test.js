// The bytes are worked out from IBM's descriptions of the formats, and those of binary numbers by BigInt.
const fc = require('fast-check');
const { ConversionError } = require('ucodec');
const { readRecords } = require('ucodec/records');
const { hex, toHex } = require('../support/bytes');
const { outcomeOf, read, write } = require('./rows');

const layoutOf = (field, digits) => ({ fields: [{ name: 'N', offset: 0, length: hex(digits).length, ...field }] });
const [PACKED, ZONED, BINARY] = ['packed', 'zoned', 'binary'].map((type) => ({ type, signed: true }));
const ASCII = { encoding: 'ascii' };

test.each([
  ['-25.50', '02550d', { ...PACKED, scale: 2 }],
  ['0.05', '00005c', { ...PACKED, scale: 2 }],
  ['0.00', '0c', { ...PACKED, scale: 2 }],
  ['12300', '123f', { type: 'packed', scale: -2 }],
  ['0', '0f', { type: 'packed', scale: -2 }],
  ['9'.repeat(31), `${'9'.repeat(31)}c`, PACKED],
  ['-123', 'f1f2d3', ZONED],
  ['120', 'f1f2c0', ZONED],
  ['7', 'f0f7', { type: 'zoned' }],
  ['-123', 'd1f2f3', { type: 'zoned', sign: 'leading' }],
  ['-1.2', '60f1f2', { ...ZONED, sign: 'leading separate', scale: 1 }],
  ['12', 'f1f24e', { ...ZONED, sign: 'trailing separate' }],
  ['-120', '31327d', ZONED, ASCII],
  ['129', '313249', ZONED, ASCII],
  ['-121', '313271', ZONED, { ...ASCII, overpunch: 'ascii' }],
  ['-0.02', 'fffe', { ...BINARY, scale: 2 }],
  ['65534', 'fffe', { type: 'binary' }],
  ['-9223372036854775808', '8000000000000000', BINARY],
  ['18446744073709551615', 'ffffffffffffffff', { type: 'binary' }],
  ['9007199254740993', '0020000000000001', BINARY],
  ['258', '0102', { ...BINARY, byteOrder: 'native' }],
  ['258', '0201', { ...BINARY, byteOrder: 'native' }, ASCII],
  ['258', '0102', { ...BINARY, byteOrder: 'native' }, { ...ASCII, nativeOrder: 'big' }],
])('%s is %s', async (value, digits, field, options = {}) => {
  expect(await read(hex(digits), layoutOf(field, digits), options)).toEqual([{ N: value }]);
  expect(toHex(await write([{ N: value }], layoutOf(field, digits), options))).toBe(digits);
});

test('every sign that the hardware takes is read, and zero has none', async () => {
  const values = async (digits, type) => (await read(hex(digits), layoutOf({ type }, '00'))).map(({ N }) => N).join();
  expect(await values('1a 1b 1c 1d 1e 1f 0d', 'packed')).toBe('1,-1,1,-1,1,1,0');
  expect(await values('a1 b1 c1 d1 e1 f1 d0', 'zoned')).toBe('1,-1,1,-1,1,1,0');
});

test('binary numbers of every size agree with BigInt, both ways', async () => {
  const samples = fc.sample(fc.tuple(fc.uint8Array({ minLength: 1, maxLength: 16 }), fc.boolean()), {
    seed: 1,
    numRuns: 400,
  });
  for (const [bytes, signed] of samples) {
    const digits = toHex(bytes);
    const row = { N: String((signed ? BigInt.asIntN : BigInt.asUintN)(8 * bytes.length, BigInt(`0x${digits}`))) };
    expect(await read(bytes, layoutOf({ type: 'binary', signed }, digits))).toEqual([row]);
    expect(toHex(await write([row], layoutOf({ type: 'binary', signed, byteOrder: 'little' }, digits)))).toBe(
      toHex(bytes.reverse()),
    );
  }
});

test.each([
  ['1a2c', PACKED, 'a bad digit'],
  ['12ac', PACKED, 'a bad digit'],
  ['1234', PACKED, 'a bad sign'],
  ['123d', { ...PACKED, signed: false }, 'unsigned'],
  ['4040', PACKED, 'blank'],
  ['40f1', ZONED, 'a bad digit'],
  ['c1f1', ZONED, 'a bad digit'],
  ['f1fa', ZONED, 'a bad sign'],
  ['3132', ZONED, 'a bad digit'],
  ['f140', { ...ZONED, sign: 'trailing separate' }, 'a bad sign'],
])('%s is no number', async (digits, field, fault) => {
  await expect(read(hex(digits), layoutOf(field, digits))).rejects.toThrow(fault);
});

describe('a bad number', () => {
  const layout = {
    fields: [
      { name: 'T', offset: 0, length: 1 },
      { name: 'N', offset: 1, length: 2, ...PACKED },
    ],
  };
  const input = hex('c1001c c20a2c c3003c');
  const place = { record: 1, field: 1, fieldName: 'N', offset: 4 };

  test.each([{}, { invalid: 'throw' }, { invalid: 'skip', fatal: true }])(
    'throws after the rows before it: %j',
    async (options) => {
      const { items, error } = await outcomeOf(readRecords(input, layout, { encoding: 'ibm037', ...options }));
      expect(items).toEqual([{ T: 'A', N: '1' }]);
      expect(error).toBeInstanceOf(ConversionError);
      expect(error).toMatchObject({
        ...place,
        code: 'EILSEQ',
        message: expect.stringContaining('field N of record 1'),
      });
      expect(toHex(error.bytes)).toBe('0a2c');
    },
  );

  test('follows the other policies', async () => {
    const invalid = jest.fn(({ bytes }) => toHex(bytes));
    const values = async (policy) => (await read(input, layout, { invalid: policy })).map(({ N }) => N);
    expect(await values('replace')).toEqual(['1', '\ufffd', '3']);
    expect(await values('skip')).toEqual(['1', '', '3']);
    expect(await values(invalid)).toEqual(['1', '0a2c', '3']);
    expect(invalid.mock.calls).toMatchObject([[place]]);
    await expect(values(() => null)).rejects.toThrow('a function that returns a string');
  });

  test('may be blank, if that is allowed', async () => {
    const rows = await read(hex('c14040 c20000'), layout, { allowBlank: true });
    expect(rows.map(({ N }) => N)).toEqual(['', '']);
    expect(toHex(await write(rows, layout, { allowBlank: true }))).toBe('c14040c24040');
    await expect(read(hex('c14000'), layout, { allowBlank: true })).rejects.toThrow('a bad sign');
  });
});

test.each([
  ['+1.5', '00150c'],
  ['.5', '00050c'],
  ['0001.500', '00150c'],
  ['-0', '00000c'],
  [-25.5, '02550d'],
  [12n, '01200c'],
])('%p may be written', async (value, digits) => {
  expect(toHex(await write([{ N: value }], layoutOf({ ...PACKED, scale: 2 }, digits)))).toBe(digits);
});

test.each([
  ['1.234', { ...PACKED, scale: 2 }, 'rounded'],
  [0.1 + 0.2, { ...PACKED, scale: 2 }, 'rounded'],
  ['150', { ...PACKED, scale: -2 }, 'rounded'],
  ['1000', PACKED, 'needs 4 digits'],
  ['100', { ...PACKED, digits: 2 }, 'needs 3 digits'],
  ['-1', { type: 'zoned' }, 'not signed'],
  ['32768', BINARY, 'does not fit'],
  ['-32769', BINARY, 'does not fit'],
  ['65536', { type: 'binary' }, 'does not fit'],
  ['1'.repeat(2000), BINARY, 'does not fit'],
  [2 ** 53, PACKED, 'lost digits'],
  ...['', '-', '.', '1e3', ' 1', '1,5', '1.2.3', '１', NaN].map((value) => [value, PACKED, 'not a decimal number']),
  [undefined, PACKED, 'must be a decimal string'],
])('%p is not written', async (value, field, message) => {
  const error = { record: 0, fieldName: 'N', message: expect.stringContaining(message) };
  await expect(write([{ N: value }], layoutOf(field, '0000'))).rejects.toMatchObject(error);
});
