const fs = require('node:fs');
const { renameFiles } = require('ucodec/files');
const { bytesOf } = require('../cli/samples');
const { onLinux, useSandboxes } = require('../cli/sandbox');
const { reportsIn, statusesOf } = require('./reports');

const sandbox = useSandboxes();
const NAMES = [
  'Документы/Годовой отчёт компании.txt',
  'Документы/Письма/Приглашение на встречу.doc',
  'Документы/Письма/да',
  'readme',
];

/** Each file holds its own path in UTF-8. */
function legacyTree(paths, encoding) {
  const box = sandbox();
  const inBox = (path) => Buffer.concat([Buffer.from(`${box.root}/`), bytesOf(path, encoding)]);
  for (const path of paths) {
    fs.mkdirSync(inBox(path.replace(/[^/]*$/, '')), { recursive: true });
    fs.writeFileSync(inBox(path), path);
  }
  return box;
}

const treeOf = (paths) => Object.fromEntries(paths.map((path) => [path, bytesOf(path)]));
const listing = (box) => box.shell('find . | sort').bytes;

onLinux.each(['', '-f cp1251'])('renames files and folders, deepest first, with flags "%s"', (flags) => {
  const box = legacyTree(NAMES, 'cp1251');
  const before = listing(box);
  const trial = box.ucodec(`rename --dry-run --json ${flags} .`);
  expect(listing(box)).toEqual(before);
  expect(box.ucodec(`rename --json ${flags} .`)).toMatchObject({ status: 0, stdout: trial.stdout });
  expect(box.tree()).toEqual(treeOf(NAMES));
  expect(box.ucodec(`rename ${flags} .`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Changed 0 names/),
  });
});

onLinux('renames a named folder once, also if what is in it is named too', () => {
  const box = legacyTree(NAMES, 'koi8-r');
  expect(box.shell('ucodec rename -f koi8-r */ */* *').status).toBe(0);
  expect(box.tree()).toEqual(treeOf(NAMES));
});

onLinux.each([true, false])('reports a collision, and goes on (dry run: %s)', (isDryRun) => {
  const box = legacyTree(['café', 'dossié/a', 'thé'], 'latin1');
  box.write('café', 'mine');
  fs.mkdirSync(box.path('dossié'));
  const { status, stderr, stdout } = box.ucodec(`rename -f latin1 . ${isDryRun ? '-n' : ''}`);
  expect([status, stderr.match(/already exists/g).length]).toEqual([1, 2]);
  expect(stdout).toContain('./th\\xe9 -> ./thé');
  expect([box.read('café', 'utf8'), fs.readdirSync(box.path('dossié')), fs.existsSync(box.path('thé'))]).toEqual([
    'mine',
    [],
    !isDryRun,
  ]);
});

onLinux('a dry run sees two names that would become one', async () => {
  const box = legacyTree(['é'], 'latin1');
  box.write('e\u0301', '');
  const reports = await reportsIn(
    box,
    renameFiles(box.root, { from: 'latin1', normalize: 'nfc', dryRun: true, include: '*' }),
  );
  expect(reports.slice(0, 2).map(({ status }) => status)).toEqual(['renamed', 'failed']);
});

onLinux('refuses a name that it is unsure of, or that is invalid', async () => {
  const box = legacyTree(['ø'], 'latin1');
  const before = listing(box);
  expect((await reportsIn(box, renameFiles(box.root)))[0]).toMatchObject({ path: '\udcf8', status: 'unsure' });
  expect((await reportsIn(box, renameFiles(box.root, { from: 'big5' })))[0]).toMatchObject({ status: 'failed' });
  expect(listing(box)).toEqual(before);
});

onLinux('renames a link, not what it leads to, and keeps out of version control and what is excluded', () => {
  const box = legacyTree(['out/é', 'in/.git/é', 'in/à/é.o', 'in/à/é.c'], 'latin1');
  box.shell(`ln -s ../out "in/$(printf '\\350')"`);
  expect(box.ucodec('rename -f latin1 --exclude *.o in').status).toBe(0);
  const names = ['out', 'in', 'in/.git', 'in/à'].map((folder) => fs.readdirSync(box.path(folder)).sort());
  expect(names).toEqual([['\ufffd'], ['.git', 'à', 'è'], ['\ufffd'], ['é.c', '\ufffd.o']]);
});

test.each([
  ['nfc', 'e\u0301', 'é'],
  ['nfd', 'é', 'e\u0301'],
])('--normalize %s', async (normalize, from, to) => {
  const box = sandbox({ [`d${from}/f${from}`]: 'x', [`d${from}/plain`]: 'y' });
  const reports = await reportsIn(box, renameFiles(box.path(`d${from}`), { normalize }));
  expect(Object.values(statusesOf(reports))).toEqual(['renamed', 'unchanged', 'renamed']);
  expect(Object.keys(box.tree())).toEqual([`d${to}/f${to}`, `d${to}/plain`]);
});

test('leaving the loop renames no more than was reported', async () => {
  const box = sandbox({ 'a\u0301': '', 'e\u0301': '' });
  for await (const { status } of renameFiles(box.root, { normalize: 'nfc' })) if (status === 'renamed') break;
  expect(Object.keys(box.tree()).sort()).toEqual(['e\u0301', 'á']);
});
