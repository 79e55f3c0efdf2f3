// The dialects, and the charsets with rules of their own, through the command.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { bin } = require('../../package.json');
const { hex } = require('../support/bytes');

const command = require.resolve(`../../${bin.ucodec}`);
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-charsets-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function convertInPlace(name, bytes, flags = []) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, bytes);
  const { status } = spawnSync(process.execPath, [command, 'convert', '--in-place', ...flags, file]);
  return { status, bytes: fs.readFileSync(file) };
}

test.each([
  ['--dialect windows -f cp1200', '5300 6800', '5368'],
  ['--dialect mysql -f latin1', '80 81', 'e282ac c281'],
  ['--dialect mysql -f utf16', '0048 0069 0020 d83d de00 000a', '4869 20 f09f9880 0a'],
  ['--dialect icu -f cp949', '5c', 'e282a9'],
  ['--dialect icu -f utf-8 -t UnicodeBig', 'c3a9', 'feff 00e9'],
  ['-f utf-8-mac', '65 cc81', 'c3a9'],
  ['-f utf-8 -t utf-8-mac', 'c3a9', '65 cc81'],
  ['-f utf-8 -t utf-8-sig', 'c3a9', 'efbbbf c3a9'],
  ['-f utf-8 -t utf-8-sig', 'efbbbf c3a9', 'efbbbf c3a9'],
])('%s turns %s into %s', (flags, input, output) => {
  expect(convertInPlace('a.txt', hex(input), flags.split(' '))).toEqual({ status: 0, bytes: hex(output) });
});

test('a family tree that declares ANSEL is read as that', () => {
  const tree = (charset, name, place) =>
    `0 HEAD\r\n1 CHAR ${charset}\r\n0 @I1@ INDI\r\n1 NAME ${name}\r\n1 BIRT\r\n2 PLAC ${place}\r\n0 TRLR\r\n`;
  const { bytes } = convertInPlace(
    'tree.ged',
    Buffer.from(tree('ANSEL', 'Ren\xe2ee /M\xe8uller/', 'K\xe8oln'), 'latin1'),
  );
  expect(String(bytes)).toBe(tree('UTF-8', 'Rene\u0301e /Mu\u0308ller/', 'Ko\u0308ln'));
});

test('Polish in Mazovia is read as that or refused, and never as a neighbouring page', () => {
  const original = Buffer.from(
    'Dzi\x91kujemy za zam\xa2wienie, ksi\x86\xa7ki wy\x9elemy w przysz\x92ym tygodniu.\r\n',
    'latin1',
  );
  expect([
    { status: 0, bytes: Buffer.from('Dziękujemy za zamówienie, książki wyślemy w przyszłym tygodniu.\r\n') },
    { status: 1, bytes: original },
  ]).toContainEqual(convertInPlace('list.txt', original));
});
