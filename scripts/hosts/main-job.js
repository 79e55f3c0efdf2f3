// Has a project do the main job, in each of the ways that a user reaches it.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../prebuild/folders');
const { run } = require('./command');
const { thisNode } = require('./runtimes');

const hasAvx2 = () => /\bavx2\b/.test(fs.readFileSync('/proc/cpuinfo', 'latin1'));

/** Runs one program of test/hosts, which has to reach its end. */
function runProgram(project, file, { command, env, backend = 'native' } = thisNode()) {
  const output = run(project, [...command, file], env);
  assert.match(output, new RegExp(`^The main job is done, on ${backend} `, 'm'));
  if (process.platform === 'linux' && hasAvx2()) assert.doesNotMatch(output, /scalar/);
}

function runCommand(project, { command, env }) {
  fs.writeFileSync(path.join(project, 'in.txt'), Buffer.from('93fa967b8cea0a', 'hex'));
  fs.rmSync(path.join(project, 'out.txt'), { force: true });
  run(project, [...command, 'convert', '-f', 'shift_jis', '-o', 'out.txt', 'in.txt'], env);
  assert.equal(fs.readFileSync(path.join(project, 'out.txt'), 'utf8'), '日本語\n');
}

/** Through `require`, `import`, worker threads and the command. */
function doMainJob(project, runtime = thisNode()) {
  for (const file of ['require.cjs', 'import.mjs', 'workers.cjs']) runProgram(project, file, runtime);
  runCommand(project, { ...runtime, command: [...runtime.command, 'node_modules/ucodec/dist/ucodec.js'] });
}

function checkTypes(project, names) {
  const source = fs.readFileSync(path.join(project, 'types.ts'), 'utf8');
  const files = names.flatMap((name) => [`${name}.cts`, `${name}.mts`]);
  for (const file of files) {
    fs.writeFileSync(path.join(project, file), source.replaceAll("'ucodec'", `'${path.parse(file).name}'`));
  }
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    '--lib',
    'es2022',
    '--types',
    'node',
  ];
  const typeRoots = ['--typeRoots', path.join(root, 'node_modules/@types')];
  run(project, [process.execPath, require.resolve('typescript/bin/tsc'), ...flags, ...typeRoots, ...files]);
}

/** All that an install promises: the main job, the linked command and the types. */
function checkInstall(project, runtime = thisNode()) {
  doMainJob(project, runtime);
  runCommand(project, { command: ['node_modules/.bin/ucodec'] });
  checkTypes(project, ['ucodec']);
}

module.exports = { runProgram, doMainJob, checkTypes, checkInstall };
