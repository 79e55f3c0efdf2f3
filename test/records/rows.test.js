// Text, redefinitions, variable tables and streams. The EBCDIC bytes are those that glibc's iconv writes.
const { spawnSync } = require('node:child_process');
const { Readable } = require('node:stream');
const { parseCopybook, readRecords, writeRecords } = require('ucodec/records');
const { cut, hex, range, toHex } = require('../support/bytes');
const { outcomeOf, read, write } = require('./rows');

async function expectBothWays(digits, layout, rows, options) {
  for (const sizes of [[1000], [1], [7]]) expect(await read(cut(hex(digits), sizes), layout, options)).toEqual(rows);
  expect(toHex(await write(rows, layout, options))).toBe(toHex(hex(digits)));
}

describe('text', () => {
  const layout = parseCopybook('01 R. 05 N PIC 9. 05 FILLER PIC X. 05 T PIC X(6).');

  test('loses only its trailing spaces, and has its own shifts', async () => {
    const rows = [
      { N: '1', T: ' A\0' },
      { N: '2', T: '大阪' },
    ];
    await expectBothWays('f140 40c100404040 f240 0e455b45910f', layout, rows, { encoding: 'ibm939' });
  });

  test('that is invalid is an error by default, with its place', async () => {
    const input = Buffer.from('1 ok    2 a\xff    ', 'latin1');
    expect(await outcomeOf(readRecords(input, layout, { encoding: 'utf-8' }))).toMatchObject({
      items: [{ N: '1', T: 'ok' }],
      error: { code: 'EILSEQ', record: 1, field: 1, fieldName: 'T', offset: 11 },
    });
    const invalid = ({ record, fieldName, offset }) => `<${record} ${fieldName} ${offset}>`;
    expect((await read(input, layout, { encoding: 'utf-8', invalid }))[1].T).toBe('a<1 T 11>');
  });

  test.each([
    ['€', 'EILSEQ', { unmappable: 'replace' }, '6f4040404040'],
    ['ABCDEFG', 'ERR_OUT_OF_RANGE', { overflow: 'truncate' }, 'c1c2c3c4c5c6'],
  ])('%s is not written, unless a loss is allowed', async (text, code, options, digits) => {
    const rows = [
      { N: 1, T: 'A' },
      { N: 2, T: text },
    ];
    const { items, error } = await outcomeOf(writeRecords(rows, layout, { encoding: 'ibm037' }));
    expect(toHex(Buffer.concat(items))).toBe('f140c14040404040');
    expect(error).toMatchObject({ code, record: 1, fieldName: 'T' });
    expect(toHex(await write(rows.slice(1), layout, options))).toBe(`f240${digits}`);
  });

  test('may be national or double-byte, and bytes stay bytes', async () => {
    const wide = parseCopybook('01 R. 05 N PIC NN NATIONAL. 05 G PIC GGG. 05 F COMP-1.');
    const row = { N: 'é', G: '大阪', F: hex('41100000') };
    await expectBothWays('00e90020 455b45914040 41100000', wide, [row], { encoding: 'ibm939' });
    await expectBothWays('00e90020 91e58de38140 41100000', wide, [row], { encoding: 'shift_jis' });
    await expect(write([{ ...row, G: '大A' }], wide, { encoding: 'ibm939' })).rejects.toThrow('only double-byte');
    expect(() => readRecords(hex(''), wide, { encoding: 'ibm037' })).toThrow('double-byte');
  });
});

describe('redefinitions', () => {
  const layout = parseCopybook('01 R. 05 KIND PIC X. 05 AMOUNT PIC S999 COMP-3. 05 NOTE REDEFINES AMOUNT PIC XX.');
  const rows = [
    { KIND: 'A', AMOUNT: '1' },
    { KIND: 'N', NOTE: 'OK' },
    { KIND: 'A', AMOUNT: '-2' },
  ];

  test('are chosen for each record by a function, and by its names when it is written', async () => {
    await expectBothWays('c1001c d5d6d2 c1002d', layout, rows, {
      choose: (row) => (row.KIND === 'N' ? 'NOTE' : undefined),
    });
  });

  test('are chosen for all by name, also in a layout that went through JSON', async () => {
    await expectBothWays('d5d6d2', JSON.parse(JSON.stringify(layout)), [rows[1]], { choose: 'NOTE' });
  });

  test('cannot both be written', async () => {
    await expect(write([{ ...rows[0], NOTE: 'OK' }], layout)).rejects.toThrow('no place for AMOUNT');
  });

  test('at level 01 have their own lengths', async () => {
    const kinds = parseCopybook('01 HEAD. 05 KIND PIC X. 01 BODY. 05 TAG PIC X. 05 N PIC 9(4) COMP.');
    const choose = (_row, record) => (record === 0 ? 'HEAD' : 'BODY');
    const both = [{ KIND: 'H' }, { TAG: 'B', N: '37' }];
    await expectBothWays('00050000 c8 00070000 c20025', kinds, both, { framing: 'rdw', choose });
    await expectBothWays('c84040 c20025', kinds, both, { choose });
    await expect(read(hex('00050000 c8 00070000 c20025'), kinds, { framing: 'rdw' })).rejects.toThrow('has only 1');
    expect(() => readRecords([], kinds, { encoding: 'ibm037', framing: 'lines', choose })).toThrow(
      'bytes of a line end',
    );
  });
});

