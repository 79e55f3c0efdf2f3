const fs = require('node:fs');
const { pathToFileURL } = require('node:url');
const { ConversionError } = require('ucodec');
const { checkFiles, convertFiles, detectFiles, readText, writeText } = require('ucodec/files');
const { ambiguous, bytesOf, FRENCH, french, png, RUSSIAN, russian } = require('../cli/samples');
const { onPosix, useSandboxes } = require('../cli/sandbox');
const { reportsIn, statusesOf } = require('./reports');

const sandbox = useSandboxes();
const MIXED = { 'a.csv': russian, 'b.png': png, 'c.txt': bytesOf(FRENCH), 'sub/d.txt': ambiguous };
const many = (count, content) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, content]));
const script = (box, code) =>
  box.exec(process.execPath, [
    '-e',
    `const files = require(${JSON.stringify(require.resolve('ucodec/files'))}); ${code}`,
  ]);

describe('the calls over many files', () => {
  test.each([
    ['convert -n', (root) => convertFiles(root, { dryRun: true })],
    ['detect', (root) => detectFiles([root])],
    ['check --exclude sub', (root) => checkFiles(pathToFileURL(root), { exclude: 'sub' })],
  ])('give the rows of ucodec %s --json', async (args, call) => {
    const box = sandbox(MIXED);
    const rows = JSON.parse(box.ucodec([...args.split(' '), '--json', box.root]).stdout);
    expect(rows.length).toBeGreaterThan(2);
    expect(await reportsIn(box, call(box.root))).toEqual(await reportsIn(box, rows));
  });

  test('convert in place, into a folder and into one file', async () => {
    const box = sandbox({ 'in/a': russian, 'in/b': french });
    await reportsIn(box, convertFiles(box.path('in'), { outDir: box.path('out') }));
    await reportsIn(box, convertFiles([box.path('in/a'), box.path('in/b')], { output: box.path('both') }));
    const reports = await reportsIn(
      box,
      convertFiles(box.path('in'), { inPlace: true, backup: '.old', include: ['a'] }),
    );
    expect(statusesOf(reports)).toEqual({ 'in/a': 'converted' });
    const [a, b] = [bytesOf(RUSSIAN), bytesOf(FRENCH)];
    const both = bytesOf(RUSSIAN + FRENCH);
    expect(box.tree()).toEqual({ 'in/a': a, 'in/a.old': russian, 'in/b': french, 'out/a': a, 'out/b': b, both });
  });

  test.each([
    [{ inplace: true }, /no option "inplace"; did you mean "inPlace"/],
    [{}, /say where the text goes/],
    [{ inPlace: true, eol: 'cr' }, /"eol" takes lf or crlf/],
    [{ inPlace: true, to: 'utf-9' }, /utf-9/],
    [{ inPlace: true, outDir: 'x' }, /cannot be used together/],
    [{ output: 'x' }, /is a folder/],
  ])('reject %j, and touch nothing', async (options, message) => {
    const box = sandbox(MIXED);
    await expect(reportsIn(box, convertFiles(box.root, options))).rejects.toThrow(message);
    expect(box.tree()).toEqual(MIXED);
  });

  test.each(['break', 'abort'])('stop on %s with every file whole, and then do nothing more', async (way) => {
    const [old, converted] = [bytesOf(RUSSIAN.repeat(2000), 'cp1251'), bytesOf(RUSSIAN.repeat(2000))];
    const box = sandbox(many(150, old));
    const controller = new AbortController();
    const run = async () => {
      for await (const { status } of convertFiles(box.root, { inPlace: true, signal: controller.signal })) {
        if (way === 'break') return status;
        controller.abort();
      }
    };
    expect(await run().catch(({ name }) => name)).toBe(way === 'break' ? 'converted' : 'AbortError');
    const states = () =>
      Object.values(box.tree()).map((bytes) => [old, converted].findIndex((one) => one.equals(bytes)));
    const first = states();
    expect([first.length, [...new Set(first)].sort()]).toEqual([150, [0, 1]]);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(states()).toEqual(first);
  });

  test('print nothing, hear no signal, leave the event loop free and let the process end', () => {
    const box = sandbox({ ...MIXED, large: bytesOf(RUSSIAN.repeat(100_000), 'cp1251') });
    const code = `
      const fs = require('fs');
      let [seen, count] = [false, 0];
      const timer = setInterval(() => (seen ||= fs.readdirSync('.').some((name) => name.endsWith('.tmp'))), 1);
      (async () => {
        for await (const _ of files.convertFiles('.', { inPlace: true })) count += 1 + process.listenerCount('SIGINT');
        clearInterval(timer);
        console.log(count, seen);
      })();`;
    expect(script(box, code)).toMatchObject({ status: 0, stdout: '5 true\n', stderr: '' });
  });

  onPosix('do not follow a link that has taken the place of a listed file or its folder', async () => {
    const box = sandbox({ 'outside/z': french });
    for (let at = 0; at < 150; at++)
      box.write(`tree/f${at}`, at === 0 ? russian : bytesOf(RUSSIAN.repeat(3000), 'cp1251'));
    for (const name of ['tree/y/z', 'tree/z']) box.write(name, french);
    const reports = [];
    for await (const report of convertFiles(box.path('tree'), { inPlace: true })) {
      if (reports.push(report) === 1) box.shell('cd tree; rm -r y z; ln -s ../outside y; ln -s ../outside/z z');
    }
    expect(reports.slice(-2).map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringMatching(/in its place/)),
    );
    expect(box.read('outside/z')).toEqual(french);
  });
});

