const { hex } = require('../support/bytes');
const { bytesOf, FRENCH, french, japanese, png, russian } = require('./samples');
const { useSandboxes } = require('./sandbox');

const sandbox = useSandboxes();

test('detect names each file, and sums up', () => {
  const { status, stdout, stderr } = sandbox({ 'd/a': russian, 'd/b': png, 'd/.git/c': french }).ucodec('detect d');
  expect(stdout).toMatch(/^d[/\\]a: windows-1251 \(\d+%, language ru\)\nd[/\\]b: binary\n$/);
  expect([status, stderr]).toEqual([0, '2 files:\n      1  windows-1251\n      1  binary\n']);
});

test('detect --json gives one array, also past a missing file', () => {
  const { status, stdout } = sandbox({ 'a\x9b': png }).ucodec('detect --json missing - a\x9b', { input: japanese });
  expect(JSON.parse(stdout)).toMatchObject([
    { path: 'missing', status: 'failed', message: expect.stringContaining('No such file') },
    { path: '-', encoding: 'shift_jis', language: 'ja' },
    { path: 'a\x9b', encoding: null },
  ]);
  expect([status, stdout.includes('\x9b')]).toEqual([1, false]);
});

test('check gives the first bad byte of each text file', () => {
  const box = sandbox({ a: FRENCH, b: french, c: png, d: hex('0a c3a9 e282'), e: bytesOf('text', 'utf-16') });
  const { status, stdout } = box.ucodec('check a b c d e');
  expect([status, stdout.match(/^\S+/gm)]).toEqual([1, ['b:1:7:', 'd:2:2:', 'e:1:1:']]);
});

test('check holds files to -f', () => {
  const box = sandbox({ a: japanese, b: png });
  expect(box.ucodec('check -f shift_jis .')).toMatchObject({ status: 0, stdout: '' });
  expect(box.ucodec('check -f ascii', { input: french }).stdout).toMatch(/^\(standard input\):1:7: /);
});
