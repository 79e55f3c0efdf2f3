const { spawnSync } = require('node:child_process');
const { detectFiles } = require('ucodec/files');
const { onPosix, useSandboxes } = require('../cli/sandbox');
const { reportsIn } = require('./reports');

const sandbox = useSandboxes();
const emptyFiles = (names) => Object.fromEntries(names.map((name) => [name, '']));
const chosen = async (box, options, name = '.') =>
  (await reportsIn(box, detectFiles(box.path(name), options))).map(({ path }) => path);

const NAMES = ['!a', '.b', 'a (1).txt', 'a+b', 'x/a.c', 'x/y/b.c', '{1..2}', 'é.c'];

test.each([
  ['*.c', ['x/a.c', 'x/y/b.c', 'é.c']],
  ['/*.c', ['é.c']],
  ['?.c', ['x/a.c', 'x/y/b.c', 'é.c']],
  ['x/**/*.c', ['x/a.c', 'x/y/b.c']],
  ['x**b.c', ['x/y/b.c']],
  ['y', ['x/y/b.c']],
  ['[!a-z].{c,h}', ['é.c']],
  ['*b', ['.b', 'a+b']],
  ['!a', ['!a']],
  ['a (1).*', ['a (1).txt']],
  ['a+b', ['a+b']],
  ['{1..2}', ['{1..2}']],
])('the pattern %s', async (include, expected) => {
  expect(await chosen(sandbox(emptyFiles(NAMES)), { include })).toEqual(expected);
});

const onGit = spawnSync('git', ['--version']).status === 0 ? onPosix : test.skip;

onGit.each(['.', 'src', 'src/build', 'out', 'src/x.log'])('--gitignore chooses in %s what git does', async (start) => {
  const names = ['a.log', 'keep.log', 'A.LOG', 'top', 'out/a', 'doc/a/b.tmp', '#x', 'private', 'é.o'];
  const box = sandbox({
    ...emptyFiles([
      ...names,
      ...['top', 'x.log', 'y.log', 'build/z', 'build/z.log', 'out'].map((name) => `src/${name}`),
    ]),
    '.gitignore': '# comment\n*.log\n!keep.log\n/top\nout/\n!out/a\nbuild/\ndoc/**/*.tmp  \n\\#x\r\né*\n',
    'src/.gitignore': '!y.log\n!build/\n',
  });
  const git = 'git -c core.excludesFile= -c core.ignoreCase=false -c core.quotePath=false';
  const { stdout } = box.shell(
    `git init -q; echo private > .git/info/exclude; ${git} ls-files -o --exclude-standard ${start}`,
  );
  expect((await chosen(box, { gitignore: true }, start)).sort()).toEqual(stdout.split('\n').filter(Boolean).sort());
});

(process.platform === 'win32' ? test : test.skip)('on Windows the command expands wildcards itself', () => {
  const box = sandbox(emptyFiles(['a.txt', 'B.TXT', 'c.csv', 'd/[e].txt']));
  const rows = JSON.parse(box.ucodec('detect --json *.txt ?\\[e]* *.none').stdout);
  expect(rows.map(({ path }) => path)).toEqual(['B.TXT', 'a.txt', 'd\\[e].txt', '*.none']);
});
