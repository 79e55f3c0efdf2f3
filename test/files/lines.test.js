// --eol, --record-length, --strip-bom=all and --keep-date.
const fs = require('node:fs');
const { convertFiles } = require('ucodec/files');
const { hex } = require('../support/bytes');
const { bytesOf, FRENCH, RUSSIAN, russian } = require('../cli/samples');
const { onPosix, useSandboxes } = require('../cli/sandbox');
const { reportsIn } = require('./reports');

const sandbox = useSandboxes();
const CHUNK = 128 * 1024;

/** Converts twice, since the second run must change nothing. */
async function converted(bytes, options, name = 'a') {
  const box = sandbox({ [name]: bytes });
  const run = async () => (await reportsIn(box, convertFiles(box.root, { inPlace: true, ...options })))[0];
  const first = await run();
  if (first.status === 'converted') expect(await run()).toMatchObject({ status: 'unchanged' });
  return { ...first, bytes: box.read(name) };
}

describe.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('in %s', (to) => {
  // Their bytes, out of step, spell CR and LF.
  const LOOKALIKES = '\u0a15\u4e00\u0a15\u4e0a\u0d15\u4e00\u0a15';

  test.each([
    ['lf', '\n'],
    ['crlf', '\r\n'],
  ])('--eol %s changes line ends, also across chunks, and nothing else', async (eol, end) => {
    const filler = 'x'.repeat((CHUNK - bytesOf('\ufeff\r', to).length) / bytesOf('x', to).length);
    const lines = [`\ufeff${filler}`, 'a\rb', '', LOOKALIKES, 'last\r'];
    const { bytes } = await converted(bytesOf(`${lines.slice(0, 3).join('\r\n')}\n${lines.slice(3).join('\n')}`, to), {
      to,
      eol,
    });
    expect(bytes.equals(bytesOf(lines.join(end), to))).toBe(true);
  });

  test('--strip-bom=all drops each BOM of joined files, also across chunks', async () => {
    const parts = [
      'é\n',
      'x'.repeat(Math.floor((CHUNK - 1 - bytesOf('\ufeffé\n\ufeff', to).length) / bytesOf('x', to).length)),
      'b\n',
      '',
      '\uff21\u4efe',
    ];
    const { bytes } = await converted(bytesOf(parts.map((part) => `\ufeff${part}`).join(''), to), { stripBom: 'all' });
    expect(bytes.equals(bytesOf(parts.join('')))).toBe(true);
  });
});

test('--eol goes with a conversion', async () => {
  expect((await converted(russian, { eol: 'lf' })).bytes).toEqual(bytesOf(RUSSIAN.replaceAll('\r', '')));
});

test('--eol alone keeps duplicate codes, and what a file declares', async () => {
  const duplicates = await converted(hex('87 90 ed 40 0d 0a'), { from: 'cp932', to: 'cp932', eol: 'lf' });
  expect(duplicates.bytes).toEqual(hex('87 90 ed 40 0a'));
  const page = await converted('<meta charset="latin1">\n', { eol: 'crlf' }, 'a.html');
  expect(String(page.bytes)).toBe('<meta charset="latin1">\r\n');
});

test('--eol refuses a target whose line ends it cannot tell', async () => {
  await expect(converted('a\n', { to: 'scsu', eol: 'lf' })).rejects.toThrow(/does not work with scsu/);
});

test('--strip-bom=all lets joined files go to a legacy target', () => {
  const result = sandbox().ucodec('convert --strip-bom=all -f utf-8 -t latin1', { input: '\ufeffé\n\ufeffè\n' });
  expect(result).toMatchObject({ status: 0, bytes: hex('e9 0a e8 0a') });
});

describe('--record-length', () => {
  const LINES = 'ALICE SMITH 12\n\n  BOB  JONES\nEXACTLY SIXTEEN.\n';

  onPosix('does what dd does, both ways and over many chunks', () => {
    const box = sandbox({ lines: LINES.repeat(5000) });
    box.shell('dd if=lines of=records conv=ebcdic cbs=16; dd if=lines of=blocks conv=block cbs=16');
    const run = (args) => box.ucodec(`convert --record-length 16 ${args}`).bytes;
    expect(run('-t ibm037 lines').equals(box.read('records'))).toBe(true);
    expect(run('-f ibm037 records').equals(box.read('lines'))).toBe(true);
    expect(run('blocks').equals(box.read('lines'))).toBe(true);
  });

  test('converts each record by itself, and tells of a short last one', async () => {
    const records = hex('c1 0e 45 41 0f 40 c2 40 40 40 40 40 c3 40');
    const { bytes, notes } = await converted(records, { from: 'ibm930', recordLength: 6, eol: 'crlf' });
    expect([String(bytes), notes]).toEqual(['A一\r\nB\r\nC\r\n', ['Its last record has only 2 of 6 bytes.']]);
  });

  test('takes CR LF and a last line without an end', async () => {
    expect((await converted('AB CD\r\nE', { to: 'ibm037', recordLength: 5 })).bytes).toEqual(
      hex('c1 c2 40 c3 c4 c5 40 40 40 40'),
    );
  });

  test('refuses a line that is too long', async () => {
    const result = await converted(LINES, { to: 'ibm037', recordLength: 15 });
    expect(result).toMatchObject({ status: 'failed', line: 4, bytes: bytesOf(LINES) });
  });

  test('places a fault in the whole file', () => {
    const result = sandbox().ucodec('convert -f ascii --record-length 2', { input: hex('41 42 43 44 45 e9') });
    expect([result.status, result.stderr]).toEqual([1, expect.stringContaining('byte offset 5')]);
  });
});

test.each(['-i a', '--out-dir out a', '-o out/a a'])('--keep-date keeps the time with %s', (args) => {
  const box = sandbox({ a: bytesOf(FRENCH, 'cp1252'), 'out/other': '' });
  const date = new Date('2001-02-03T04:05:06Z');
  fs.utimesSync(box.path('a'), date, date);
  expect(box.ucodec(`convert --keep-date ${args}`).status).toBe(0);
  const name = args.includes('out') ? 'out/a' : 'a';
  expect([box.read(name, 'utf8'), box.stat(name).mtimeMs]).toEqual([FRENCH, date.getTime()]);
});
