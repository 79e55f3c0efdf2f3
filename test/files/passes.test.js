// How often a file is read, and what converting it on several cores gives.
const { isUtf8 } = require('node:buffer');
const fs = require('node:fs');
const { bytesOf, FRENCH, JAPANESE, RUSSIAN } = require('../cli/samples');
const { onLinux, onPosix, useSandboxes } = require('../cli/sandbox');
const { inChild } = require('../support/child');

const sandbox = useSandboxes();
const FILES = require.resolve('ucodec/files');
const repeated = (text, encoding, size) => {
  const one = bytesOf(text, encoding);
  return Buffer.alloc(Math.ceil(size / one.length) * one.length, one);
};

onLinux.each([
  ['converted', 'cp1251', {}, 2],
  ['converted', 'cp1251', { from: 'cp1251', eol: 'lf', undo: true }, 2],
  ['converted', 'utf-8', { to: 'cp1251' }, 2],
  ['converted', 'koi8-r', { from: 'koi8-r', to: 'cp1251' }, 2],
  ['unchanged', 'utf-8', {}, 1],
  ['unchanged', 'utf-8', { from: 'cp1251', eol: 'crlf' }, 1],
  ['unchanged', 'cp1251', { to: 'cp1251' }, 1],
])('a file that is %s, in %s with %j, is read %i times', (status, encoding, options, times) => {
  const size = 8 << 20;
  const box = sandbox({ a: repeated(RUSSIAN, encoding, size), b: RUSSIAN });
  const measure = async (_, entry, root, given) => {
    const read = () => Number(/rchar: (\d+)/.exec(require('node:fs').readFileSync('/proc/self/io', 'latin1'))[1]);
    const convert = (name) =>
      require(entry)
        .convertFiles(`${root}/${name}`, { ...given, inPlace: true })
        .next();
    await convert('b');
    const before = read();
    return { status: (await convert('a')).value.status, bytes: read() - before };
  };
  const result = inChild(measure, { args: [FILES, box.root, options], env: box.env });
  expect([result.status, Math.round(result.bytes / size)]).toEqual([status, times]);
});

describe('a large file', () => {
  const SIZE = 7 << 20;

  test.each([
    [JAPANESE, 'shift_jis', 'utf-8'],
    [JAPANESE, 'utf-16le', 'utf-8'],
    [FRENCH, 'utf-8', 'cp1252'],
    [FRENCH.replaceAll('\n', ' '), 'cp1252', 'utf-16be'],
    [JAPANESE.replaceAll('\n', ''), 'euc-jp', 'utf-8'],
  ])('of %j from %s to %s is converted alike by each command', (text, from, to) => {
    const input = repeated(text, from, SIZE);
    const expected = bytesOf(text.repeat(input.length / bytesOf(text, from).length), to);
    const box = sandbox({ a: input });
    expect(box.ucodec(`convert -f ${from} -t ${to} --threads 3 a`).bytes.equals(expected)).toBe(true);
    expect(box.run('ucodec-iconv', `-f ${from} -t ${to} a`).bytes.equals(expected)).toBe(true);
    expect(box.ucodec(`convert -i -f ${from} -t ${to} a`).status).toBe(0);
    expect(box.read('a').equals(expected)).toBe(true);
  });

  test('has its first fault placed exactly, and the output ends there', () => {
    const line = bytesOf('日本語の行です\n', 'shift_jis');
    const lines = Math.floor((6 << 20) / line.length);
    const input = Buffer.alloc(line.length * (lines + 80_000), line);
    for (const at of [lines, lines + 30_000]) input[at * line.length + 4] = 0xff;
    const box = sandbox({ a: input });
    const offset = lines * line.length + 4;
    const [report] = JSON.parse(box.ucodec('convert -i -f shift_jis --json --threads 4 a').stdout);
    expect(report).toMatchObject({ status: 'failed', line: lines + 1, column: 3, offset });
    const { bytes, stderr } = box.run('ucodec-iconv', '-f SJIS -t UTF-8 a');
    expect(stderr).toContain(`position ${offset}`);
    expect(bytes.equals(bytesOf(`${'日本語の行です\n'.repeat(lines)}日本`))).toBe(true);
    expect(box.ucodec('convert -n -f shift_jis --invalid skip a').stdout).toContain('replaced or dropped');
  });

  test('keeps a BOM at its start alone, and has a setting at its end updated', () => {
    const body = RUSSIAN.replaceAll('\r', '').repeat(90_000);
    const box = sandbox({ a: bytesOf(`${body}# vim: set fenc=cp1251 :\n`, 'cp1251') });
    expect(box.ucodec('convert -i --add-bom a').status).toBe(0);
    expect(box.read('a').equals(bytesOf(`\ufeff${body}# vim: set fenc=utf-8 :\n`))).toBe(true);
  });

  onPosix('that does not fit is left as it was', () => {
    const input = repeated(RUSSIAN, 'cp1251', SIZE);
    const box = sandbox({ a: input });
    const { status, stderr } = box.shell('trap "" XFSZ; ulimit -f 20000; ucodec convert -i -f cp1251 a');
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot write its output: File too large')]);
    expect([box.read('a').equals(input), box.temporaries()]).toEqual([true, []]);
  });
});

test('process.exit() during a conversion leaves no temporary file', () => {
  const box = sandbox({ a: repeated(RUSSIAN, 'cp1251', 24 << 20) });
  const exitMidway = (_, entry, root) => {
    require(entry).convertFiles(root, { inPlace: true, eol: 'lf' }).next();
    setInterval(() => {
      if (require('node:fs').readdirSync(root).length === 1) return;
      require('node:fs').writeSync(1, '"exited"');
      process.exit();
    }, 1);
    return new Promise(() => {});
  };
  expect(inChild(exitMidway, { args: [FILES, box.root] })).toBe('exited');
  expect(fs.readdirSync(box.root)).toEqual(['a']);
});

test('check finds a bad byte at the edge of any block, and takes no character that lies across one for that', () => {
  const EDGE = 256 << 10;
  const around = (middle, before) =>
    Buffer.concat([Buffer.alloc(EDGE - before, 'some text\n'), Buffer.from(middle, 'hex')]);
  const files = {};
  for (let before = 0; before <= 5; before++) {
    for (const middle of ['f09f9880', 'c3a9e282ac0a', 'f09f988080', 'f09f98', 'e28261', '8080808080']) {
      files[`${middle}-${before}`] = around(middle, before);
    }
  }
  const reports = JSON.parse(sandbox(files).ucodec(['check', '--json', ...Object.keys(files)]).stdout);
  expect(reports.map(({ status }) => status)).toEqual(
    Object.values(files).map((bytes) => (isUtf8(bytes) ? 'valid' : 'invalid')),
  );
});
