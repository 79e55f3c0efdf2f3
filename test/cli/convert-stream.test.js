const { once } = require('node:events');
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { hex } = require('../support/bytes');
const { ambiguous, bytesOf, FRENCH, french, JAPANESE, japanese, png, RUSSIAN, russian } = require('./samples');
const { onPosix, useSandboxes } = require('./sandbox');

const sandbox = useSandboxes();
const filter = (args, input) => sandbox().ucodec(`convert ${args}`, { input });

test('characters survive the cuts between chunks', () => {
  const text = `x${JAPANESE.repeat(5000)}`;
  expect(sandbox({ a: bytesOf(text, 'shift_jis') }).ucodec('convert -f shift_jis a').stdout === text).toBe(true);
});

test('each input is detected by itself, and only the first gives a BOM', () => {
  const box = sandbox({ a: bytesOf('\ufeffone\n', 'utf-16be'), b: japanese, c: '\ufefftwo' });
  expect(box.ucodec('convert a b - c', { input: russian }).stdout).toBe(`\ufeffone\n${JAPANESE}${RUSSIAN}two`);
});

test('a large pipe is judged whole, through a file that leaves no trace', () => {
  const box = sandbox();
  const padding = '0,0\n'.repeat(1_200_000);
  const result = box.ucodec('convert', { input: bytesOf(padding + FRENCH, 'cp1252'), env: { TMPDIR: box.root } });
  expect(result.stdout === padding + FRENCH).toBe(true);
  expect(box.tree()).toEqual({});
});

test.each([
  ['-f utf-16le', 'fffe 6100', 'efbbbf 61'],
  ['-f utf-8 -t latin1', 'efbbbf c3a9', 'e9'],
  ['-f utf-8 --strip-bom', 'efbbbf 61', '61'],
  ['-f utf-8 --add-bom', 'efbbbf 61', 'efbbbf 61'],
  ['-f latin1 -t utf-16', '61', 'fffe 6100'],
  ['-f utf-8 --invalid replace', '61 ff', '61 efbfbd'],
  ['-f utf-8 -t ascii --invalid skip --unmappable translit', 'ff c39f', '7373'],
  ['-f utf-8 -t ascii --unmappable html', 'c3a9', '26233233333b'],
  ['-f ibm-1047 --swap-lf-nl', 'c1 15', '41 0a'],
  ['-f latin1 --dialect web', '80', 'e282ac'],
  ['', '', ''],
])('convert %s turns %s into %s', (args, input, output) => {
  expect(filter(args, hex(input))).toMatchObject({ status: 0, bytes: hex(output) });
});

describe('a fault is given by line, column and byte offset', () => {
  const lines = 'ab\r\n'.repeat(40_000);
  test.each([
    ['-f utf-8', Buffer.concat([bytesOf(`${lines}é😀`), hex('ff')]), ':40001:3: invalid utf-8 (FF)', 160_006],
    ['-f utf-16le', bytesOf('\ufeff\u0a0a\nb\udc00c', 'utf-16le'), ':2:2: invalid utf-16le', 8],
    ['-f cp037 -t latin2', hex('c1 15 c1 25 8c c1'), ':3:1: iso-8859-2 cannot hold', 4],
    ['-f shift_jis', hex('61 0d 62 0d 82'), ':3:1: ends inside a shift_jis character', 4],
  ])('%s', (args, input, message, offset) => {
    const box = sandbox({ file: input });
    for (const [path, name] of [
      ['file', 'file'],
      ['-', '(standard input)'],
    ]) {
      const { status, stderr } = box.ucodec(`convert ${args} ${path}`, { input });
      expect(status).toBe(1);
      expect(stderr).toContain(name + message);
      expect(stderr).toContain(`byte offset ${offset}\n`);
    }
  });
});

