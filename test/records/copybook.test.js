// Offsets here are worked out from IBM's Language Reference. gnucobol.system.test.js holds them against a compiler.
const { fieldsOf, parseCopybook } = require('ucodec/records');
const { thrownBy } = require('../support/bytes');
const { randomCopybook, randomOf } = require('./random-copybooks');

const places = (fields) => fields.map(({ name, offset, length }) => `${name} ${offset}+${length}`).join(', ');
const outline = (source, options) => places(parseCopybook(source, options).fields);
const cards = (lines, tail = () => '') =>
  lines.map((line, at) => `${at}`.padStart(6, '0') + line.padEnd(66) + tail(at)).join('\n');

describe('the source may be', () => {
  const lines = [
    ' 01 R.',
    '*   05 OLD PIC X(9).',
    '     05 A PIC X(3).',
    '/',
    '     05 B PIC S9(3)',
    '        COMP-3.',
  ];
  test.each([
    ['free', '01 R.\n05 A PIC X(3). *> the key\n* 05 OLD PIC X.\n05 B PIC S9(3) COMP-3.'],
    ['one line in small letters', '1 r. 2 A pic x(3). 2 B picture is s999, usage is comp-3.'],
    ['fixed', cards(lines)],
    ['fixed, with numbers in the right margin', cards(lines, (at) => `0000${at}100`)],
    ['fixed, with names in both margins', cards(lines, () => 'CUSTREC').replace(/^\d+/gm, 'CHG-01')],
    [
      'fixed, with code that touches the margin',
      `       01 R. 05 A PIC X(3).\n${'05 B PIC S999 COMP-3.'.padStart(72)}00000200`,
    ],
    ['fixed, with code past column 72', cards([' 01 R. 05 A PIC X(3).', ` 05 B PIC S999${' '.repeat(60)}COMP-3.`])],
    ['fixed, under a line that was added at the left', `01 R.\n${cards(lines.slice(1), () => 'CUSTREC')}`],
    ['fixed, with debugging and listing lines', cards([' EJECT', 'D 05 T PIC X.', ' SKIP2', ...lines])],
    ['continued inside a word', cards([' 01 R. 05 A PIC X(3). 05 B PIC S999 CO', '-    MP-3.'])],
    [
      'continued inside a literal',
      cards([" 01 R. 05 A PIC X(3) VALUE 'a. 05", "-    'Z PIC X.'.", ' 05 B PIC S999 COMP-3.']),
    ],
    ['saved on Windows', `\ufeff${cards(lines).replaceAll('\n', '\r\n')}\r\n\x1a`],
    ['indented by tabs and no-break spaces', '\t01 R.\n\t\t05\tA\tPIC X(3).\n\xa0\xa005\xa0B PIC S999 COMP-3 .'],
    ['without a level 01', '05 A PIC XXX.\n05 B PIC S999 COMP-3.'],
    ['under a file description', 'FILE SECTION. FD F RECORDING MODE IS F. 01 R. 05 A PIC XXX. 05 B PIC S999 COMP-3.'],
    [
      'from DCLGEN',
      'EXEC SQL DECLARE S.T TABLE (A CHAR(3),\nB DECIMAL(3, 0)) END-EXEC.\n01 R. 10 A PIC X(3). 10 B PIC S9(3)V USAGE COMP-3.',
    ],
    [
      'full of values and conditions',
      `01 R. 05 A PIC X(3) VALUE ALL '.'. 88 OK VALUES 'A. ' "*>" 'it''s' THRU X'F1'.
       05 B PIC S999 VALUE IS -1 COMP-3. 88 LOW VALUE 1 THRU 5, 10 20 ZERO. 66 C RENAMES A THRU B.`,
    ],
  ])('%s', (_, source) => {
    expect(parseCopybook(source)).toEqual({
      length: 5,
      fields: [
        { name: 'A', offset: 0, length: 3, type: 'text' },
        { name: 'B', offset: 3, length: 2, type: 'packed', scale: 0, signed: true },
      ],
    });
  });
});

