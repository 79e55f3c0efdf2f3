// Iconv maps as node-iconv does.
const { Iconv: NodeIconv } = require('iconv');
const { Iconv } = require('ucodec');
const { firstDifference } = require('../support/mismatches');
const { outerRequire } = require('../support/oracles');
const { BMP, declaration, IDEOGRAPHIC_PLANE } = require('../support/texts');

const { libiconv, libiconvNames } = outerRequire('../../scripts/tables/oracles/packages');
const { codesFor } = require('../support/system-oracles');

const GROUPS = libiconvNames().filter(([name]) => name !== 'DEC-HANYU');
const ALL = [...BMP, ...IDEOGRAPHIC_PLANE].join('');

/** Leaves out what docs/migrating.md lists as a deliberate difference. */
function comparableText(name) {
  if (/^(UCS-2|UNICODE)/.test(name)) return BMP.join('').replace(/[\ufeff\ufffe]/g, '');
  if (name === 'HZ') return ALL.replace('~', '');
  if (name.includes('2022')) return ALL.replace(/[\x0e\x0f\x1b\x80-\x9f]/g, '');
  return /^UTF-(16|32)$|^UCS-4$/.test(name) ? ALL.replace(/[\ufeff\ufffe]/g, '') : ALL;
}

test('144 charsets open under all of their names', () => {
  expect(GROUPS).toHaveLength(144);
  for (const name of GROUPS.flat()) expect(new Iconv(name.toLowerCase(), name)).toBeInstanceOf(Iconv);
});

describe.each(GROUPS.map(([name]) => name))('%s', (name) => {
  test('writes each code point as node-iconv does, and reads that back alike', () => {
    const text = comparableText(name);
    const theirs = new NodeIconv('UTF-8', `${name}//IGNORE`).convert(text);
    expect(firstDifference(new Iconv('UTF-8', `${name}//IGNORE`).convert(text), theirs)).toBeUndefined();
    expect(
      firstDifference(new Iconv(name, 'UTF-8').convert(theirs), new NodeIconv(name, 'UTF-8').convert(theirs)),
    ).toBeUndefined();
  });

  test('reads each byte and pair that node-iconv reads', () => {
    const codes = codesFor(libiconv(name)).filter(
      (code) => !/^(HZ [89a-f]|ISO-2022-JP-MS 0[ef])/.test(`${name} ${code}`),
    );
    const answers = libiconv(name).decode(codes);
    const iconv = new Iconv(name, 'UTF-8');
    const differs = (code, index) =>
      typeof answers[index] === 'string' && iconv.convert(Buffer.from(code, 'hex')).toString() !== answers[index];
    expect(codes.filter(differs).slice(0, 5)).toEqual([]);
  });
});

test.each([
  ['jpn', 'ISO-2022-JP'],
  ['jpn', 'ISO-2022-JP-2'],
  ['kor', 'ISO-2022-KR'],
  ['cmn_hans', 'ISO-2022-CN'],
  ['cmn_hans', 'HZ'],
  ['vie', 'CP1258'],
  ['fra', 'UTF-7'],
])('the declaration in %s passes through %s as in node-iconv', (language, name) => {
  const theirs = new NodeIconv('UTF-8', `${name}//IGNORE`).convert(declaration(language));
  expect(firstDifference(new Iconv('UTF-8', `${name}//IGNORE`).convert(declaration(language)), theirs)).toBeUndefined();
  expect(new Iconv(name, 'UTF-8').convert(theirs).toString()).toBe(
    new NodeIconv(name, 'UTF-8').convert(theirs).toString(),
  );
});
