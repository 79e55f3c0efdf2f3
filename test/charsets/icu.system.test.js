// Each converter of `uconv -l` opens under its own name, and maps as ICU does.
const { canEncode, decode, encode, encodingExists } = require('ucodec');
const { firstDifference } = require('../support/mismatches');
const { codesFor, decodingMismatches, icu, icuNames, run } = require('../support/system-oracles');
const { BMP, IDEOGRAPHIC_PLANE } = require('../support/texts');

const CONVERTERS = icuNames().map(([name]) => name);

// The default dialect gives these iconv-lite's or glibc's meaning.
const isShadowed = (name) => /^(UTF-(7|8|16|32)(BE|LE)?|CESU-8|gb18030)$/.test(name);

// These choose between equivalent codes by how much text they see at once.
const dependsOnBuffers = (name) => /^(SCSU|LMBCS)/.test(name);

// ICU exchanges these three in some converters, and ucodec does not.
const ROTATED = /[\x1a\x1c\x7f]/;
const ALL = [...BMP, ...IDEOGRAPHIC_PLANE].filter((character) => !ROTATED.test(character)).join('');

test('all 232 converters and their aliases open', () => {
  expect(CONVERTERS.length).toBeGreaterThanOrEqual(232);
  expect(
    icuNames()
      .flat()
      .filter((name) => !encodingExists(name)),
  ).toEqual([]);
});

describe.each(CONVERTERS.filter((name) => !isShadowed(name)))('%s', (name) => {
  test('reads each byte and pair as ICU does', () => {
    const codes = codesFor(icu(name)).filter(
      (code) => !/^(1a|1c|7f)$/.test(code) && !(name.startsWith('UTF-16') && /feff|fffe/.test(code)),
    );
    expect(decodingMismatches(icu(name), name, 'default', codes)).toEqual([]);
  });

  test('writes each code point as ICU does, and reads that back alike', () => {
    // ICU's Compound Text decoder loses characters unless it gets a byte at a time.
    const blockSize = name.startsWith('x11') ? '1' : '4096';
    const theirs = run(
      'uconv',
      ['-f', 'utf-8', '-t', name, '--to-callback', 'skip', '--no-fallback', '-b', '1000000'],
      ALL,
    );
    const ours = encode(ALL, name, { unmappable: 'skip' });
    const readByIcu = (bytes) =>
      run('uconv', ['-f', name, '-t', 'utf-8', '--from-callback', 'skip', '-b', blockSize], bytes).toString();
    expect(
      dependsOnBuffers(name) ? firstDifference(readByIcu(ours), readByIcu(theirs)) : firstDifference(ours, theirs),
    ).toBeUndefined();
    expect(firstDifference(decode(ours, name, { invalid: 'skip' }), readByIcu(ours))).toBeUndefined();
  });
});

test('no converter rotates the controls, or lets an invisible character vanish', () => {
  const rotates = (name) =>
    canEncode('\x1a\x1c\x7f', name) &&
    /^(1c7f1a|7f1a1c)$/.test(encode('\x1a\x1c\x7f', name).subarray(-3).toString('hex'));
  const drops = (name) => canEncode('\u200b', name) && decode(encode('\u200b', name), name) === '';
  expect(CONVERTERS.filter((name) => rotates(name) || drops(name))).toEqual([]);
});
