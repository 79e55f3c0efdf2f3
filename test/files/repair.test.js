const { checkFiles, repairFiles } = require('ucodec/files');
const { bytesOf, FRENCH, french, png, RUSSIAN } = require('../cli/samples');
const { useSandboxes } = require('../cli/sandbox');
const { reportsIn, statusesOf } = require('./reports');

const sandbox = useSandboxes();
const SOUND = 'id;name\r\n1;Zoë\r\n2;un café crème, très bon\r\n';
const GARBLED = 'id;name\r\n1;Zoë\r\n2;un cafÃ© crÃ¨me, trÃ¨s bon\r\n';

test('repairs garbled files in their own form of Unicode, and touches no other', async () => {
  const untouched = { legacy: french, logo: png, sound: bytesOf(FRENCH + RUSSIAN) };
  const treeWith = (text) => ({ ...untouched, a: bytesOf(text), wide: bytesOf(`\ufeff${text}`, 'utf-16be') });
  const box = sandbox(treeWith(GARBLED));
  const repair = async () => statusesOf(await reportsIn(box, repairFiles(box.root, { inPlace: true })));
  expect(await repair()).toEqual({
    a: 'repaired',
    wide: 'repaired',
    legacy: 'unchanged',
    sound: 'unchanged',
    logo: 'binary',
  });
  expect(box.tree()).toEqual(treeWith(SOUND));
  expect(Object.values(await repair())).not.toContain('repaired');
});

test('works on a pipe, and into a folder', () => {
  const box = sandbox({ 'd/a': GARBLED, 'd/b': french });
  expect(box.ucodec('repair', { input: GARBLED })).toMatchObject({ status: 0, stdout: SOUND, stderr: '' });
  expect(box.ucodec('repair --out-dir out d').stdout).toContain('Repaired 1 file');
  expect(box.tree('out')).toEqual({ a: bytesOf(SOUND), b: french });
});

test('a dry run shows each changed line before and after', () => {
  const box = sandbox({ a: GARBLED });
  const { status, stdout } = box.ucodec('repair -n a');
  expect(stdout).toContain(
    'a: 1 garbled line\n  3: - 2;un cafÃ© crÃ¨me, trÃ¨s bon\n  3: + 2;un café crème, très bon\n',
  );
  expect([status, box.read('a', 'utf8')]).toEqual([0, GARBLED]);
});

test.each(['\r\n', ' '])('repairs a large file whose lines end in %j', async (end) => {
  const box = sandbox({ a: `un cafÃ© crÃ¨me, trÃ¨s bon${end}`.repeat(10_000) });
  const [{ changes }] = await reportsIn(box, repairFiles(box.root, { dryRun: true }));
  expect(changes.at(-1).line).toBe(end === ' ' ? 1 : 10_000);
  await reportsIn(box, repairFiles(box.root, { inPlace: true }));
  expect(box.read('a', 'utf8') === `un café crème, très bon${end}`.repeat(10_000)).toBe(true);
});

test('check --mojibake fails on garbled text, with line and column', async () => {
  const box = sandbox({ a: GARBLED, b: SOUND, c: '\ufeff😀 un cafÃ© crÃ¨me' });
  expect(box.ucodec('check .').status).toBe(0);
  expect(box.ucodec('check --mojibake a b')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a:3:9: garbled text/),
  });
  const reports = await reportsIn(box, checkFiles(box.root, { mojibake: true }));
  expect(reports).toMatchObject([{ status: 'invalid' }, { status: 'valid' }, { line: 1, column: 9 }]);
});
