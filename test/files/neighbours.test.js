const { convertFiles, detectFiles } = require('ucodec/files');
const { bytesOf, FRENCH, french, JAPANESE, japanese, RUSSIAN, russian } = require('../cli/samples');
const { onPosix, useSandboxes } = require('../cli/sandbox');
const { reportsIn } = require('./reports');
const { declarationIn } = require('./udhr');

const sandbox = useSandboxes();

const CZECH = declarationIn('ces').replace(/[^\0-\u017f]/g, '');
const SHORT = 'tag=pěn\n';
const [czech, short] = [bytesOf(CZECH, 'cp1250'), bytesOf(SHORT, 'cp1250')];
const sure = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${folder}/m${at}`, czech]));

test('sure files settle an unsure one in their folder, before or after them, and the report says so', async () => {
  const box = sandbox({ ...sure('d', 12), 'd/a': short, 'd/m3.d/alone': short, 'd/z': short, 'e/alone': short });
  const trial = await reportsIn(box, convertFiles(box.root, { dryRun: true }));
  const detections = await reportsIn(box, detectFiles(box.root));
  expect(box.ucodec('convert -n d').stdout).toMatch(/a: windows-1250 \(\d+%, settled by 12 neighbours\) -> utf-8/);
  const reports = await reportsIn(box, convertFiles(box.root, { inPlace: true }));
  expect(reports).toEqual(trial);
  expect(reports.map(({ path }) => path)).toEqual(Object.keys(box.tree()).sort());
  for (const all of [reports, detections])
    expect(all.filter((one) => one.neighbours).map(({ path }) => path)).toEqual(['d/a', 'd/z']);
  expect(box.tree()).toMatchObject({ 'd/a': bytesOf(SHORT), 'd/z': bytesOf(SHORT), 'e/alone': short });
});

test('the result is the same with many threads', async () => {
  const box = sandbox({ ...sure('d', 220), 'd/a': short, 'd/z': short });
  const reports = await reportsIn(box, convertFiles(box.root, { inPlace: true }));
  expect([reports[0], reports.at(-1)]).toMatchObject(Array(2).fill({ status: 'converted', neighbours: 220 }));
});

test('a folder of truly mixed encodings stays right', async () => {
  const box = sandbox({
    ...sure('d', 12),
    'd/fr': french,
    'd/ja': japanese,
    'd/ru': russian,
    'd/word': bytesOf('да\n', 'koi8-r'),
  });
  await reportsIn(box, convertFiles(box.root, { inPlace: true }));
  expect(box.tree('d')).toMatchObject({
    fr: bytesOf(FRENCH),
    ja: bytesOf(JAPANESE),
    ru: bytesOf(RUSSIAN),
    m0: bytesOf(CZECH),
  });
  expect([bytesOf('да\n'), bytesOf('да\n', 'koi8-r')]).toContainEqual(box.read('d/word'));
});

test('a preview shows the lines on which the readings differ', async () => {
  const text = `café\n${'plain text\n'.repeat(30_000)}a ¤\nb ¤\nc ½\n${'plain text\n'.repeat(50)}`;
  const box = sandbox({ a: bytesOf(text, 'latin1') });
  const options = { dryRun: true, candidates: ['iso-8859-1', 'iso-8859-15'], minConfidence: 1 };
  const [{ previews }] = await reportsIn(box, convertFiles(box.root, options));
  expect(previews.find(({ encoding }) => encoding === 'iso-8859-15')).toMatchObject({
    line: 30_002,
    text: 'a €',
    more: [{ line: 30_004, text: 'c œ' }],
  });
});

onPosix.each(['-i --backup=.old', '--out-dir out'])(
  'the summary of %s gives commands that settle the unsure files',
  (flags) => {
    const names = ["d/it's here", 'd/[b]*', 'd/sub/$c'];
    const box = sandbox({ ...Object.fromEntries(names.map((name) => [name, russian])), 'd/e': french });
    const { stdout } = box.ucodec(`convert ${flags} --min-confidence 1 d`);
    expect(stdout).toMatch(/windows-1251, 3 files:\n {4}ucodec convert .*\n {2}windows-1252, 1 file:/);
    for (const command of stdout.match(/(?<=^ {4})ucodec .*/gm)) expect(box.shell(command).status).toBe(0);
    const tree = box.tree(flags.includes('out') ? 'out' : 'd');
    expect([...names, 'd/e'].map((name) => String(tree[name.slice(2)]))).toEqual([RUSSIAN, RUSSIAN, RUSSIAN, FRENCH]);
  },
);

test('neighbours show that a file is UTF-8 only by chance, and leave real UTF-8 as it is', async () => {
  const source = 'class A { String s = "系统"; }\n';
  const comment = bytesOf('// 这是城门的脚本，玩家进入城市的时候会调用这个函数\n', 'gbk');
  const box = sandbox({ a: bytesOf(source, 'gbk'), b: comment, c: comment, d: comment, e: source, f: 'un café\n' });
  await reportsIn(box, convertFiles(box.root, { inPlace: true }));
  expect(['a', 'e', 'f'].map((name) => box.read(name, 'utf8'))).toEqual([source, source, 'un café\n']);
});
