const fs = require('node:fs');
const { sep } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { hex, range } = require('../support/bytes');
const { ambiguous, bytesOf, FRENCH, french, JAPANESE, japanese, png, RUSSIAN, russian } = require('./samples');
const { onLinux, onPosix, useSandboxes } = require('./sandbox');

const sandbox = useSandboxes();

const UNTOUCHED = {
  'logo.png': png,
  'plain.html': bytesOf('<meta charset="latin1">'),
  'done.txt': bytesOf(RUSSIAN),
  'excel.csv': bytesOf(`\ufeff${RUSSIAN}`),
  empty: bytesOf(''),
  '.git/config': french,
};
const LEGACY = {
  ...UNTOUCHED,
  'ru.csv': russian,
  'sub/ja.txt': japanese,
  'sub/notepad.txt': bytesOf(`\ufeff${FRENCH}`, 'utf-16le'),
};
const CONVERTED = {
  ...UNTOUCHED,
  'ru.csv': bytesOf(RUSSIAN),
  'sub/ja.txt': bytesOf(JAPANESE),
  'sub/notepad.txt': bytesOf(`\ufeff${FRENCH}`),
};

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${folder}/${name}`, bytes]));
const inodesOf = (box) => Object.keys(box.tree()).map((name) => [name, box.stat(name).ino, box.stat(name).mtimeMs]);

/** Runs a command that has to succeed, and then again, when it has to change nothing. */
function runTwice(box, args) {
  const first = box.ucodec(args);
  expect(first).toMatchObject({ status: 0, stderr: '' });
  const before = inodesOf(box);
  expect(box.ucodec(args)).toMatchObject({ status: 0, stderr: '' });
  expect(inodesOf(box)).toEqual(before);
  return first;
}

describe('--in-place', () => {
  test('converts what needs it, and sums up by encoding', () => {
    const box = sandbox({ ...below('in', LEGACY), 'outside/fr.txt': french });
    fs.symlinkSync('../outside', box.path('in/folder-link'));
    fs.symlinkSync('../outside/fr.txt', box.path('in/file-link'));
    const { stdout } = runTwice(box, 'convert --in-place in');
    expect(box.tree()).toEqual({ ...below('in', CONVERTED), 'outside/fr.txt': french });
    expect(stdout).toMatch(/Converted 3 files to utf-8:\n +1 {2}windows-1251\n[^]*4 {2}already utf-8\n +1 {2}binary\n/);
  });

  onPosix('keeps modes and owners, and says that a hard link was parted', () => {
    const box = sandbox({ a: french });
    if (process.getuid() === 0) fs.chownSync(box.path('a'), 1234, 5678);
    fs.chmodSync(box.path('a'), 0o551);
    fs.linkSync(box.path('a'), box.path('b'));
    const { mode, uid, gid } = box.stat('a');
    expect(box.ucodec('convert -i a').stdout).toContain('hard links');
    expect(box.stat('a')).toMatchObject({ mode, uid, gid });
    expect(box.tree()).toEqual({ a: bytesOf(FRENCH), b: french });
  });

  onPosix('converts a file once, by however many paths it is named', () => {
    const box = sandbox({ 'd/a': french });
    fs.symlinkSync('d/a', box.path('link'));
    expect(box.ucodec('convert -i --force -f cp1252 link d ./d/a').status).toBe(0);
    expect([box.read('d/a', 'utf8'), box.stat('link').isSymbolicLink()]).toEqual([FRENCH, true]);
  });

  test('leaves alone a file of .git even if it is named', () => {
    const box = sandbox({ '.git/config': french });
    expect(box.ucodec('convert -i ./.git/config').stdout).toContain('version control');
    expect(box.read('.git/config')).toEqual(french);
  });

  test('-f does not override what a file plainly is', () => {
    const box = sandbox({ ...LEGACY, 'sub/ja.txt': bytesOf(JAPANESE) });
    runTwice(box, 'convert -i -f cp1251 .');
    expect(box.tree()).toEqual(CONVERTED);
  });

  test.each([
    ['-t koi8-r', russian, bytesOf(RUSSIAN, 'koi8-r')],
    ['-f cp1251 -t cp866', russian, bytesOf(RUSSIAN, 'cp866')],
    ['-f utf-8 -t shift_jis', JAPANESE, japanese],
    ['-t utf-7', 'café 1+1', bytesOf('café 1+1', 'utf-7')],
    ['-t utf-16', french, bytesOf(FRENCH, 'utf-16')],
    ['-f utf-16le', bytesOf('plain text\n', 'utf-16le'), bytesOf('plain text\n')],
    ['-f cp037', ambiguous, bytesOf('The morning news| The end of all things\n')],
    ['--add-bom', FRENCH, bytesOf(`\ufeff${FRENCH}`)],
  ])('a second run of %s changes nothing', (args, input, output) => {
    const box = sandbox({ a: input, b: png });
    runTwice(box, `convert -i ${args} .`);
    expect(box.tree()).toEqual({ a: output, b: png });
  });

  test('writes neither an unsure guess nor a loss, and goes on', () => {
    const box = sandbox({ a: ambiguous, b: japanese, c: FRENCH });
    const { status, stderr } = box.ucodec('convert -i -t cp1252 .');
    expect(status).toBe(1);
    expect(stderr).toMatch(/a: unsure.*\n( +ibm(037|500) +\d+% {2}The morning.*\n){2}[^]* -f NAME/);
    expect(stderr).toMatch(/b:1:1: windows-1252 cannot hold '明'.*\n +shift_jis {2}明日の会議.*。\n.*--unmappable/);
    expect(box.tree()).toEqual({ a: ambiguous, b: japanese, c: french });
  });

  test('--candidates settles a guess', () => {
    const box = sandbox({ a: ambiguous });
    expect(box.ucodec('convert -i --candidates ibm500,cp1252 a').status).toBe(0);
    expect(box.read('a', 'utf8')).toContain('news! The end');
  });

  test('--backup overwrites no older backup, and backups are not converted', () => {
    const box = sandbox({ a: french, 'a.bak': russian, b: japanese });
    runTwice(box, 'convert -i --backup .');
    const backups = { 'a.bak': russian, 'a.bak.1': french, 'b.bak': japanese };
    expect(box.tree()).toEqual({ a: bytesOf(FRENCH), b: bytesOf(JAPANESE), ...backups });
  });

  test('--include and --exclude choose the files', () => {
    const names = ['a.csv', 'b.txt', 'c.log', 'old/d.csv', 'x/old/e.csv', 'x/f1.txt', 'y/x/g.txt', 'y/h.csv'];
    const box = sandbox(Object.fromEntries(names.map((name) => [name, french])));
    box.ucodec('convert -i --include *.{csv,txt} --exclude old --exclude **/f[0-9].* --exclude y/x/ .');
    expect(names.filter((name) => !box.read(name).equals(french))).toEqual(['a.csv', 'b.txt', 'y/h.csv']);
  });

  test('removes the temporary file of a killed run, but not of a live one, here or elsewhere', async () => {
    const box = sandbox({ a: french });
    const child = box.start('ucodec', 'convert -f cp1252 -o out');
    while (box.temporaries().length === 0) await sleep(5);
    child.kill('SIGKILL');
    await child.ended;
    const [killed] = box.temporaries();
    const live = killed.replace(/\d+/, process.pid);
    const [elsewhere, forgotten] = ['a', 'b'].map((end) => `.ucodec-${child.pid}-otherhost-${end}.tmp`);
    for (const name of [live, elsewhere, forgotten]) box.write(name, french);
    fs.utimesSync(box.path(forgotten), new Date(2020, 0), new Date(2020, 0));
    expect(box.ucodec('convert -i .').status).toBe(0);
    expect(box.tree()).toEqual({ a: bytesOf(FRENCH), [live]: french, [elsewhere]: french });
  });

  test('reports many files in order, as JSON', () => {
    const names = range(100, 220).map(String);
    const box = sandbox(Object.fromEntries(names.map((name) => [`d/${name}`, name % 10 ? name : russian])));
    const outcomes = JSON.parse(box.ucodec('convert -i --json d').stdout);
    expect(outcomes.map(({ path, status }) => [path, status])).toEqual(
      names.map((name) => [`d${sep}${name}`, name % 10 ? 'unchanged' : 'converted']),
    );
  });

  onLinux('takes names that are not UTF-8, and prints no control', () => {
    const box = sandbox();
    const paths = ['caf\xe9', 'd/\xff\x1b[2J\n'].map((name) => Buffer.from(box.path(name), 'latin1'));
    fs.mkdirSync(box.path('d'));
    for (const path of paths) fs.writeFileSync(path, french);
    expect(box.shell('ucodec convert -i caf* d').stdout).toMatch(/^caf\\xe9: .*\nd\/\\xff\\u001b\[2J\\u000a: /);
    expect(paths.map((path) => fs.readFileSync(path, 'utf8'))).toEqual([FRENCH, FRENCH]);
  });
});

test('--dry-run reports, and writes nothing', () => {
  const box = sandbox(below('in', LEGACY));
  expect(box.ucodec('convert --dry-run --out-dir out in').stdout).toContain('Would convert 3 files');
  expect(box.ucodec('convert --dry-run in').stdout).toContain(`in${sep}ru.csv: windows-1251`);
  expect([fs.readdirSync(box.root), box.tree('in')]).toEqual([['in'], LEGACY]);
});

describe('--out-dir', () => {
  test('builds a whole tree, even inside the input', () => {
    const box = sandbox({ ...LEGACY, 'skip.log': french });
    const hasLinks = process.platform !== 'win32';
    if (hasLinks) fs.symlinkSync('ru.csv', box.path('link'));
    fs.mkdirSync(box.path('hollow'), 0o710);
    runTwice(box, 'convert --exclude *.log --out-dir sub/out .');
    expect(box.tree()).toEqual({
      ...LEGACY,
      'skip.log': french,
      ...below('sub/out', { ...CONVERTED, 'skip.log': french }),
    });
    if (hasLinks) expect(fs.readlinkSync(box.path('sub/out/link'))).toBe('ru.csv');
    expect(box.stat('sub/out/hollow').mode).toBe(box.stat('hollow').mode);
  });

  test('copies an unsure file, and a run that settles it undoes nothing', () => {
    const box = sandbox({ 'in/a': ambiguous, 'in/b': french });
    expect(box.ucodec('convert --out-dir out in').status).toBe(1);
    expect(box.tree('out')).toEqual({ a: ambiguous, b: bytesOf(FRENCH) });
    expect(box.ucodec('convert --out-dir out -f cp037 --include a in').status).toBe(0);
    expect(box.tree('out')).toEqual({ a: bytesOf('The morning news| The end of all things\n'), b: bytesOf(FRENCH) });
  });

  test.each([
    ['the input itself', 'in in', 2],
    ["a file's own folder", 'in in/a', 2],
    ['one name for two files', 'out in/a in/in/a', 2],
    ['a path inside the input', '. in', 1],
  ])('does not write over %s', (_, args, status) => {
    const files = { a: french, 'in/a': russian };
    const box = sandbox(below('in', files));
    expect(box.ucodec(`convert --out-dir ${args}`).status).toBe(status);
    expect(box.tree('in')).toEqual(files);
  });

  onPosix('follows no link that stands in the way', () => {
    const box = sandbox({ 'in/d/a': french, 'in/b': french, 'out/c': '', 'other/b': 'kept' });
    fs.symlinkSync('../other', box.path('out/d'));
    fs.symlinkSync('../other/b', box.path('out/b'));
    expect(box.ucodec('convert --out-dir out in').status).toBe(1);
    expect([box.tree('other'), box.read('out/b', 'utf8')]).toEqual([{ b: bytesOf('kept') }, FRENCH]);
  });
});

describe('a file that is partly UTF-8', () => {
  const log = Buffer.concat([russian, bytesOf(JAPANESE), russian, bytesOf('25°C')]);

  test.each(['', '-f cp1251'])('is refused without --mixed, and converted with it: %s', (args) => {
    const box = sandbox({ log, other: french });
    expect(box.ucodec(`convert -i ${args} log`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--mixed'),
    });
    runTwice(box, `convert -i --mixed ${args} log`);
    expect(box.read('log', 'utf8')).toBe(`${RUSSIAN}${JAPANESE}${RUSSIAN}25°C`);
  });

  test('keeps a line that is UTF-8 only by chance with its neighbours', () => {
    const text = '会议记录\n位\n';
    const input = Buffer.concat([bytesOf(FRENCH), bytesOf(text, 'gbk')]);
    expect(sandbox().ucodec('convert --mixed -f gbk', { input }).stdout).toBe(FRENCH + text);
  });

  test('has its faults placed in the whole file', () => {
    const { stderr } = sandbox().ucodec('convert --mixed -f cp1252', { input: hex('e9 0a c3a9 0a 61 81') });
    expect(stderr).toMatch(/:3:2: invalid windows-1252 \(81\) at line 3, byte offset 6/);
  });

  test('is refused if one line is both', () => {
    const input = Buffer.concat([bytesOf(`${FRENCH}déjà réglé `), hex('e9 0a')]);
    expect(sandbox().ucodec('convert --mixed -f cp1252', { input })).toMatchObject({ status: 1, stdout: '' });
  });

  test('is refused if it is only UTF-8 that ends inside a character', () => {
    const input = Buffer.concat([bytesOf(`${FRENCH}déjà réglé `), hex('e9')]);
    const { status, stderr } = sandbox().ucodec('convert --mixed -f cp1252', { input });
    expect([status, stderr]).toEqual([1, expect.stringContaining('ends inside a utf-8 character')]);
  });
});