test('names keep their spelling, and fillers take room without a field', () => {
  expect(outline('01 R. 05 :P:-Id PIC X. 05 FILLER PIC XX. 05 PIC X. 05 顧客名 PIC X. 05 1ST_A PIC X.')).toBe(
    ':P:-Id 0+1, 顧客名 4+1, 1ST_A 5+1',
  );
});

test('a shared name is qualified by its groups, as far as it takes', () => {
  const source = '01 R. 05 P. 10 D. 15 Y PIC X. 05 Q. 10 D. 15 Y PIC X. 05 S. 10 y PIC X. 05 Z PIC X. 05 Z PIC X.';
  expect(outline(source)).toBe('Y OF D OF P 0+1, Y OF D OF Q 1+1, y OF S 2+1, Z 3+1, Z #2 4+1');
});

test('each occurrence is a field with its subscripts', () => {
  const source = '01 R. 05 T OCCURS 2 ASCENDING KEY IS K INDEXED BY I J. 10 K PIC X. 10 N OCCURS 2 PIC 99. 05 E PIC X.';
  expect(outline(source)).toBe('K(1) 0+1, N(1,1) 1+2, N(1,2) 3+2, K(2) 5+1, N(2,1) 6+2, N(2,2) 8+2, E 10+1');
});

test('a group hands down its usage, and its sign to the signed display numbers in it', () => {
  const source =
    '01 R. 05 G COMP-3. 10 A PIC 9(5). 05 H SIGN LEADING SEPARATE. 10 B PIC S99. 10 C PIC 99. 10 D PIC S9 COMP.';
  expect(outline(source)).toBe('A 0+3, B 3+3, C 6+2, D 8+2');
});

test('floating point and national text take their room', () => {
  const source = '01 R. 05 A COMP-1. 05 B COMP-2. 05 C PIC N(3) NATIONAL. 05 D PIC G(2) DISPLAY-1. 05 E PIC NN.';
  expect(
    parseCopybook(source, { nsymbol: 'dbcs' }).fields.map(({ offset, type, wide }) => [offset, wide ?? type]),
  ).toEqual([
    [0, 'bytes'],
    [4, 'bytes'],
    [12, 'utf-16'],
    [18, 'dbcs'],
    [22, 'dbcs'],
  ]);
});

test('SYNCHRONIZED adds slack bytes before an item and after each occurrence, by the rules of IBM', () => {
  const table =
    '01 R. 05 C PIC X. 05 T OCCURS 2. 10 K PIC X. 10 P PIC S9(6) COMP SYNC. 10 H PIC S999 COMP SYNC. 10 N PIC X(5).';
  expect(outline(table)).toBe(
    'C 0+1, K(1) 1+1, P(1) 4+4, H(1) 8+2, N(1) 10+5, K(2) 17+1, P(2) 20+4, H(2) 24+2, N(2) 26+5',
  );
  expect(parseCopybook(table).length).toBe(33);
  expect(outline('01 R SYNC. 05 A PIC X. 05 B PIC 9(18) COMP. 05 C PIC X. 05 D COMP-2.')).toBe(
    'A 0+1, B 4+8, C 12+1, D 16+8',
  );
});

