// Runs a program as a user's shell would, outside the checkout and outside any npm script.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** Outside the checkout, and with what trips up path handling. It is removed when the run ends. */
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec höst 日本 '));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

/** Returns what the program printed, and throws that if it failed. It prints to a file: Node under Wine has no pipes. */
function run(cwd, command, env = {}) {
  const [program, ...words] = command;
  const log = path.join(scratch, 'output.log');
  fs.rmSync(log, { force: true });
  const file = fs.openSync(log, 'a');
  const options = { cwd, env: { ...userEnvironment, ...env }, stdio: ['ignore', file, file], timeout: 30 * 60_000 };
  const { status, signal, error } = spawnSync(program, words, options);
  fs.closeSync(file);
  const output = fs.readFileSync(log, 'utf8');
  if (status === 0) return output;
  throw new Error(
    `${[program, ...words].join(' ')}: ${error?.message ?? signal ?? `status ${status}`}\n${output.slice(-6000)}`,
  );
}

module.exports = { run, scratch };
