const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { bytesOf, FRENCH, french, RUSSIAN, russian } = require('../cli/samples');
const { onLinux, onPosix, useSandboxes } = require('../cli/sandbox');
const { inChild } = require('../support/child');

const sandbox = useSandboxes();
const FILES = { 'a.csv': russian, 'd/b.txt': french, 'plain.txt': Buffer.from('ascii\n') };
const runsOf = (box, options) => JSON.parse(box.ucodec('undo --list --json', options).stdout);

const digestOf = (file) => createHash('sha1').update(fs.readFileSync(file)).digest('hex');

/** Every name below a sandbox, as bytes, with its content, mode and date. */
function snapshot(box) {
  const visit = (folder) =>
    fs.readdirSync(folder, 'buffer').flatMap((name) => {
      const file = Buffer.concat([folder, Buffer.from('/'), name]);
      const stats = fs.lstatSync(file, { bigint: true });
      const facts = stats.isFile() ? [digestOf(file), stats.mtimeNs, stats.mode, stats.uid] : [];
      return [[file.toString('latin1'), ...facts].join(), ...(stats.isDirectory() ? visit(file) : [])];
    });
  return visit(Buffer.from(box.root))
    .filter((row) => !row.includes('/.ucodec-'))
    .sort();
}

test.each([
  ['convert --in-place .', FILES],
  ['convert --in-place --keep-date -t utf-16 .', FILES],
  ['convert -o a.csv a.csv d/b.txt', FILES],
  ['convert --out-dir d a.csv', { ...FILES, 'd/a.csv': 'what was there' }],
  ['convert --in-place .', { large: bytesOf(`\ufeff${FRENCH.repeat(60_000)}`, 'utf-16le') }],
  ['repair --in-place .', { a: 'un cafÃ© noir, s’il vous plaÃ®t\n' }],
])('%s is undone to the byte, the mode and the date', (command, files) => {
  const box = sandbox(files);
  for (const name of Object.keys(files)) {
    fs.chmodSync(box.path(name), 0o640);
    fs.utimesSync(box.path(name), 1e9, 1e9 + 0.25);
  }
  const before = snapshot(box);
  expect(box.ucodec(command).status).toBe(0);
  const after = snapshot(box);
  expect(after).not.toEqual(before);
  expect([box.ucodec('undo --dry-run').status, snapshot(box)]).toEqual([0, after]);
  expect([box.ucodec('undo', { cwd: path.parse(box.root).root }).status, snapshot(box)]).toEqual([0, before]);
  expect(box.ucodec('undo')).toMatchObject({ status: 1, stderr: expect.stringContaining('no run to undo') });
});

onLinux('runs are undone one by one, and nested names come back', () => {
  const box = sandbox();
  const legacy = (name) => bytesOf(`${box.root}/${name}`, 'cp1251');
  fs.mkdirSync(legacy('Документы/Письма'), { recursive: true });
  for (const name of ['Документы/Отчёт.txt', 'Документы/Письма/Приглашение.txt'])
    fs.writeFileSync(legacy(name), russian);
  const states = [snapshot(box)];
  for (const command of ['convert -i .', 'rename -f cp1251 .', 'convert -i --eol lf .']) {
    expect(box.ucodec(command).stdout).toContain(`ucodec undo ${runsOf(box)[0].id}`);
    states.push(snapshot(box));
  }
  for (states.pop(); states.length > 0;) {
    expect(box.ucodec('undo -n').status).toBe(0);
    expect([box.ucodec('undo').status, snapshot(box)]).toEqual([0, states.pop()]);
  }
});

test('a file that was edited since is reported and left, even with its size and date kept', () => {
  const box = sandbox({ ...FILES, gone: russian });
  box.ucodec('convert -i --keep-date .');
  const { mtime } = box.stat('a.csv');
  box.write('a.csv', RUSSIAN.replace('Иван', 'Олег'));
  fs.utimesSync(box.path('a.csv'), mtime, mtime);
  fs.rmSync(box.path('gone'));
  fs.utimesSync(box.path('d/b.txt'), 5, 5);
  const { status, stderr } = box.ucodec('undo');
  expect([status, box.read('a.csv', 'utf8'), box.read('d/b.txt')]).toEqual([
    1,
    RUSSIAN.replace('Иван', 'Олег'),
    french,
  ]);
  expect(stderr).toMatch(/gone: it was moved or deleted/);
  expect(fs.readFileSync(/a\.csv: it was edited since\n +Its original is (.*)/.exec(stderr)[1])).toEqual(russian);
});

test('an earlier run is undone by its name', () => {
  const box = sandbox(FILES);
  for (const name of ['a.csv', 'd']) box.ucodec(`convert -i ${name}`);
  const runs = runsOf(box);
  expect(runs).toMatchObject([
    { command: 'convert', paths: ['d'], files: 1, bytes: french.length },
    { paths: ['a.csv'] },
  ]);
  expect([box.ucodec(`undo ${runs[1].id}`).status, box.ucodec('undo ../x').status]).toEqual([0, 1]);
  expect([box.read('a.csv'), box.read('d/b.txt', 'utf8')]).toEqual([russian, FRENCH]);
});

