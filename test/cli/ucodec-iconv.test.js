const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { hex } = require('../support/bytes');
const { bytesOf, JAPANESE, japanese, RUSSIAN, russian } = require('./samples');
const { onPosix, useSandboxes } = require('./sandbox');

const sandbox = useSandboxes();
const hasGlibc = /GLIBC|GNU libc/.test(spawnSync('iconv', ['--version']).stdout ?? '');
const UTF8_LOCALE = { LC_ALL: 'C.UTF-8' };

const FILES = {
  ok: 'café\n',
  bad: hex('61 ff 62 e282ac c3a9 0a'),
  cut: hex('61 e282'),
  ja: JAPANESE,
  late: Buffer.concat([Buffer.from('é'.repeat(100_001)), hex('ff')]),
  sjis: Buffer.concat([hex('61'), ...Array(3000).fill(japanese)]),
  '-f': 'dash',
};

(hasGlibc ? describe : describe.skip)("gives the output, messages and status of glibc's iconv", () => {
  test.each([
    '-fCP932 -tUTF-8 sjis',
    'ok --from=utf8 --to latin1',
    '-f utf-8 -t utf-16 ok - ok',
    '-f utf-8 -t iso-2022-jp ja bad ok',
    '-f utf-8 -t latin1 late',
    '-f utf-8 -t ascii ok',
    '-csf utf-8 -t latin1 bad ok',
    '-c -f utf-8 -t latin1 cut',
    '-f utf-8 -t latin1//IGNORE bad ok',
    '-c -f utf-8 -t ascii//translit,ignore bad',
    '-f utf-8//IGNORE -t ISO-10646/UCS4/ bad',
    '--verbose -f utf-8 -t ibm037 missing ok',
    '-f utf-8 -t utf-8 .',
    '-f utf-8 -t utf-8 -o no/such ok',
    '-o - -- -f',
    '-t //TRANSLIT ok',
    '-z',
    '--bogus',
    '--ver',
    '--list=1',
    '-f',
    '--to',
  ])('%s', (args) => {
    const box = sandbox(FILES);
    const options = { input: 'piped\n', env: UTF8_LOCALE };
    const ours = box.run('ucodec-iconv', args, options);
    const theirs = box.exec('iconv', args.split(' '), options);
    const words = (text) => text.replaceAll('ucodec-iconv', 'iconv').replace(/\s+/g, ' ');
    expect([ours.status, words(ours.stderr)]).toEqual([theirs.status, words(theirs.stderr)]);
    expect(ours.bytes.equals(theirs.bytes)).toBe(true);
  });

  test('-l', () => {
    const box = sandbox();
    const ours = new Set(box.run('ucodec-iconv', '-l').stdout.split('\n'));
    const theirs = box.exec('iconv', ['-l']).stdout.split('\n');
    expect(theirs.filter((line) => !ours.has(line)).length).toBeLessThan(10);
  });
});

test.each([
  [
    '//TRANSLIT falls back to a question mark',
    '-t ISO-8859-1//TRANSLIT',
    'c2bd20e2809320e6b0b4',
    'bd202d203f',
    0,
    /^$/,
  ],
  ['-c drops bad input', '-c -t ISO-8859-1', '61ff62e282acc3a90a', '6162e90a', 0, /^$/],
  ['//IGNORE drops it, and fails', '-t ISO-8859-1//IGNORE', '61ff62e282acc3a90a', '6162e90a', 1, /position 9\n/],
  ['the output before a fault is written', '-t UTF-16LE', '610a62ff63', '61000a006200', 1, /position 3\n/],
  ['an unknown name gets a suggestion', '-t ISO-8895-2', '61', '', 1, /to `ISO-8895-2' is not supported; did you/],
  ['the C locale is ASCII', '', '61c3a9', '61', 1, /position 1\n/],
])('%s', (_, args, input, output, status, stderr) => {
  const result = sandbox().run('ucodec-iconv', `-f UTF-8 ${args}`, { input: hex(input), env: { LC_ALL: 'C' } });
  expect(result).toMatchObject({ bytes: hex(output), status, stderr: expect.stringMatching(stderr) });
});

test('-o onto an input converts it, and keeps its mode', () => {
  const box = sandbox({ 'menu.txt': hex('7069f1610a'.repeat(60_000)) });
  fs.chmodSync(box.path('menu.txt'), 0o640);
  const { mode } = box.stat('menu.txt');
  expect(box.run('ucodec-iconv', '-f ISO-8859-1 -t UTF-8 -o menu.txt menu.txt').status).toBe(0);
  expect(box.read('menu.txt', 'utf8')).toBe('piña\n'.repeat(60_000));
  expect(box.stat('menu.txt').mode).toBe(mode);
});

test.each(['-t latin1 -o bad bad', '-t utf-16 -o ok ok missing'])('a failure leaves an input as it was: %s', (args) => {
  const box = sandbox({ bad: FILES.bad, ok: FILES.ok });
  const before = box.tree();
  expect(box.run('ucodec-iconv', `-f utf-8 ${args}`).status).toBe(1);
  expect(box.tree()).toEqual(before);
});

onPosix('-o sees that standard input is the same file', () => {
  const box = sandbox({ a: russian });
  expect(box.shell('ucodec_iconv -f cp1251 -t utf-8 -o a < a').status).toBe(0);
  expect(box.read('a')).toEqual(bytesOf(RUSSIAN));
});

onPosix('a closed pipe ends it quietly', () => {
  const result = sandbox({ a: 'x'.repeat(1 << 20) }).shell(
    '(ucodec_iconv -f ascii -t utf-8 a; echo $? >&2) | head -c 1',
  );
  expect(result).toMatchObject({ stdout: 'x', stderr: '141\n' });
});
