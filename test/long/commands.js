// Kills the commands and writeText, fills their disk, denies them access and changes their input: no file may be lost or half
// written. Usage: node test/long/commands.js [KILLS]
// SMALL_DISK may name a folder on a small file system to fill. Without it, a limit on file size makes writes fail.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { bytesOf, RUSSIAN } = require('../cli/samples');
const { Sandbox, scriptOf } = require('../cli/sandbox');

const KILLS = Number(process.argv[2] ?? 60);
const NOBODY = 65534;

const legacy = (times) => bytesOf(RUSSIAN.repeat(times), 'cp1251');
const converted = (times) => bytesOf(RUSSIAN.repeat(times));

async function within(box, check) {
  try {
    return await check(box);
  } finally {
    box.remove();
  }
}

function assertFailed(result, cause) {
  assert.equal(result.status, 1, result.stderr);
  assert.match(result.stderr, cause);
}

async function kills() {
  const sizes = Array.from({ length: 40 }, (_, at) => (at % 10 === 0 ? 30_000 : 1 + at * at));
  const [olds, news] = [sizes.map(legacy), sizes.map(converted)];
  const args = 'convert --quiet --in-place --backup .';
  const duration = await within(new Sandbox(olds), async (box) => {
    const start = Date.now();
    assert.equal((await box.start('ucodec', args).ended).status, 0);
    return Date.now() - start;
  });
  let midway = 0;
  for (let round = 0; round < KILLS; round++) {
    await within(new Sandbox(olds), async (box) => {
      const signal = ['SIGKILL', 'SIGINT', 'SIGKILL', 'SIGTERM'][round % 4];
      const child = box.start('ucodec', args);
      await sleep(Math.random() * duration);
      child.kill(signal);
      const end = await child.ended;
      assert.ok(end.stderr === '' && (end.signal === signal || end.status === 0), JSON.stringify(end));
      const areNew = sizes.map((_, at) => box.read(`${at}`).equals(news[at]));
      areNew.forEach((isNew, at) => assert.ok(box.read(isNew ? `${at}.bak` : `${at}`).equals(olds[at]), `file ${at}`));
      if (areNew.includes(true) && areNew.includes(false)) midway++;
      if (signal !== 'SIGKILL') assert.deepEqual(box.temporaries(), []);

      assert.equal(box.ucodec(args).status, 0);
      assert.equal(fs.readdirSync(box.root).length, 2 * sizes.length);
      sizes.forEach((_, at) => assert.ok(box.read(`${at}`).equals(news[at]) && box.read(`${at}.bak`).equals(olds[at])));
    });
  }
  assert.ok(midway > 0, 'no kill came in the middle of a run');
  return `${midway} of ${KILLS} in the middle of the run`;
}

const WRITER = `require(${JSON.stringify(require.resolve('ucodec/files'))}).writeText`;

async function killsOfWriteText() {
  const versions = [100_000, 150_000].map(converted);
  const script = `(async () => { for (let at = 0; ; at++) {
    await ${WRITER}('a', ${JSON.stringify(RUSSIAN)}.repeat(at % 2 ? 100_000 : 150_000));
    if (at === 0) console.log();
  } })()`;
  let midway = 0;
  await within(new Sandbox({ a: versions[0] }), async (box) => {
    for (let round = 0; round < KILLS; round++) {
      const child = spawn(process.execPath, ['-e', script], { cwd: box.root });
      await once(child.stdout, 'data');
      while (box.temporaries().length === 0) await sleep(1);
      await sleep(Math.random() * 20);
      child.kill('SIGKILL');
      await once(child, 'close');
      assert.ok(versions.some((version) => version.equals(box.read('a'))));
      // Each run has removed what the one before it left.
      assert.ok(box.temporaries().length <= 1);
      midway += box.temporaries().length;
    }
  });
  assert.ok(midway > 0, 'no kill came in the middle of a write');
  return `${midway} of ${KILLS} in the middle of a write`;
}

/** Names in NFD, since any system can hold those. Each file holds its path in NFC. */
function decomposedTree(count, parent) {
  const paths = Array.from({ length: count }, (_, at) => `é${at % 10}/${'é'.repeat(40)}${at}`);
  const box = new Sandbox(Object.fromEntries(paths.map((path) => [path.normalize('NFD'), path])), parent);
  return { box, renamed: Object.fromEntries(paths.map((path) => [path, bytesOf(path)])) };
}

function assertNoneLost(box, renamed) {
  const files = Object.entries(box.tree()).filter(([path]) => path.includes('/'));
  assert.deepEqual(Object.fromEntries(files.map(([path, bytes]) => [path.normalize('NFC'), bytes])), renamed);
}

async function killsOfRename() {
  let midway = 0;
  for (let round = 0; round < KILLS; round++) {
    const { box, renamed } = decomposedTree(500);
    await within(box, async () => {
      const child = box.start('ucodec', 'rename --normalize nfc .');
      await once(child.stdout, 'data');
      await sleep(Math.random() * 20);
      child.kill(round % 2 ? 'SIGKILL' : 'SIGINT');
      child.stdout.resume();
      await child.ended;
      assertNoneLost(box, renamed);
      if (Object.keys(box.tree()).some((path) => !renamed[path])) midway++;
      assert.equal(box.ucodec('rename --normalize nfc .').status, 0);
      assert.deepEqual(box.tree(), renamed);
    });
  }
  assert.ok(midway > 0, 'no kill came in the middle of a run');
  return `${midway} of ${KILLS} in the middle of the run`;
}