describe('readText', () => {
  test('reads a file, whatever it is in', async () => {
    const page = `<meta charset="windows-1251">${RUSSIAN}`;
    const box = sandbox({ a: bytesOf(page, 'cp1251'), b: bytesOf(`\ufeff${FRENCH}`, 'utf-16be'), c: '' });
    expect(await readText(box.path('a'))).toMatchObject({ text: page, encoding: 'windows-1251', bom: false });
    expect(await readText(box.path('b'))).toEqual({ text: FRENCH, encoding: 'utf-16be', confidence: 1, bom: true });
    expect(await readText(box.path('c'))).toMatchObject({ text: '', bom: false });
    expect((await readText(box.path('a'), { encoding: 'cp1251', eol: 'lf' })).text).toBe(page.replaceAll('\r', ''));
  });

  test('rejects where the command would refuse', async () => {
    const box = sandbox({ ...MIXED, bad: Buffer.from('ok\nn\xe9e', 'latin1') });
    const errorOf = (name, options) => readText(box.path(name), options).catch((error) => error);
    expect(await errorOf('sub/d.txt')).toMatchObject({ code: 'ERR_UCODEC_UNSURE', report: { status: 'unsure' } });
    expect(await errorOf('b.png')).toMatchObject({ code: 'ERR_UCODEC_BINARY' });
    expect(await errorOf('missing')).toMatchObject({ code: 'ENOENT', path: box.path('missing') });
    expect(await errorOf('a.csv', { signal: AbortSignal.abort() })).toMatchObject({ name: 'AbortError' });
    const error = await errorOf('bad', { from: 'utf-8' });
    expect(error).toBeInstanceOf(ConversionError);
    expect(error).toMatchObject({ code: 'EILSEQ', offset: 4, bytes: Buffer.of(0xe9), report: { line: 2, column: 2 } });
  });

  test('serves many calls at once', async () => {
    const box = sandbox(many(200, russian));
    const all = await Promise.all(fs.readdirSync(box.root).map((name) => readText(box.path(name))));
    expect(all.map(({ text }) => text)).toEqual(Array(200).fill(RUSSIAN));
  });
});

describe('writeText', () => {
  test.each([
    [undefined, bytesOf(FRENCH)],
    [{ encoding: 'cp1252', bom: false }, french],
    [{ encoding: 'utf-16be', bom: true }, bytesOf(`\ufeff${FRENCH}`, 'utf-16be')],
    [{ encoding: 'utf-16' }, bytesOf(FRENCH, 'utf-16')],
    [{ eol: 'crlf' }, bytesOf(FRENCH.replaceAll('\n', '\r\n'))],
  ])('writes with %j', async (options, bytes) => {
    const box = sandbox({ old: 'old' });
    await Promise.all(['old', 'new'].map((name) => writeText(box.path(name), FRENCH, options)));
    expect(box.tree()).toEqual({ old: bytes, new: bytes });
  });

  test('keeps a pair of surrogates whole at any place of a long text', async () => {
    const box = sandbox();
    const text = `a${'😀'.repeat(300_000)}`;
    await writeText(box.path('a'), text);
    expect(box.read('a', 'utf8') === text).toBe(true);
  });

  test('leaves the file as it was after a ConversionError', async () => {
    const box = sandbox({ a: 'old' });
    const error = await writeText(box.path('a'), `${'x'.repeat(600_000)}€`, { encoding: 'koi8-r' }).catch(
      (fault) => fault,
    );
    expect(error).toBeInstanceOf(ConversionError);
    expect(error).toMatchObject({ name: 'ConversionError', codePoint: 0x20ac, offset: 600_000 });
    expect(box.tree()).toEqual({ a: bytesOf('old') });
  });

  onPosix('keeps the mode, and a link a link', async () => {
    const box = sandbox({ a: 'old' });
    box.shell('chmod 640 a; ln -s a link');
    await writeText(box.path('link'), 'new');
    expect([box.read('a', 'utf8'), box.stat('a').mode & 0o777, box.stat('link').isSymbolicLink()]).toEqual([
      'new',
      0o640,
      true,
    ]);
  });
});
