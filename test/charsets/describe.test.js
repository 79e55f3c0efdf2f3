const { spawnSync } = require('node:child_process');
const { describeEncoding, describeEncodings, listEncodings } = require('ucodec');
const { bin } = require('../../package.json');

const command = require.resolve(`../../${bin.ucodec}`);

test.each([
  ['sjis', undefined, 'shift_jis', 'Japanese, Windows'],
  ['65001', undefined, 'utf-8', 'Unicode'],
  ['CP037', undefined, 'IBM037', 'Western European, EBCDIC'],
  ['latin1', 'web', 'windows-1252', 'Western European, Windows'],
  ['vni-win', undefined, 'vni', 'Vietnamese'],
  ['DOS866', undefined, 'cp866', 'Cyrillic, DOS'],
  ['10007', 'windows', 'windows-10007', 'Cyrillic, Mac'],
])('%s (%s) is %s: %s', (given, dialect, name, description) => {
  expect(describeEncoding(given, { dialect })).toEqual({ name, aliases: expect.arrayContaining([given]), description });
});

test('an unknown name is refused', () => {
  expect(() => describeEncoding('nothing')).toThrow(expect.objectContaining({ code: 'ERR_ENCODING_NOT_SUPPORTED' }));
});

test.each(['default', 'web', 'gnu', 'windows', 'mysql', 'icu'])(
  'every charset of the %s dialect has a purpose',
  (dialect) => {
    const isBare = (name) =>
      /^(|EBCDIC|Mac|Windows|DOS|Unix|mail|ISO|MySQL|IBM)$/.test(describeEncoding(name, { dialect }).description);
    expect(listEncodings({ dialect }).filter(isBare)).toEqual([]);
  },
);

test('a search finds charsets by name and by purpose, with the common ones first', () => {
  const found = (search) => describeEncodings({ search }).map(({ name, common }) => [name, common]);
  expect(found('polish dos')).toEqual([
    ['cp852', true],
    ['ibm-852_P100-1995', false],
    ['mazovia', false],
  ]);
  expect(found('sms')).toContainEqual(['gsm7-turkish', false]);
  expect(found('gsm7-turkish-single')).toEqual([['gsm7-turkish-single', false]]);
  expect(describeEncodings()).toHaveLength(listEncodings().length);
  expect(() => describeEncodings({ search: 1252 })).toThrow('search');
});

describe('ucodec list', () => {
  const firstWords = (output) => output.match(/^\S+/gm);

  test('finds charsets by language and system', () => {
    const { stdout } = spawnSync(process.execPath, [command, 'list', 'polish dos'], { encoding: 'utf8' });
    expect(firstWords(stdout)).toEqual(['cp852', 'ibm-852_P100-1995', 'mazovia']);
  });

  // util-linux's `script` lends the command a terminal.
  (process.platform === 'linux' ? test : test.skip)('fits a terminal, with the common charsets first', () => {
    const line = `stty cols 60; "${process.execPath}" "${command}" list`;
    const { stdout } = spawnSync('script', ['-qc', line, '/dev/null'], { encoding: 'utf8' });
    expect(firstWords(stdout).slice(0, 4)).toEqual(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252']);
    expect(stdout).toMatch(/^shift_jis +Japanese, Windows/m);
    expect(stdout.split('\r\n').filter((row) => row.length > 60)).toEqual([]);
  });
});