/** A rename writes no file, so a limit on file size can only cut its report off. */
function renameOnFullDisk() {
  const disk = process.env.SMALL_DISK;
  const { box, renamed } = decomposedTree(100, disk);
  return within(box, () => {
    if (disk) fill(box, 0);
    const limit = disk ? '' : "trap '' XFSZ; ulimit -f 1;";
    assertFailed(
      box.shell(`${limit} ucodec rename --normalize nfc . > report`),
      /cannot write the report|No space left/,
    );
    assertNoneLost(box, renamed);
  });
}

function largeTree() {
  const count = 200_000;
  return within(new Sandbox(), (box) => {
    for (let at = 0; at < count; at++) box.write(`${at >> 8}/file-${at}.txt`, at % 20 ? 'plain' : legacy(1));
    const peak = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
    const { status, stderr } = box.exec(process.execPath, [
      '--import',
      peak,
      scriptOf('ucodec'),
      'convert',
      '-qi',
      '.',
    ]);
    const megabytes = Math.round(Number(stderr) / 1024);
    assert.ok(status === 0 && megabytes > 0 && megabytes < 250, stderr);
    return `${megabytes} MB for ${count} files`;
  });
}

function fill(box, spareBytes) {
  box.write('spare', Buffer.alloc(spareBytes));
  assert.throws(() => {
    for (;;) fs.appendFileSync(box.path('filler'), Buffer.alloc(1 << 20));
  }, /ENOSPC/);
  fs.rmSync(box.path('spare'));
}

function fullDisk() {
  const disk = process.env.SMALL_DISK;
  const [limit, cause] = disk ? ['', /No space left on device/] : ["trap '' XFSZ; ulimit -f 200;", /File too large/];
  return within(new Sandbox({ 'd/large': legacy(10_000), 'd/small': legacy(1) }, disk), (box) => {
    if (disk) fill(box, 200_000);
    for (const command of [
      'ucodec convert -o d/large d/large',
      'ucodec_iconv -f cp1251 -t utf-8 -o d/large d/large',
      'ucodec convert --in-place --backup d/large',
      `"$N" -e '${WRITER}("d/large", "x".repeat(1e6))'`,
      'ucodec convert --in-place d',
    ]) {
      assertFailed(box.shell(limit + command), cause);
      assert.ok(box.read('d/large').equals(legacy(10_000)), command);
      assert.deepEqual(fs.readdirSync(box.path('d')).sort(), ['large', 'small']);
    }
    assert.deepEqual(box.read('d/small'), converted(1));
    if (fs.existsSync('/dev/full')) assertFailed(box.shell('ucodec convert d/small > /dev/full'), /No space left/);
    return disk ? 'a full file system' : 'a limit on file size';
  });
}

function deniedAccess() {
  const names = ['fine', 'unreadable', 'sealed/a', 'closed/a'];
  const modes = { unreadable: 0o000, sealed: 0o555, closed: 0o000 };
  return within(new Sandbox(Object.fromEntries(names.map((name) => [name, legacy(1)]))), (box) => {
    const isRoot = process.getuid() === 0;
    if (isRoot) for (const name of ['.', ...names, 'sealed', 'closed']) fs.chownSync(box.path(name), NOBODY, NOBODY);
    for (const [name, mode] of Object.entries(modes)) fs.chmodSync(box.path(name), mode);
    // Root may do anything, so the command runs as another user, who has to be able to read the package.
    const user = `process.setgid(${NOBODY}); process.setuid(${NOBODY});`;
    const script = `${isRoot ? user : ''} require(process.argv[1]);`;
    const result = box.exec(process.execPath, ['-e', script, scriptOf('ucodec'), 'convert', '--in-place', '.']);
    for (const name of Object.keys(modes)) fs.chmodSync(box.path(name), 0o700);
    for (const name of ['unreadable', 'sealed/a', 'closed'])
      assertFailed(result, RegExp(`${name}: .*Permission denied`));
    assert.deepEqual(
      box.tree(),
      Object.fromEntries(names.map((name) => [name, (name === 'fine' ? converted : legacy)(1)])),
    );
  });
}

async function changedMeanwhile() {
  const old = legacy(600_000);
  const changes = [
    [(box) => fs.appendFileSync(box.path('a'), 'more'), Buffer.concat([old, bytesOf('more')])],
    [(box) => fs.writeFileSync(box.path('a'), 'X', { flag: 'r+' }), Buffer.concat([bytesOf('X'), old.subarray(1)])],
    [(box) => fs.truncateSync(box.path('a'), 10), old.subarray(0, 10)],
    [(box) => box.shell('printf other > b; mv b a'), bytesOf('other')],
  ];
  for (const [command, args] of [
    ['ucodec', 'convert --in-place a'],
    ['ucodec-iconv', '-f cp1251 -t utf-8 -o a a'],
  ]) {
    for (const [change, expected] of changes) {
      await within(new Sandbox({ a: old }), async (box) => {
        const child = box.start(command, args);
        while (box.temporaries().length === 0 && child.exitCode === null) await sleep(1);
        child.kill('SIGSTOP');
        change(box);
        child.kill('SIGCONT');
        assertFailed(await child.ended, /Another program changed it/);
        assert.ok(box.read('a').equals(expected));
        assert.deepEqual(box.temporaries(), []);
      });
    }
  }
}

async function main() {
  for (const check of [
    kills,
    killsOfWriteText,
    killsOfRename,
    fullDisk,
    renameOnFullDisk,
    deniedAccess,
    changedMeanwhile,
    largeTree,
  ]) {
    try {
      const detail = await check();
      console.log(`ok    ${check.name}${detail ? ` (${detail})` : ''}`);
    } catch (error) {
      console.log(`FAIL  ${check.name}\n${error.stack}`);
      process.exitCode = 1;
    }
  }
}

main();
