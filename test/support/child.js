const { spawnSync } = require('node:child_process');

const ENTRY = JSON.stringify(require.resolve('ucodec'));

/** Source that calls `main(ucodec, ...args)`. The function cannot use anything from around it. */
const sourceCalling = (main, args = []) => `(${main})(require(${ENTRY}), ...${JSON.stringify(args)})`;

/** Runs `main(ucodec, ...args)` in a fresh Node, and returns what it returns or resolves to. */
function inChild(main, { args, flags = [], env, prefix = [] } = {}) {
  const source = `Promise.resolve(${sourceCalling(main, args)}).then((result) => process.stdout.write(JSON.stringify(result)))`;
  const [command, ...rest] = [...prefix, process.execPath, ...flags, '-e', source];
  const { status, signal, stdout, stderr } = spawnSync(command, rest, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`The child ended with ${signal ?? status}: ${stderr}`);
  return JSON.parse(stdout);
}

module.exports = { inChild, sourceCalling };
