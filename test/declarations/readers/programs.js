// Runs the programs that read our output, in a folder of their own.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

class Folder {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-readers-'));

  path(name) {
    return path.join(this.root, name);
  }

  write(name, bytes) {
    fs.writeFileSync(this.path(name), bytes);
  }

  read(name, encoding = 'utf8') {
    return fs.readFileSync(this.path(name), encoding);
  }

  run(command, args, options) {
    const env = { PATH: `${process.env.PATH}:/usr/sbin`, HOME: this.root, LC_ALL: 'C.UTF-8' };
    const result = spawnSync(command, args, { cwd: this.root, env, encoding: 'utf8', maxBuffer: 1 << 28, ...options });
    if (result.error && result.error.code !== 'EPIPE') throw result.error;
    return result;
  }

  /** The output of a program that has to succeed. */
  output(command, args, options) {
    const { status, stdout, stderr } = this.run(command, args, options);
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    return stdout;
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

const isInstalled = (command) => spawnSync('sh', ['-c', `PATH=$PATH:/usr/sbin command -v ${command}`]).status === 0;

/** `describe`, or `describe.skip` on a machine that lacks one of the commands. `.ci/run` fails on that. */
const describeWith = (...commands) => (commands.every(isInstalled) ? describe : describe.skip);

module.exports = { Folder, describeWith };
