const { encode } = require('ucodec');
const { hex, range } = require('../support/bytes');
const { internal } = require('../support/internals');

const { numbersIn } = internal('records/numbers-in.ts');

/** Records in which `<00 1c>` stands for bytes. */
function found(encoding, records) {
  const bytesOf = (record) =>
    Buffer.concat(record.split(/[<>]/).map((part, at) => (at % 2 ? hex(part) : encode(part, encoding))));
  const [head, { length }] = [Buffer.concat(records.map(bytesOf)), bytesOf(records[0])];
  const place = numbersIn(head, { framing: 'fixed', length }, { isEbcdic: encoding.startsWith('ibm'), unitSize: 1 });
  return place && `${place.type} ${place.offset}+${place.length}`;
}

describe.each(['ibm939', 'shift_jis'])('in %s', (encoding) => {
  test.each([
    ['one record with an amount', ['SMITH<00 12 34 5c>'], 'packed 5+4'],
    ['amounts with the bytes of line ends', ['AB<02 55 0c>X', 'CD<00 25 0d>Y'], 'packed 2+3'],
    ['the shortest packed numbers', ['AB<1c>X', 'CD<2d>Y', 'EF<0c>Z', 'GH<3c>X'], 'packed 2+1'],
    [
      'amounts between a header and blanks',
      ['HEAD', ...range(10, 30).map((n) => `A<01 ${n} 1f>`), 'B   '],
      'packed 1+3',
    ],
    ['a counter', ['AB<00 01>', 'CD<00 02>'], 'binary 2+2'],
    ['counts that look like a shift', ['AB<00 0e>C'], 'binary 2+2'],
  ])('%s are found', (_, records, expected) => {
    expect(found(encoding, records)).toBe(expected);
  });

  test.each([
    ['zoned numbers', ['00012{', '00034R']],
    ['tabs, form feeds and line ends', ['\f1\t20\r\n', ' 3\t40\r\n']],
    ['fields padded with NULs', ['AB\0\0M1', 'C\0\0\0F2']],
    ['NULs before a line end', ['AB\0\0\n', 'C\0\0\0\n']],
    ['dates after tabs', ['A\t2024-01', 'B\t2025-02']],
    ['unit separators', ['A\x1fB\x1e', 'C\x1fD\x1e']],
    ['kanji', ['山田　A', '大阪　B']],
    ['one stray byte in a long text', [...range(1, 50).map(() => 'TEXT'), 'T\0\x01T']],
  ])('%s are text', (_, records) => {
    expect(found(encoding, records)).toBeUndefined();
  });
});
