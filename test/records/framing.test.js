// The length words are as IBM's "z/OS DFSMS Using Data Sets" describes them.
const { detectFraming, parseCopybook, readRecords, writeRecords } = require('ucodec/records');
const { cut, hex, toHex } = require('../support/bytes');
const { outcomeOf, read, write } = require('./rows');

const LAYOUT = parseCopybook('01 R. 05 N PIC S999 COMP-3. 05 T PIC XX.');
const ROWS = [
  { N: '250', T: 'AB' },
  { N: '-150', T: 'C' },
];
const CHUNKINGS = [[1000], [1], [2], [3], [5, 1]];

const outcome = (digits, framing, sizes, layout = LAYOUT) =>
  outcomeOf(readRecords(cut(hex(digits), sizes), layout, { encoding: 'ibm037', framing }));

test.each([
  ['fixed', '250cc1c2 150dc340'],
  ['lines', '250cc1c2 25 150dc340 25'],
  ['lines', '250cc1c2 0d25 150dc340 0d25', { eol: 'crlf' }],
  ['lines', '250cc1c2 15 150dc340 15', { swapLfNl: true }],
  ['rdw', '00080000 250cc1c2 00080000 150dc340'],
  ['bdw', '00140000 00080000 250cc1c2 00080000 150dc340'],
  ['bdw', '000c0000 00080000 250cc1c2 000c0000 00080000 150dc340', { blockSize: 19 }],
])('%s is written as %s, and read in any chunks', async (framing, digits, options = {}) => {
  expect(toHex(await write(ROWS, LAYOUT, { framing, ...options }))).toBe(toHex(hex(digits)));
  for (const sizes of CHUNKINGS) expect(await outcome(digits, framing, sizes)).toEqual({ items: ROWS });
});

test.each([
  ['lines without their trailing spaces or last line end', 'lines', '250cc1c2 25 150dc3'],
  ['empty lines and a closing Ctrl-Z', 'lines', '250cc1c2 4040 25 150dc3 25 1a'],
  ['records that leave off trailing text', 'rdw', '00080000 250cc1c2 00070000 150dc3'],
  ['an extended block word', 'bdw', '80000014 00080000 250cc1c2 00080000 150dc340'],
  ['spanned records', 'bdw', '00090000 00050100 25 00160000 00050300 0c 00060200 c1c2 00070000 150dc3'],
])('%s are read', async (_, framing, digits) => {
  for (const sizes of CHUNKINGS) expect(await outcome(digits, framing, sizes)).toEqual({ items: ROWS });
});

test.each([
  ['fixed', '250cc1c2 150dc3', 'EINVAL', 4, 'after 3 of its 4 bytes'],
  ['lines', '250cc1c2 25 150dc3c4c5 25', 'EILSEQ', 5, 'has 5 bytes'],
  ['lines', '250cc1c2 25 150dc3c4 0d 160dc3c4 0d', 'EILSEQ', 5, 'A CR by itself'],
  ['rdw', '00080000 250cc1c2 0008', 'EINVAL', 8, 'inside the length word'],
  ['rdw', '00080000 250cc1c2 00080000 15', 'EINVAL', 12, 'after 1 of its 4 bytes'],
  ['rdw', '00080000 250cc1c2 00030000', 'EILSEQ', 8, 'its own 4 bytes'],
  ['rdw', '00080000 250cc1c2 00080001', 'EILSEQ', 8, 'not zero'],
  ['rdw', '00080000 250cc1c2 00040000', 'EINVAL', 12, 'N ends at byte 2'],
  ['rdw', '00080000 250cc1c2 00050200 15', 'EILSEQ', 8, 'has not begun'],
  ['rdw', '00080000 250cc1c2 00050100 15', 'EINVAL', 13, 'last segment'],
  ['bdw', '00100000 00080000 250cc1c2 00080000', 'EILSEQ', 12, 'the block has 4 left'],
  ['bdw', '00140000 00080000 250cc1c2', 'EINVAL', 12, 'end of its last block'],
])('in %s, %s is an error after its first record', async (framing, digits, code, offset, message) => {
  for (const sizes of CHUNKINGS) {
    const error = { name: 'ConversionError', code, offset, record: 1, message: expect.stringContaining(message) };
    expect(await outcome(digits, framing, sizes)).toMatchObject({ items: [ROWS[0]], error });
  }
});

test('a layout without a length picks its fields out of longer lines, after a byte order mark', async () => {
  const layout = { fields: [{ name: 'N', offset: 0, length: 2, type: 'zoned' }] };
  const rows = await read(Buffer.from('\ufeff12abc\r\n\r\n34\n'), layout, { encoding: 'utf-8', framing: 'lines' });
  expect(rows).toEqual([{ N: '12' }, { N: '34' }]);
});

test('an empty line is a record if the layout is all text', async () => {
  expect(await read(hex('c1 25 25'), parseCopybook('01 T PIC X.'), { framing: 'lines' })).toEqual([
    { T: 'A' },
    { T: '' },
  ]);
});

test('a file without line ends is not held in memory', async () => {
  function* endless() {
    for (;;) yield Buffer.alloc(1 << 16, 0x40);
  }
  await expect(read(endless(), LAYOUT, { framing: 'lines' })).rejects.toThrow('no line end');
});

test('what a framing cannot hold is not written', async () => {
  const rows = [ROWS[0], { N: '1', T: '\n' }];
  const { items, error } = await outcomeOf(writeRecords(rows, LAYOUT, { encoding: 'ibm037', framing: 'lines' }));
  expect([toHex(Buffer.concat(items)), error.record, error.fieldName]).toEqual(['250cc1c225', 1, 'T']);
  await expect(write([{ T: '' }], parseCopybook('01 T PIC X(32757).'), { framing: 'rdw' })).rejects.toThrow(
    'at most 32756',
  );
});

test.each([
  ['00060000 c1c2 00050000 c3', 'rdw'],
  ['000f0000 00060000 c1c2 00050000 c3', 'bdw'],
  ['00050000 c1 00050000 c2 00050000 c3 00090000 c4', 'rdw'],
  ['00060000 c1c2 c3c4c5c6', undefined],
  ['0000001c c1c2', undefined],
  ['c1c2c3c4', undefined],
  ['', undefined],
])('detectFraming finds in %j: %s', (digits, framing) => {
  expect(detectFraming(hex(digits))).toBe(framing);
});