describe('OCCURS DEPENDING ON', () => {
  const layout = parseCopybook(`01 R. 05 N PIC 9. 05 A PIC X OCCURS 0 TO 3 DEPENDING ON N.
    05 M PIC 9 COMP-3. 05 T OCCURS 1 TO 2 DEPENDING M. 10 B PIC X. 10 FILLER PIC X. 05 Z PIC X.`);
  const rows = [
    { N: '0', M: '1', 'B(1)': 'C', Z: 'Z' },
    { N: '2', 'A(1)': 'A', 'A(2)': 'B', M: '2', 'B(1)': 'C', 'B(2)': 'D', Z: 'Z' },
  ];

  test('gives as many elements as its count, and moves up what follows', async () => {
    await expectBothWays('00090000 f0 1f c340 e9 000d0000 f2c1c2 2f c340c440 e9', layout, rows, { framing: 'rdw' });
    await expectBothWays('f0 1f c340 e9 4040404040 f2c1c2 2f c340c440 e9 40', layout, rows);
  });

  test('ignores what a fixed record has after its last element', async () => {
    expect(await read(hex('f0 1f c340 e9 ffffffffff'), layout)).toEqual([rows[0]]);
  });

  test('refuses a bad count under any policy, and elements past the count', async () => {
    const error = { record: 0, fieldName: 'N' };
    await expect(read(hex('f4'.repeat(10)), layout, { invalid: 'skip' })).rejects.toMatchObject(error);
    await expect(read(hex('4b'.repeat(10)), layout, { invalid: 'skip' })).rejects.toMatchObject(error);
    await expect(write([{ ...rows[0], N: '4' }], layout)).rejects.toMatchObject(error);
    await expect(write([{ ...rows[1], N: '1' }], layout)).rejects.toThrow('no place for A(2)');
  });
});

describe('streams', () => {
  const layout = parseCopybook('01 R. 05 N PIC 9(5). 05 T PIC X(5).');
  const rows = range(0, 9999).map((at) => ({ N: String(at), T: `t${at}` }));
  const file = Buffer.from(rows.map(({ N, T }) => N.padStart(5, '0') + T.padEnd(5)).join(''));
  const options = { encoding: 'latin1' };

  function* inOneBuffer() {
    const reused = Buffer.alloc(333);
    for (const chunk of cut(file, [333])) yield reused.subarray(0, chunk.copy(reused));
  }

  test.each([
    ['an ArrayBuffer', () => Uint8Array.from(file).buffer],
    ['a Node stream', () => Readable.from(cut(file, [4099]))],
    ['a web stream that cannot be iterated', () => ({ getReader: () => new Blob([file]).stream().getReader() })],
    ['a buffer that is used again', inOneBuffer],
  ])('%s is read', async (_, input) => {
    expect(JSON.stringify(await read(input(), layout, options))).toBe(JSON.stringify(rows));
  });

  test('rows may come one by one, in an object that is used again', async () => {
    async function* reused(row = {}) {
      for (const next of rows) yield Object.assign(row, next);
    }
    expect((await write(reused(), layout, options)).equals(file)).toBe(true);
  });

  test('neither side runs far ahead of its reader, and leaving early closes the input', async () => {
    let [given, closed] = [0, 0];
    function* endless(item) {
      try {
        for (; ; given++) yield item;
      } finally {
        closed++;
      }
    }
    for (const output of [
      readRecords(endless(file), layout, options),
      writeRecords(endless(rows[0]), layout, options),
    ]) {
      await output.next();
      await output.return();
    }
    expect([given < 5000, closed]).toEqual([true, 2]);
  });

  test('calls of next that overlap get the rows in order', async () => {
    const iterator = readRecords(cut(file.subarray(0, 30), [10]), layout, options);
    const results = await Promise.all(range(0, 3).map(() => iterator.next()));
    expect(results.map(({ value }) => value)).toEqual([...rows.slice(0, 3), undefined]);
  });
});

test('a name is never run as code, and a host that compiles none gives the same rows', () => {
  const name = '"]; process.exit(3); //\u2028';
  const script = `const { readRecords, writeRecords } = require('ucodec/records');
    const layout = { fields: [{ name: process.argv[1], offset: 0, length: 1 }, { name: 'N', offset: 1, length: 1, type: 'zoned' }] };
    const options = { encoding: 'latin1' };
    readRecords(writeRecords([{ [process.argv[1]]: 'a', N: 7 }], layout, options), layout, options)
      .next().then(({ value }) => console.log(JSON.stringify(value)));`;
  for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
    const { stdout } = spawnSync(process.execPath, [...flags, '-e', script, name], {
      cwd: __dirname,
      encoding: 'utf8',
    });
    expect(JSON.parse(stdout)).toEqual({ [name]: 'a', N: '7' });
  }
});

test.each([
  [{ fields: [{ offset: 0, length: 1 }] }, {}, 'fields[0].name'],
  [{ fields: [{ name: '__proto__', offset: 0, length: 1 }] }, {}, 'fields[0].name'],
  [{ length: 1, fields: [{ name: 'A', offset: 1, length: 1 }] }, {}, 'only 1 bytes'],
  [{ fields: [{ name: 'A', offset: 0, length: 1, type: 'comp-3' }] }, {}, "'binary' or 'bytes'"],
  [{ fields: [{ name: 'A', offset: 0, length: 1, scale: 2 }] }, {}, 'must be a number'],
  [{ fields: [0, 1].map((offset) => ({ name: 'A', offset, length: 1 })) }, {}, 'two fields named A'],
  ['01 A PIC X.', {}, 'parseCopybook'],
  [parseCopybook('01 A PIC 9.'), { encoding: undefined }, '"encoding"'],
  [parseCopybook('01 A PIC 99.'), { encoding: 'utf-16be' }, 'zoned'],
  [parseCopybook('01 A PIC 9.'), { framing: 'vb' }, "'rdw' or 'bdw'"],
])('a wrong call throws at once: %#', (layout, options, message) => {
  for (const call of [readRecords, writeRecords])
    expect(() => call([], layout, { encoding: 'ibm037', ...options })).toThrow(message);
});
