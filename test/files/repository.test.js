const fs = require('node:fs');
const fc = require('fast-check');
const { checkFiles, convertFiles, detectFiles } = require('ucodec/files');
const { bytesOf, french, russian } = require('../cli/samples');
const { onLinux, onPosix, useSandboxes } = require('../cli/sandbox');
const { reportsIn, statusesOf } = require('./reports');

const sandbox = useSandboxes();
const GIT = 'git -c core.excludesFile= -c core.attributesFile=';
const isRule = (path) => /(^|\/)\.(git|editorconfig)/.test(path);
const without = (reports) => reports.filter(({ path }) => !isRule(path));

describe('as git itself has it', () => {
  const NAMES = ['a', 'ab', 'é', 'b.c', 'a b', '[a]', 'x/a', 'x/b.c', 'x/é/a', 'x/y/z/b.c', 'y/x/ab'];
  const tokens = [
    'a',
    'b',
    'x',
    'y',
    'é',
    '.c',
    '*',
    '**',
    '**/',
    '/**',
    '?',
    '??',
    '/',
    '[a-c]',
    '[!a]',
    '[é]',
    '[[:alpha:]]',
    '\\[',
    '[',
    '\\ ',
  ];
  const pattern = fc
    .array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''))
    // Git's shortcut for a literal prefix lets two stars right after it cross folders, against its own manual.
    .filter((text) => !/[^/*]\*\*/.test(text));
  const tree = (more) => sandbox({ ...Object.fromEntries(NAMES.map((name) => [name, russian])), ...more });

  onPosix('.gitignore leaves out the same files', async () => {
    const lines = fc.array(fc.tuple(fc.constantFrom('', '', '!'), pattern, fc.constantFrom('', '  ')), {
      maxLength: 4,
    });
    const file = lines.map((all) => all.map((parts) => parts.join('')).join('\n'));
    const property = fc.asyncProperty(file, file, async (top, inner) => {
      const box = tree({ '.gitignore': top, 'x/.gitignore': inner });
      const listed = box.shell(`git init -q . && ${GIT} ls-files -z --others --exclude-standard`).stdout.split('\0');
      const ours = without(await reportsIn(box, detectFiles(box.root, { gitignore: true }))).map(({ path }) => path);
      expect(ours.sort()).toEqual(listed.filter((path) => path && !isRule(path)).sort());
    });
    await fc.assert(property, { seed: 19, numRuns: 50 });
  });

  onPosix('.gitattributes marks the same files as binary', async () => {
    const line = fc.tuple(
      pattern.filter((text) => !text.includes(' ')),
      fc.constantFrom('binary', 'binary', '-binary', '!binary', 'asset'),
    );
    const file = fc.array(line, { maxLength: 4 }).map((all) => all.map((parts) => parts.join(' ')).join('\n'));
    const property = fc.asyncProperty(file, file, async (top, inner) => {
      const box = tree({ '.gitattributes': `[attr]asset binary\n${top}`, 'x/.gitattributes': inner });
      const { stdout } = box.shell(`git init -q . && ${GIT} check-attr -z --stdin binary`, { input: NAMES.join('\0') });
      const marked = Array.from(stdout.matchAll(/([^\0]+)\0binary\0set\0/g), ([, name]) => name);
      const reports = await reportsIn(box, convertFiles(box.root, { dryRun: true }));
      expect(
        without(reports)
          .filter(({ status }) => status === 'skipped')
          .map(({ path }) => path)
          .sort(),
      ).toEqual(marked.sort());
    });
    await fc.assert(property, { seed: 19, numRuns: 30 });
  });
});

onPosix('a link in the place of info/exclude is followed, and one in the place of .gitignore is not', async () => {
  const box = sandbox({ a: '', b: '', '.git/one': 'a\n', '.git/other': 'b\n', '.git/info/x': '' });
  fs.symlinkSync('../one', box.path('.git/info/exclude'));
  fs.symlinkSync('.git/other', box.path('.gitignore'));
  expect(statusesOf(without(await reportsIn(box, detectFiles(box.root, { gitignore: true }))))).toEqual({
    b: 'detected',
  });
});

test('a file that git converts, or holds to be binary, is left alone unless it is forced', () => {
  const files = {
    '.git/HEAD': '',
    '.gitattributes': '*.dat binary\n*.rc working-tree-encoding=CP1251\n',
    'd/a.dat': russian,
    'd/b.rc': russian,
  };
  const box = sandbox(files);
  expect(box.ucodec('convert -i -f cp1251 d').stdout).toMatch(
    /1 +binary in \.gitattributes\n +1 +working-tree-encoding in/,
  );
  expect(box.ucodec('convert -i d/b.rc').stdout).toContain('d/b.rc: left alone (working-tree-encoding');
  box.ucodec('convert --out-dir copy d');
  expect([box.tree('d'), box.tree('copy')]).toEqual(Array(2).fill({ 'a.dat': russian, 'b.rc': russian }));
  expect(box.ucodec('convert -i -f cp1251 --force d').stdout).toContain('Converted 2 files');
});

describe('--repository', () => {
  const files = {
    '.editorconfig':
      'root = true\n[*]\ncharset = utf-8\n[*.{ini,cfg}]\ncharset = latin1\n[old/**.v{1..3}]\nCharset = UTF-16LE\n',
    '.gitattributes': '*.ru encoding=koi8-r\n',
    '.gitignore': 'build\n',
    build: russian,
    'old/x/a.v2': bytesOf('wide text\n', 'utf-16le'),
    'short.ini': Buffer.from('x=\xf8\n', 'latin1'),
    'short.ru': bytesOf('я\n', 'koi8-r'),
    'sure.cfg': russian,
    'sure.txt': french,
  };
  const encodingsOf = (reports) => Object.fromEntries(without(reports).map(({ path, encoding }) => [path, encoding]));
  const ENCODINGS = {
    'old/x/a.v2': 'utf-16le',
    'short.ini': 'iso-8859-1',
    'short.ru': 'koi8-r',
    'sure.cfg': 'windows-1251',
    'sure.txt': 'windows-1252',
  };

  test('settles what detection is unsure of, and yields where it is sure', async () => {
    const box = sandbox(files);
    expect(encodingsOf(await reportsIn(box, detectFiles(box.root, { repository: true })))).toEqual(ENCODINGS);
    expect(encodingsOf(await reportsIn(box, convertFiles(box.root, { repository: true, inPlace: true })))).toEqual(
      ENCODINGS,
    );
    expect([box.read('short.ini', 'utf8'), box.read('short.ru', 'utf8')]).toEqual(['x=ø\n', 'я\n']);
  });

  test('holds each file to its own charset in a check', async () => {
    const box = sandbox({ ...files, 'converted.ini': 'name = café\n' });
    const reports = without(await reportsIn(box, checkFiles(box.root, { repository: true })));
    expect(reports.filter(({ status }) => status !== 'valid').map(({ path }) => path)).toEqual([
      'converted.ini',
      'sure.txt',
    ]);
  });
});

onLinux('a thousand nested folders, with rules in each, are walked', async () => {
  const box = sandbox();
  for (let depth = 0; depth < 1000; depth++) box.write(`${'d/'.repeat(depth)}.gitignore`, '*.o\n/skip\n**/x/**/y\n');
  for (const name of ['a.o', 'skip', 'kept']) box.write(`${'d/'.repeat(999)}${name}`, '');
  const reports = without(await reportsIn(box, detectFiles(box.root, { gitignore: true })));
  expect(reports.map(({ path }) => path)).toEqual([`${'d/'.repeat(999)}kept`]);
});
