// GnuCOBOL compiles the copybooks, says where each field is, and writes the files.
const { parseCopybook } = require('ucodec/records');
const { Sandbox } = require('../cli/sandbox');
const { toHex } = require('../support/bytes');
const { randomCopybook, randomOf } = require('./random-copybooks');
const { read, write } = require('./rows');

const SEED = Number(process.env.TEST_SEED ?? 20260101);
const box = new Sandbox();
afterAll(() => box.remove());

/** Each book is `{ name, source, records }`, and a record is a list of `[field, literal]`. Returns the offsets. */
function runCobol(books, flags, organization = 'SEQUENTIAL') {
  const statements = books.flatMap(({ name, records }) => [
    `OPEN OUTPUT ${name}-FILE SET BASE TO ADDRESS OF ${name}`,
    ...records.flatMap((moves) => [
      `MOVE SPACES TO ${name}`,
      ...moves.flatMap(([field, literal]) => [`MOVE ${literal}`, `TO ${field.replaceAll(',', ', ')}`]),
      `WRITE ${name}`,
    ]),
    ...records[0].flatMap(([field]) => [
      `SET HERE TO ADDRESS OF ${field.replaceAll(',', ', ')}`,
      `SUBTRACT BASE-N FROM HERE-N DISPLAY HERE-N`,
    ]),
    `CLOSE ${name}-FILE`,
  ]);
  const program = [
    'IDENTIFICATION DIVISION. PROGRAM-ID. ORACLE.',
    'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.',
    ...books.map(({ name }) => `SELECT ${name}-FILE ASSIGN "${name}.dat" ${organization}.`),
    'DATA DIVISION. FILE SECTION.',
    ...books.flatMap(({ name }) => [`FD ${name}-FILE.`, `COPY "${name}.cpy".`]),
    'WORKING-STORAGE SECTION.',
    ...['BASE', 'HERE'].map((name) => `1 ${name} POINTER. 1 ${name}-N REDEFINES ${name} BINARY-C-LONG.`),
    'PROCEDURE DIVISION.',
    ...statements,
    'STOP RUN.',
  ];
  for (const { name, source } of books) box.write(`${name}.cpy`, source);
  box.write('oracle.cob', program.map((line) => `       ${line}\n`).join(''));
  const { status, stdout, stderr } = box.exec('cobc', ['-x', '-j', '-w', '-O0', ...flags, 'oracle.cob']);
  expect(status === 0 ? '' : stderr).toBe('');
  return stdout.trim().split('\n').map(Number);
}

function randomBooks(seed, count, isDisplayOnly) {
  const random = randomOf(seed);
  return Array.from({ length: count }, (_, at) => {
    const book = randomCopybook(random, `B${at}`, isDisplayOnly);
    const rows = [0, 1].map(() => Object.fromEntries(book.fields.map(({ name, make }) => [name, make()])));
    return {
      ...book,
      rows,
      records: rows.map((row) => book.fields.map(({ name, quote }) => [name, quote(row[name])])),
    };
  });
}

test.each([
  ['2-4-8', 'EBCDIC', 'ibm'],
  ['1-2-4-8', 'ASCII', 'ascii'],
  ['1--8', 'ASCII', 'ascii'],
])(
  'offsets, values and written bytes are those of cobc -fbinary-size=%s -fsign=%s',
  async (binarySize, sign, overpunch) => {
    const books = randomBooks(SEED + binarySize.length, 12, false);
    const offsets = runCobol(books, [`-fbinary-size=${binarySize}`, `-fsign=${sign}`]);
    const layouts = books.map(({ source }) => parseCopybook(source, { binarySize }));
    const ours = new Map(layouts.flatMap(({ fields }) => fields.map(({ name, offset }) => [name, offset])));
    expect(ours).toEqual(new Map(books.flatMap(({ fields }) => fields).map(({ name }, at) => [name, offsets[at]])));
    for (const [at, { name, rows }] of books.entries()) {
      const file = box.read(`${name}.dat`);
      expect(await read(file, layouts[at], { encoding: 'latin1' })).toEqual(rows);
      expect(toHex(await write(rows, layouts[at], { encoding: 'latin1', overpunch }))).toBe(toHex(file));
    }
  },
);

test('lines with overpunched signs are read, and so is what iconv makes of them in EBCDIC', async () => {
  const books = randomBooks(SEED, 6, true);
  runCobol(books, ['-fsign=EBCDIC'], 'LINE SEQUENTIAL');
  for (const { name, source, rows } of books) {
    const [layout, lines] = [parseCopybook(source), box.read(`${name}.dat`)];
    const ebcdic = box.exec('iconv', ['-f', 'ascii', '-t', 'ibm037'], { input: lines }).bytes;
    expect(await read(lines, layout, { encoding: 'ascii', framing: 'lines' })).toEqual(rows);
    expect(await read(ebcdic, layout, { framing: 'lines' })).toEqual(rows);
    const padded = String(lines).replace(/.*\n/g, (line) => line.slice(0, -1).padEnd(layout.length));
    expect(toHex(await write(rows, layout))).toBe(toHex(box.exec('iconv', ['-t', 'ibm037'], { input: padded }).bytes));
  }
});

test('the rarer pictures and usages are as cobc has them', async () => {
  const items = [
    ['PIC S9(3)PP', '-12300'],
    ['PIC VPP99', '0.0012'],
    ['PIC SP(3)9', '-0.0007'],
    ['PIC 9(5) COMP-X', '99999'],
    ['PIC XX COMP-X', '99'],
    ['BINARY-CHAR UNSIGNED', '200'],
    ['BINARY-SHORT', '-300'],
    ['USAGE BINARY-LONG SIGNED', '-70000'],
    ['BINARY-DOUBLE', '-999999999999999999'],
    ['PIC 9(3) BLANK WHEN ZERO', '012'],
    ['PIC X(3) JUSTIFIED RIGHT', '123'],
    ['PIC 99/99B0', '12/34 0', '1234'],
    ['PIC A(2)X9', '1234'],
  ];
  const entries = ['01 RARE.', ...items.map(([clauses], at) => `05 F${at} ${clauses}.`)];
  const source = entries.map((entry) => `       ${entry}\n`).join('');
  const moves = items.map(([, value, literal = value], at) => [`F${at}`, literal]);
  const offsets = runCobol([{ name: 'RARE', source, records: [moves] }], []);
  const [layout, row] = [parseCopybook(source), Object.fromEntries(items.map(([, value], at) => [`F${at}`, value]))];
  expect(layout.fields.map(({ offset }) => offset)).toEqual(offsets);
  expect(await read(box.read('RARE.dat'), layout, { encoding: 'latin1' })).toEqual([row]);
  expect(toHex(await write([row], layout, { encoding: 'latin1', overpunch: 'ascii' }))).toBe(
    toHex(box.read('RARE.dat')),
  );
});