test.each([
  ['binary data', png, /binary/],
  ['an unsure guess', ambiguous, /ibm037 .*news\| The end[^]*-f /],
])('%s is not written', (_, input, message) => {
  expect(filter('', input)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test.each([
  ['<?xml version="1.0" encoding="ISO-8859-1"?><meta charset=latin1>é', '', /ISO-8859-1|latin1/g, ['UTF-8', 'utf-8']],
  ['#!/bin/python\n# -*- coding: latin-1 -*-\n"é"', '-t macintosh', /latin-1/g, ['macintosh']],
  ['<?xml version="1.0" encoding="latin1"?>é', '-t utf-16be', /latin1/g, ['utf-16']],
  ['<meta charset="latin1">é', '--keep-declaration', /latin1/g, ['latin1']],
  ['# decoding: done é', '', /done/g, ['done']],
])('the declaration of %j with flags %j', (text, args, names, updated) => {
  const expected = text.replace(names, () => updated.shift());
  const target = /-t (.*)/.exec(args)?.[1];
  expect(filter(`-f latin1 ${args}`, bytesOf(text, 'latin1')).bytes).toEqual(bytesOf(expected, target));
});

test('a slow pipe flows, and a declaration that comes in pieces is still updated', async () => {
  const child = sandbox().start('ucodec', 'convert -f latin1');
  child.stdin.write('<html>\n');
  expect(String(await once(child.stdout, 'data'))).toBe('<html>\n');
  let rest = '';
  child.stdout.on('data', (chunk) => (rest += chunk));
  child.stdin.write('<meta charset="iso-88');
  await sleep(50);
  child.stdin.end('59-1">');
  await child.ended;
  expect(rest).toBe('<meta charset="utf-8">');
});

onPosix('non-blocking pipes are waited for', () => {
  // Touching its own streams makes Node set O_NONBLOCK on them.
  const box = sandbox({ 'touch.js': 'process.stdin; process.stdout;', a: Buffer.alloc(300_000, 0xe9) });
  const script = '(sleep 0.4; cat a) | NODE_OPTIONS="-r ./touch.js" ucodec convert -f latin1 | (sleep 0.6; wc -c)';
  expect(Number(box.shell(script).stdout)).toBe(600_000);
});

onPosix('a closed pipe ends it quietly', () => {
  const result = sandbox({ a: 'x'.repeat(1 << 20) }).shell('(ucodec convert -f ascii a; echo $? >&2) | head -c 1');
  expect(result).toMatchObject({ stdout: 'x', stderr: '0\n' });
});

onPosix('appending to an input is refused', () => {
  const box = sandbox({ a: french });
  expect(box.shell('ucodec convert -f cp1252 a >> a').status).toBe(2);
  expect(box.read('a')).toEqual(french);
});

describe('-o', () => {
  test('stays as it was after bad input', () => {
    const files = { good: french, bad: hex('81'), out: bytesOf('old') };
    const box = sandbox(files);
    expect(box.ucodec('convert -f cp1252 -o out good bad').status).toBe(1);
    expect(box.tree()).toEqual(files);
  });

  onPosix('may be a link to the input', () => {
    const box = sandbox({ a: french });
    fs.symlinkSync('a', box.path('link'));
    expect(box.ucodec('convert -o link a').status).toBe(0);
    expect([box.read('a', 'utf8'), box.stat('link').isSymbolicLink()]).toEqual([FRENCH, true]);
  });

  onPosix('writes into a named pipe', () => {
    const box = sandbox({ a: french });
    expect(box.shell('mkfifo p; cat p & ucodec convert -o p a; wait').stdout).toBe(FRENCH);
    expect(box.stat('p').isFIFO()).toBe(true);
  });

  onPosix('leaves nothing behind when a signal ends it', async () => {
    const box = sandbox({ out: 'old' });
    const child = box.start('ucodec', 'convert -f latin1 -o out');
    while (box.temporaries().length === 0) await sleep(10);
    child.kill('SIGTERM');
    expect((await child.ended).signal).toBe('SIGTERM');
    expect(box.tree()).toEqual({ out: bytesOf('old') });
  });

  test('is not replaced if another program changed it meanwhile', async () => {
    const box = sandbox({ out: 'old' });
    const child = box.start('ucodec', 'convert -f latin1 -o out');
    while (box.temporaries().length === 0) await sleep(10);
    box.write('out', 'newer');
    child.stdin.end('text');
    expect(await child.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('Another program changed') });
    expect(box.tree()).toEqual({ out: bytesOf('newer') });
  });
});

test('a reader that goes away ends it quietly', async () => {
  const child = sandbox({ a: 'x'.repeat(8 << 20) }).start('ucodec', 'convert -f ascii a');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await child.ended).toEqual({ status: 0, signal: null, stderr: '' });
});
