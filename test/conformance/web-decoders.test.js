const { TextDecoder } = require('ucodec');
const { cut, range, thrownBy } = require('../support/bytes');
const { firstDifference, mismatches } = require('../support/mismatches');
const { standard, standardEncodings, standardLabels } = require('../support/oracles');
const { chunkSizes, fc, holds, trickyBytes } = require('../support/properties');

const SINGLES = range(0, 0xff).map((byte) => Buffer.of(byte));
const PAIRS = range(0, 0xffff).map((pair) => Buffer.of(pair >> 8, pair));

function differing(name, inputs) {
  const [ours, theirs] = [new TextDecoder(name), new standard.TextDecoder(name)];
  return mismatches(
    inputs,
    (bytes) => ours.decode(bytes),
    (bytes) => theirs.decode(bytes),
  );
}

function differenceInBulk(name, bytes) {
  return firstDifference(new TextDecoder(name).decode(bytes), new standard.TextDecoder(name).decode(bytes));
}

test('the 228 labels name the 39 decoders, or the replacement encoding', () => {
  const labels = Object.entries(standardLabels).flatMap(([name, others]) => [name, ...others]);
  expect([labels.length, standardEncodings.length]).toEqual([228, 39]);
  const nameOf = (label) =>
    thrownBy(() => new TextDecoder(label))?.code ?? new TextDecoder(`\t${label.toUpperCase()} `).encoding;
  const expectedName = (label) =>
    standard.normalizeEncoding(label).replace('replacement', 'ERR_ENCODING_NOT_SUPPORTED');
  expect(mismatches(labels, nameOf, expectedName)).toEqual([]);
});

describe.each(standardEncodings)('%s', (name) => {
  test('every byte and every pair decodes as in the standard, alone and in a run', () => {
    const isMultiByte = /^(utf|big5|euc|gb|shift|iso-2022)/.test(name);
    expect(differing(name, isMultiByte ? [...SINGLES, ...PAIRS] : SINGLES)).toEqual([]);
    expect(differenceInBulk(name, Buffer.concat(PAIRS))).toBeUndefined();
  });

  test('each streaming call returns or throws what the standard says', () => {
    holds(150, [trickyBytes, chunkSizes, fc.boolean(), fc.boolean()], (bytes, sizes, fatal, ignoreBOM) => {
      const callsOf = (decoder) => {
        const results = [];
        try {
          for (const chunk of cut(bytes, sizes)) results.push(decoder.decode(chunk, { stream: true }));
          results.push(decoder.decode(), decoder.decode(bytes));
        } catch (error) {
          results.push(error.name);
        }
        return results;
      };
      const options = { fatal, ignoreBOM };
      expect(callsOf(new TextDecoder(name, options))).toEqual(callsOf(new standard.TextDecoder(name, options)));
    });
  });
});

test.each([
  ['euc-jp', '\x8f'],
  ['utf-8', '\xe0'],
  ['utf-8', '\xed'],
  ['utf-8', '\xf0\x90'],
  ['utf-8', '\xf4'],
  ['gb18030', '\x81\x30'],
  ['iso-2022-jp', '\x1b'],
  ['iso-2022-jp', '\x1b$B'],
  ['iso-2022-jp', '\x1b(I'],
  ['iso-2022-jp', '\x1b(J'],
  ['utf-16be', '\xd8\x3d'],
])('%s: every pair after %j decodes as in the standard', (name, prefix) => {
  expect(
    differing(
      name,
      PAIRS.map((pair) => Buffer.concat([Buffer.from(prefix, 'latin1'), pair])),
    ),
  ).toEqual([]);
});

test('every four-byte code of gb18030 decodes as in the standard', () => {
  const halves = range(0x81, 0xfe).flatMap((lead) => range(0x30, 0x39).map((digit) => (lead << 8) | digit));
  const bytes = Buffer.alloc(4 * halves.length ** 2);
  let at = 0;
  for (const first of halves)
    for (const second of halves) at = bytes.writeUInt16BE(second, bytes.writeUInt16BE(first, at));
  expect(differenceInBulk('gb18030', bytes)).toBeUndefined();
});
