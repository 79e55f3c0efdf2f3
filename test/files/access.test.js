// ACLs and extended attributes, as the system's own tools show them, and signals to process 1.
const { spawn, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { setTimeout: sleep } = require('node:timers/promises');
const { backend } = require('ucodec');
const { writeText } = require('ucodec/files');
const { french } = require('../cli/samples');
const { Sandbox, scriptOf, useSandboxes } = require('../cli/sandbox');

const sandbox = useSandboxes();

function works(script) {
  if (process.platform !== 'linux') return false;
  const box = new Sandbox({ a: '' });
  try {
    return box.shell(script).status === 0;
  } finally {
    box.remove();
  }
}

const hasAcls = works('setfacl -m u:1:r a');
const GUARD = 'chmod 600 a; setfacl -m u:12345:rw a';

(hasAcls && backend === 'native' ? describe : describe.skip)('with the addon', () => {
  const aclOf = (box, name) => box.shell(`getfacl -cn ${name}`).stdout;

  test.each([
    ['convert -i --backup a', ['a', 'a.bak']],
    ['convert -o a a', ['a']],
    ['convert --out-dir out a', ['out/a']],
  ])('%s carries the ACL over', (args, names) => {
    const box = sandbox({ a: french });
    box.shell(GUARD);
    expect(box.ucodec(args).status).toBe(0);
    for (const name of names)
      expect(aclOf(box, name)).toBe('user::rw-\nuser:12345:rw-\ngroup::---\nmask::rw-\nother::---\n\n');
  });

  test('a file does not gain the default ACL of its folder', async () => {
    const box = sandbox({ a: french });
    box.shell('chmod 640 a; setfacl -d -m u:12345:rw .');
    await writeText(box.path('a'), 'new');
    expect(aclOf(box, 'a')).toBe('user::rw-\ngroup::r--\nother::---\n\n');
  });

  (works('setfattr -n user.a a') ? test : test.skip)('extended attributes are carried over', () => {
    const box = sandbox({ a: french });
    const script =
      'setfattr -n user.tag -v red a; chmod 444 a; ucodec convert -qi a && getfattr --only-values -n user.tag a';
    expect(box.shell(script)).toMatchObject({ status: 0, stdout: 'red' });
  });
});

(hasAcls && backend === 'wasm' ? test : test.skip)(
  'without the addon an ACL is lost, but nobody gains access',
  async () => {
    const box = sandbox({ a: french, b: french });
    box.shell(`${GUARD}; chmod 664 b`);
    await expect(writeText(box.path('a'), 'new')).rejects.toMatchObject({ code: 'ENOTSUP' });
    expect(box.ucodec('convert -i a b').stdout).toContain('access control list could not be carried over');
    expect(['a', 'b'].map((name) => box.stat(name).mode & 0o777)).toEqual([0o600, 0o664]);
  },
);

const canBeFirst = process.platform === 'linux' && spawnSync('unshare', ['-rpf', 'true']).status === 0;

describe.each([
  ['ucodec', 'convert -f latin1 -o out'],
  ['ucodec', 'convert -f latin1'],
  ['ucodec-iconv', '-f latin1 -t utf-8'],
])('%s %s as process 1', (command, args) => {
  (canBeFirst ? test : test.skip).each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('exits on %s with %i', async (signal, status) => {
    const box = sandbox();
    const child = spawn('unshare', ['-rpf', process.execPath, scriptOf(command), ...args.split(' ')], {
      cwd: box.root,
    });
    const ended = new Promise((resolve) => child.on('close', resolve));
    child.stdin.write('some text\n');
    while (box.temporaries().length === 0 && child.stdout.read() === null) await sleep(5);
    process.kill(Number(fs.readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'latin1')), signal);
    // Without the addon, the process cannot end before the read that it waits in.
    if (backend === 'wasm') setTimeout(() => child.stdin.end(), 1000);
    child.stdout.resume();
    expect([await ended, box.tree()]).toEqual([status, {}]);
  });
});