test('nothing is kept with --no-undo, in a dry run, or by the library unless it is asked', () => {
  const box = sandbox(FILES);
  box.ucodec('convert -n .');
  box.ucodec('convert -i --no-undo a.csv');
  const useLibrary = async (_, entry, root) => {
    const { convertFiles, undoFiles } = require(entry);
    const convert = async (options) => (await convertFiles(root, { ...options, inPlace: true }).next()).value;
    await convert({ to: 'utf-16' });
    const wasKept = require('node:fs').existsSync(process.env.UCODEC_STATE_DIR);
    const statuses = [];
    for await (const { status } of undoFiles((await convert({ undo: true })).undo)) statuses.push(status);
    return [wasKept, statuses];
  };
  expect(inChild(useLibrary, { args: [require.resolve('ucodec/files'), box.path('d')], env: box.env })).toEqual([
    false,
    ['restored'],
  ]);
  expect(box.read('d/b.txt')).toEqual(bytesOf(FRENCH, 'utf-16'));
});

onPosix("originals are the user's alone, and an edit through another link does not reach them", () => {
  const box = sandbox(FILES);
  fs.linkSync(box.path('a.csv'), box.path('link'));
  box.ucodec('convert -i a.csv d');
  box.write('link', 'edited');
  const kept = fs.readdirSync(box.state, { recursive: true });
  expect(kept.filter((name) => fs.statSync(path.join(box.state, name)).mode & 0o077)).toEqual([]);
  expect([box.ucodec('undo').status, box.read('a.csv')]).toEqual([0, russian]);
});

test('the originals are not converted, if they lie in the folder that is', () => {
  const box = sandbox(FILES);
  const env = { UCODEC_STATE_DIR: box.path('state') };
  for (const command of ['convert -i a.csv', 'convert -i .', 'undo', 'undo'])
    expect(box.ucodec(command, { env }).status).toBe(0);
  expect(box.tree()).toEqual(FILES);
});

test.each([
  ['has no room', () => ({ UCODEC_UNDO_SIZE: '10' })],
  ['has no place', (box) => ({ UCODEC_STATE_DIR: box.path('plain.txt') })],
])('a run that %s for its originals says so, and goes on', (_, envOf) => {
  const box = sandbox(FILES);
  const { status, stdout, stderr } = box.ucodec('convert -i .', { env: envOf(box) });
  expect([status, box.read('a.csv', 'utf8')]).toEqual([0, RUSSIAN]);
  expect([stdout.includes('ucodec undo'), stderr]).toEqual([
    false,
    expect.stringContaining('2 files cannot be undone'),
  ]);
});

test.each([
  [{ UCODEC_UNDO_SIZE: String(2 * russian.length) }, ['c', 'b']],
  [{ UCODEC_UNDO_DAYS: '0' }, ['c']],
  [{ UCODEC_UNDO_SIZE: '1K', UCODEC_UNDO_DAYS: '1' }, ['c', 'b', 'a']],
])('with %j the runs %j are kept', (env, expected) => {
  const box = sandbox({ a: russian, b: russian, c: russian });
  for (const name of 'abc') box.ucodec(`convert -i ${name}`, { env });
  expect(runsOf(box).flatMap(({ paths }) => paths)).toEqual(expected);
});

onPosix.each([1, 40, 150])(
  'a run that is killed after %i files is undone, even by an undo that was killed too',
  async (count) => {
    const box = sandbox(Object.fromEntries(Array.from({ length: 400 }, (_, at) => [`${at}.csv`, russian])));
    const before = snapshot(box);
    for (const command of ['convert -i .', 'undo']) {
      const child = box.start('ucodec', command);
      let lines = 0;
      child.stdout.on(
        'data',
        (chunk) => (lines += String(chunk).split('\n').length - 1) >= count && child.kill('SIGKILL'),
      );
      await child.ended;
      await sleep(10);
    }
    box.ucodec('undo');
    expect(snapshot(box)).toEqual(before);
  },
);

describe('a record of version 1', () => {
  const RUN = '20261224-120000-000abc';
  function stored(edit = (text) => text) {
    const box = sandbox({ 'café.txt': 'café\n' });
    const folder = path.join(box.state, 'undo', RUN);
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const name of fs.readdirSync(path.join(__dirname, 'undo-sample'))) {
      const text = fs.readFileSync(path.join(__dirname, 'undo-sample', name), 'latin1');
      fs.writeFileSync(path.join(folder, name), edit(text.replaceAll('/home/user/site', box.root)), 'latin1');
    }
    return box;
  }

  onLinux('is undone, though its last line is cut short', () => {
    const box = stored();
    expect(box.ucodec(`undo ${RUN}`).status).toBe(0);
    const name = Buffer.from(`${box.root}/caf\xe9.txt`, 'latin1');
    const { mode, mtimeMs } = fs.statSync(name);
    expect([fs.readFileSync(name, 'latin1'), mode & 0o777, mtimeMs]).toEqual(['caf\xe9\n', 0o640, 1e12]);
  });

  onLinux('is told from a later one, which is left as it is', () => {
    const box = stored((text) => text.replace('"version":1', '"version":2'));
    expect(box.ucodec('undo')).toMatchObject({ status: 1, stderr: expect.stringContaining('later release') });
    expect(runsOf(box)).toHaveLength(1);
  });
});