describe('redefinitions', () => {
  const layout = parseCopybook(`01 R.
    05 A PIC X(4).
    05 B REDEFINES A. 10 B1 PIC XX. 10 B2 PIC XX. 10 B3 REDEFINES B2 PIC 99.
    05 FILLER REDEFINES A. 10 C1 PIC X(6).
    05 Z PIC X.`);

  test.each([
    [undefined, 'A 0+4, Z 6+1'],
    ['A', 'A 0+4, Z 6+1'],
    ['B', 'B1 0+2, B2 2+2, Z 6+1'],
    ['B2', 'B1 0+2, B2 2+2, Z 6+1'],
    ['B3', 'B1 0+2, B3 2+2, Z 6+1'],
    ['C1', 'C1 0+6, Z 6+1'],
  ])('share their bytes, and the longest counts: %s', (chosen, expected) => {
    expect(places(fieldsOf(layout, chosen))).toBe(expected);
  });

  test('cannot be chosen together, or by a wrong name', () => {
    expect(() => fieldsOf(layout, ['B', 'C1'])).toThrow('both B and C1');
    expect(() => fieldsOf(layout, 'Q')).toThrow(/such as B, A, B3.*Received 'Q'/);
  });

  test('are also what a further level 01 is, unless `record` picks one', () => {
    const source = '01 HEAD. 05 H PIC X. 01 BODY. 05 B PIC X(9). 01 TAIL PIC XX.';
    expect([parseCopybook(source).length, places(fieldsOf(parseCopybook(source), 'BODY'))]).toEqual([9, 'B 0+9']);
    expect(parseCopybook(source, { record: 'tail' })).toMatchObject({ length: 2, fields: [{ name: 'TAIL' }] });
    expect(() => parseCopybook(source, { record: 'X' })).toThrow('HEAD, BODY, TAIL');
  });
});

describe.each([
  ['free', (lines) => lines.join('\n')],
  [
    'fixed',
    (lines) =>
      cards(
        lines.map((line) => ` ${line}`),
        (at) => `0000${at}100`,
      ),
  ],
])('in %s format, an error has the line of', (_, format) => {
  test.each([
    ['COPY OTHER.', /COPY/],
    ['EXEC SQL INCLUDE X END-EXEC.', /EXEC/],
    ['>>IF A DEFINED', /level number/],
    ['05 B USAGE POINTER.', /USAGE POINTER/],
    ['05 POINTER.', /POINTER/],
    ['05 B PIC 9(4) COMP-6.', /COMP-6/],
    ['05 B PIC X(0).', /picture/],
    ['05 B PIC X(N).', /picture/],
    ['05 B PIC 9V9V9.', /picture/],
    ['05 B PIC 99S.', /picture/],
    ['05 B PIC X(4) COMP-3.', /with this USAGE/],
    ['05 B PIC 9(4) NATIONAL.', /with this USAGE/],
    ['05 B PIC N(4).', /nsymbol/],
    ['05 B PIC 9(19) COMP.', /18 digits/],
    ['05 B PIC 9 SIGN LEADING SEPARATE.', /SIGN/],
    ['05 B PIC X PIC XX.', /second PICTURE/],
    ['05 B.', /neither a PICTURE/],
    ['10 B PIC X.', /cannot be a group/],
    ['55 B PIC X.', /level number/],
    ['05 B PIC X 05 C PIC X.', /period/],
    ['88 B VALUE 1 05 C PIC X.', /period/],
    ['88 B VALUE 1 05 G. 10 C PIC X.', /period/],
    ["05 B PIC X VALUE 'A.", /closing quote/],
    ['05 B REDEFINES Q PIC X.', /REDEFINES must follow Q/],
    ['05 B PIC X OCCURS N.', /number of occurrences/],
    ['05 B PIC X OCCURS 1 TO 3.', /DEPENDING/],
    ['05 B PIC X OCCURS 3 DEPENDING ON ELSEWHERE.', /ELSEWHERE/],
    ['05 T OCCURS 2. 10 B PIC X OCCURS 3 DEPENDING A.', /inside another table/],
    ['05 B PIC X OCCURS 999999.', /more than 200000/],
    ['05 PIC X(999999999) OCCURS 2.', /1 GiB/],
  ])('%s', (entry, message) => {
    const error = thrownBy(() => parseCopybook(format(['01 R.', '05 A PIC 9.', entry, '05 Z PIC X.'])));
    expect(error).toMatchObject({ code: 'ERR_UCODEC_COPYBOOK', line: 3, message: expect.stringMatching(message) });
    expect(error.message).toContain('line 3');
  });
});

test('a copybook that is empty or cut short is an error', () => {
  expect(() => parseCopybook('      * only a comment')).toThrow('no data description');
  expect(() => parseCopybook('01 R.\n05 A PIC S9(4)')).toThrow(/line 2.*period/);
  expect(() => parseCopybook(Buffer.from('01 A PIC X.'))).toThrow('must be a string');
});

