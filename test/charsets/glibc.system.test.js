// The gnu dialect maps as glibc's iconv does.
const { canEncode, decode, encode, encodingExists } = require('ucodec');
const { hex, toHex } = require('../support/bytes');
const { firstDifference, mismatches } = require('../support/mismatches');
const { fc, holds, trickyText } = require('../support/properties');
const { codesFor, decodingMismatches, glibc, glibcNames, run } = require('../support/system-oracles');
const { BMP, characters, declaration, IDEOGRAPHIC_PLANE } = require('../support/texts');

const gnu = { dialect: 'gnu' };
const GROUPS = glibcNames();
const CHARSETS = GROUPS.map(([name]) => name);

const ALL = [...BMP, ...IDEOGRAPHIC_PLANE];

// Several sets of these hold the same characters, and which one to use is the encoder's choice.
const hasChoices = (name) => /^ISO-2022-(CN|JP-2)/.test(name);

/** What docs/migrating.md lists as deliberate, and where glibc keeps a byte order from one input to the next. */
function comparableCodes(name) {
  const codes = codesFor(glibc(name));
  if (name.includes('2022')) return codes.filter((code) => !/^(1b|0e|7f)/.test(code));
  if (name.startsWith('UTF-7')) return codes.filter((code) => !/^2[b6][2-7]/.test(code));
  return codes.filter((code) => code !== 'feff' || !/^(UNICODE|UTF-16)$/.test(name));
}

function comparableCharacters(name) {
  if (name.includes('2022')) return ALL.filter((character) => !/[\x0e\x0f\x1b\x7f-\x9f]/.test(character));
  return codesFor(glibc(name)).length > 256 ? ALL : BMP;
}

test('279 charsets open under all of their names', () => {
  expect(GROUPS.length).toBeGreaterThanOrEqual(278);
  expect(GROUPS.flat().filter((name) => !encodingExists(name, gnu))).toEqual([]);
});

describe.each(CHARSETS)('%s', (name) => {
  test('reads each byte and pair as glibc does', () => {
    expect(decodingMismatches(glibc(name), name, 'gnu', comparableCodes(name))).toEqual([]);
  });

  test('writes the code points that glibc writes, as it does, and reads them back alike', () => {
    const all = comparableCharacters(name);
    const codes = glibc(name).encode(all);
    const theirs = run('iconv', ['-f', 'UTF-8', '-t', name], all.filter((_, index) => codes[index]).join(''));
    const ours = encode(all.join(''), name, { ...gnu, unmappable: 'skip' });
    // Some of glibc's tables write bytes that they cannot read.
    const readByGlibc = (bytes) => run('iconv', ['-c', '-f', name, '-t', 'UTF-8'], bytes).toString();
    const oneByOne = () => glibc(name).decode(codes.filter(Boolean)).join('');
    expect(
      hasChoices(name) ? firstDifference(readByGlibc(ours), oneByOne()) : firstDifference(ours, theirs),
    ).toBeUndefined();
    expect(firstDifference(decode(ours, name, { ...gnu, invalid: 'skip' }), readByGlibc(ours))).toBeUndefined();
  });
});

test.each([
  'ISO-2022-JP',
  'ISO-2022-JP-2',
  'ISO-2022-JP-3',
  'ISO-2022-KR',
  'ISO-2022-CN',
  'ISO-2022-CN-EXT',
  'UTF-7',
  'UTF-7-IMAP',
  'IBM1390',
  'BIG5-HKSCS',
  'SHIFT_JISX0213',
  'CP1258',
])('%s shifts and composes as glibc does', (name) => {
  holds(60, [trickyText], (tricky) => {
    const text = [...tricky.replaceAll('\x1b', '')]
      .filter((character) => canEncode(character, name, gnu))
      .slice(0, 12)
      .join('');
    fc.pre(text !== '');
    const [ours, theirs] = [toHex(encode(text, name, gnu)), glibc(name).encode([text])[0].toLowerCase()];
    const [ourText, theirText] = glibc(name).decode([ours, theirs]);
    expect(hasChoices(name) ? ourText : ours).toBe(hasChoices(name) ? text : theirs);
    expect(hasChoices(name) ? decode(hex(ours), name, gnu) : decode(hex(theirs), name, gnu)).toBe(
      hasChoices(name) ? text : theirText,
    );
  });
});

test.each([
  ['vie', 'CP1258'],
  ['vie', 'TCVN'],
  ['heb', 'CP1255'],
  ['ydd', 'CP1255'],
  ['jpn', 'ISO-2022-JP'],
  ['kor', 'ISO-2022-KR'],
  ['cmn_hans', 'ISO-2022-CN'],
  ['cmn_hant', 'EUC-TW'],
])('the declaration in %s passes through %s as in glibc', (language, name) => {
  const theirs = run('iconv', ['-c', '-f', 'UTF-8', '-t', name], declaration(language));
  expect(firstDifference(encode(declaration(language), name, { ...gnu, unmappable: 'skip' }), theirs)).toBeUndefined();
  expect(decode(theirs, name, gnu)).toBe(run('iconv', ['-f', name, '-t', 'UTF-8'], theirs).toString());
});

test.each(['ASCII', 'ISO-8859-1', 'ISO-8859-2', 'CP1252', 'KOI8-R', 'IBM037'])(
  "'translit' to %s gives glibc's results for Latin letters, punctuation and symbols",
  (name) => {
    const texts = [
      ...characters(0xa0, 0x36f),
      ...characters(0x1e00, 0x1eff),
      ...characters(0x2000, 0x27bf),
      ...characters(0xfb00, 0xfb06),
    ];
    const theirs = glibc(name).transliterate(texts);
    const ours = (text) => toHex(encode(text, name, { ...gnu, unmappable: 'translit' }));
    expect(mismatches(texts, ours, (_, index) => theirs[index])).toEqual([]);
  },
);
