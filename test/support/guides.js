// Follows a guide of docs/guides/ in an empty folder, as a reader who has installed the packages would.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { bin } = require('../../package.json');

const root = path.join(__dirname, '../..');

/** A block after the words "as `NAME`:" is a file to save. A `console` block holds commands and what they print. */
function stepsOf(text) {
  return [...text.matchAll(/(?:as\s`([^`]+)`:\n\n)?^```(\w*)\n([^]*?)^```/gm)].flatMap(([, file, language, body]) => {
    if (file) return [{ command: `cat > ${file} <<'END-OF-FILE'\n${body}END-OF-FILE`, shown: '' }];
    if (language !== 'console') return [];
    return body
      .split(/^\$ /m)
      .slice(1)
      .map((step) => /^((?:.*\\\n)*.*)\n([^]*)/.exec(step))
      .map(([, command, shown]) => ({ command, shown }));
  });
}

/** Links ucodec, and only those other packages that the text's prose says to install. */
function install(folder, text) {
  const link = (target, name) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.symlinkSync(path.join(root, target), path.join(folder, name));
  };
  for (const [, names] of text.matchAll(/`npm install ([\w -]+)`/g)) {
    for (const name of names.split(' ')) link(`node_modules/${name}`, `node_modules/${name}`);
  }
  // The last two are the swaps of replace-iconv.md.
  for (const name of ['ucodec', 'iconv-lite', 'iconv']) link('.', `node_modules/${name}`);
  fs.mkdirSync(path.join(folder, 'bin'));
  for (const [name, file] of Object.entries(bin)) {
    const script = `#!/bin/sh\nexec '${process.execPath}' '${path.join(root, file)}' "$@"\n`;
    fs.writeFileSync(path.join(folder, 'bin', name), script, { mode: 0o755 });
  }
}

/** Gives each `command` of the text, with the output that is `shown` there and the one that it `printed`. */
function follow(text) {
  const steps = stepsOf(text);
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-guide-')));
  const cwd = path.join(home, 'empty');
  try {
    fs.mkdirSync(cwd);
    install(home, text);
    const env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
      PATH: [path.join(home, 'bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
      HOME: home,
      LC_ALL: 'C.UTF-8',
      UCODEC_STATE_DIR: path.join(home, 'state'),
    };
    // One shell runs all steps, so that `cd` and `$?` carry over. A NUL ends each step's output.
    const script = steps.map(({ command }) => `${command}\nstatus=$?; printf '\\0'; (exit $status)\n`).join('');
    const options = { cwd, env, encoding: 'utf8', timeout: 110_000 };
    const printed = spawnSync('bash', ['-c', `exec 2>&1\n${script}`], options).stdout.split('\0');
    return steps.map((step, index) => ({ ...step, printed: printed[index]?.replaceAll('\r\n', '\n') }));
  } finally {
    fs.rmSync(home, { recursive: true });
  }
}

module.exports = { follow };