/** Throws unless the source gives a layout that the reader accepts, or an error with one of its lines. */
function outcomeOf(source) {
  let layout;
  try {
    layout = parseCopybook(source);
  } catch (error) {
    const hasLine = error.line >= 1 && error.line <= source.split(/\r\n|[\r\n\x85]/).length;
    if (error.code === 'ERR_UCODEC_COPYBOOK' && hasLine) return 'error';
    throw new Error(`${error.stack}\n${source}`, { cause: error });
  }
  const check = ({ redefinitions = [] }) => redefinitions.forEach((one) => [fieldsOf(layout, one.name), check(one)]);
  try {
    fieldsOf(layout);
    check(layout);
  } catch (error) {
    throw new Error(`${error.stack}\n${source}`, { cause: error });
  }
  return 'layout';
}

test('a damaged copybook gives a sound layout, or an error with a line', () => {
  const random = randomOf(Number(process.env.TEST_SEED ?? 20260101));
  const { below, pick } = random;
  const words =
    `. . 01 05 10 49 66 77 88 0 2 999999999 A N FILLER PIC X S9 V P N(2) 9(3 ( ) ' " *> \n \t \0 \ud800 __proto__
    OCCURS TO DEPENDING ON OF REDEFINES SYNC COMP COMP-1 COMP-X INDEX SIGN LEADING VALUE ALL USAGE IS FD EXEC`.split(
      / +/,
    );
  const entries = [
    '01 A.|01 A PIC X.|05 N PIC 9.|05 N PIC 9.|05 A.|10 N PIC 9 COMP SYNC.|10 A PIC X.|05 FILLER.|10 PIC X.|77 N PIC 99.',
    '05 B REDEFINES A.|05 A REDEFINES N PIC XX.|05 REDEFINES N PIC X.|10 B REDEFINES A PIC 9.|05 T OCCURS 2.|10 U OCCURS 2.',
    '15 C PIC X.|05 T OCCURS 0 TO 3 DEPENDING N.|10 V PIC X OCCURS 2 DEPENDING N OF A.|01 T PIC X OCCURS 2.|05 __proto__ PIC X.',
  ].flatMap((row) => row.split('|'));
  const counts = { layout: 0, error: 0 };
  for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 3000); run++) {
    const fixed = run % 3 === 0 ? randomCopybook(random, 'R').source : '';
    const parts = (fixed || Array.from({ length: 1 + below(7) }, () => pick(entries)).join('\n')).split(' ');
    for (let edits = fixed ? 1 + below(2) : below(3) >> 1; edits > 0; edits--) {
      parts.splice(below(parts.length), below(3), ...[pick(words), pick(parts).slice(below(2))].slice(below(3)));
    }
    counts[outcomeOf(parts.join(' '))]++;
  }
  expect(Math.min(counts.layout, counts.error)).toBeGreaterThan(200);
});

// At this size, quadratic time would run into the test's time limit.
test.each([
  ['one name many times', `01 R. ${'05 A PIC X. '.repeat(30_000)}`, 'layout'],
  ['many records', '01 A PIC X.\n'.repeat(150), 'layout'],
  ['a table of fillers', '01 R. 05 PIC X OCCURS 999999999.', 'layout'],
  ['tables in tables', '01 R. 05 OCCURS 30000. 10 OCCURS 30000. 15 PIC X.', 'error'],
  ['a long word', `01 ${'A'.repeat(500_000)}.`, 'error'],
  ['a long value', `01 A PIC X VALUE ${'1'.repeat(500_000)}X.`, 'error'],
  ['a long continuation', `       01 A PIC X\n${'      -    X\n'.repeat(30_000)}       .`, 'error'],
  ['many tabs and spaces', `000100${'\t '.repeat(100_000)}?`, 'error'],
])('%s ends', (_, source, expected) => {
  expect(outcomeOf(source)).toBe(expected);
});
