// A temporary folder in which to run the commands, as the package installs them.
const { spawn, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const manifest = require.resolve('ucodec/package.json');
const scriptOf = (command) => path.join(path.dirname(manifest), require(manifest).bin[command]);

class Sandbox {
  constructor(files = {}, parent = os.tmpdir()) {
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'ucodec-test-')));
    /** Where its runs keep their originals: outside it, and apart from those of other tests. */
    this.state = `${this.root}.state`;
    this.env = { ...process.env, UCODEC_STATE_DIR: this.state };
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name) {
    return path.join(this.root, name);
  }

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name, encoding) {
    return fs.readFileSync(this.path(name), encoding);
  }

  stat(name) {
    return fs.lstatSync(this.path(name));
  }

  /** Every regular file below a folder, by its relative path. */
  tree(folder = '.') {
    const files = {};
    const visit = (prefix) => {
      for (const entry of fs.readdirSync(this.path(`${folder}/${prefix}`), { withFileTypes: true })) {
        const name = prefix + entry.name;
        if (entry.isDirectory()) visit(`${name}/`);
        else if (entry.isFile()) files[name] = this.read(`${folder}/${name}`);
      }
    };
    visit('');
    return files;
  }

  /** `bytes` is standard output, and `stdout` the same as text. */
  exec(file, args, { env, ...options } = {}) {
    const settings = { cwd: this.root, env: { ...this.env, ...env }, maxBuffer: Infinity, ...options };
    const { status, stdout, stderr, error } = spawnSync(file, args, settings);
    if (error && error.code !== 'EPIPE' && error.code !== 'EOF') throw error;
    return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
  }

  /** Arguments are an array, or a string of words. */
  run(command, args, options) {
    const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    return this.exec(process.execPath, [scriptOf(command), ...words], options);
  }

  ucodec(args, options) {
    return this.run('ucodec', args, options);
  }

  /** Runs a script in which `ucodec` and `ucodec_iconv` are the commands. */
  shell(script, options) {
    const prelude = 'N=$0 U=$1 I=$2; ucodec() { "$N" "$U" "$@"; }; ucodec_iconv() { "$N" "$I" "$@"; };';
    return this.exec(
      'sh',
      ['-c', prelude + script, process.execPath, scriptOf('ucodec'), scriptOf('ucodec-iconv')],
      options,
    );
  }

  /** Starts a command. The child's `ended` resolves to its status, signal and standard error. */
  start(command, args, options) {
    const child = spawn(process.execPath, [scriptOf(command), ...args.split(' ')], {
      cwd: this.root,
      ...options,
      env: { ...this.env, ...options?.env },
    });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.ended = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, stderr })));
    return child;
  }

  temporaries(folder = '.') {
    return fs.readdirSync(this.path(folder)).filter((name) => name.endsWith('.tmp'));
  }

  remove() {
    for (const folder of [this.root, this.state]) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives a test file a function that makes sandboxes, which go when the test ends. */
function useSandboxes() {
  const made = [];
  afterEach(() => made.splice(0).forEach((box) => box.remove()));
  return (files) => made[made.push(new Sandbox(files)) - 1];
}

/** For tests that need a shell, links, modes or signals, and for those that need names which are not UTF-8. */
const { test } = globalThis;
const onPosix = process.platform === 'win32' ? test?.skip : test;
const onLinux = process.platform === 'linux' ? test : test?.skip;

module.exports = { onLinux, onPosix, Sandbox, scriptOf, useSandboxes };
