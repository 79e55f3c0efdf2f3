// The 'icu' dialect is ICU, untouched, under every alias of `uconv -l`.
const { decode, Decoder, encode, Encoder } = require('ucodec');
const { cut } = require('../support/bytes');
const { firstDifference } = require('../support/mismatches');
const { codesFor, decodingMismatches, icu, icuNames, run } = require('../support/system-oracles');
const { BMP, IDEOGRAPHIC_PLANE } = require('../support/texts');

const dialect = 'icu';
const ROWS = icuNames();
const ALL = [...BMP, ...IDEOGRAPHIC_PLANE.slice(0, 2000)].join('');
const SOME = [...ALL].filter((character, index) => index < 0x2100 || index % 41 === 0);

test('every alias opens its converter', () => {
  const strays = ROWS.flatMap((names) => names.filter((name) => new Decoder(name, { dialect }).encoding !== names[0]));
  expect(strays).toEqual([]);
});

describe.each(ROWS.map(([name]) => name))('%s', (name) => {
  test('reads each byte and pair as ICU does', () => {
    const codes = codesFor(icu(name)).filter((code) => !(name === 'CESU-8' && /^ed/.test(code)));
    expect(decodingMismatches(icu(name), name, dialect, codes)).toEqual([]);
  });

  test('writes each code point as ICU does, and reads that back alike', () => {
    const theirs = run(
      'uconv',
      ['-f', 'utf-8', '-t', name, '--to-callback', 'skip', '--no-fallback', '-b', '1000000'],
      ALL,
    );
    const ours = encode(ALL, name, { dialect, unmappable: 'skip' });
    // Compound Text loses characters unless it is read a byte at a time.
    const reading = ['-f', name, '-t', 'utf-8', '--from-callback', 'skip', '-b', name.startsWith('x11') ? '1' : '4096'];
    const readByIcu = (bytes) => run('uconv', reading, bytes).toString();
    // These two choose between equivalent codes by how much text they see at once.
    const compared = /^(SCSU|LMBCS)/.test(name) ? readByIcu : (bytes) => bytes;
    expect(firstDifference(compared(ours), compared(theirs))).toBeUndefined();
    expect(firstDifference(decode(ours, name, { dialect, invalid: 'skip' }), readByIcu(ours))).toBeUndefined();
  });

  test('finds the same faults, and gives the same result, in whole buffers as in short chunks', () => {
    const encoded = (chunks) => {
      const faults = [];
      const encoder = new Encoder(name, { dialect, unmappable: (fault) => (faults.push(fault), '') });
      const bytes = Buffer.concat([...chunks.map((text) => encoder.encode(text, { stream: true })), encoder.encode()]);
      return { bytes, faults: faults.map(({ codePoint, offset }) => `${codePoint}@${offset}`).join() };
    };
    const [whole, piecemeal] = [[SOME.join('')], SOME].map(encoded);
    expect(firstDifference(whole.faults, piecemeal.faults)).toBeUndefined();
    expect(firstDifference(whole.bytes, piecemeal.bytes)).toBeUndefined();

    const damaged = whole.bytes.map((byte, at) => (at % 997 === 150 ? 0xff : byte));
    const decoded = (chunks) => {
      const decoder = new Decoder(name, { dialect, invalid: ({ offset }) => `<${offset}>` });
      return chunks.map((bytes) => decoder.decode(bytes, { stream: true })).join('') + decoder.decode();
    };
    const [inOne, inMany, inBytes] = [[damaged], cut(damaged, [17, 40, 3]), cut(damaged, [1])].map(decoded);
    expect([firstDifference(inOne, inBytes), firstDifference(inMany, inBytes)]).toEqual([undefined, undefined]);
  });
});
