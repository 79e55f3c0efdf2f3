// Each way to install the prebuilt package.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { run, scratch } = require('../command');
const { checkInstall, checkTypes, doMainJob, runProgram } = require('../main-job');
const { emptyProject, npmProject, sharedProject, tarball, wasCompiled } = require('../project');
const { toolCommand } = require('../tools');

module.exports = {
  tarball: () => checkInstall(sharedProject()),

  'ignore-scripts': () => doMainJob(npmProject(['--ignore-scripts', tarball()])),

  // With their names swapped, the first prebuild that is tried is the wrong one, as when the libc is misjudged.
  'other-libc'() {
    const project = npmProject(['--ignore-scripts', tarball()]);
    const named = (tag) => path.join(project, `node_modules/ucodec/prebuilds/linux-x64/ucodec.${tag}.node`);
    for (const [from, to] of [
      ['glibc', 'moved'],
      ['musl', 'glibc'],
      ['moved', 'musl'],
    ])
      fs.renameSync(named(from), named(to));
    runProgram(project, 'require.cjs');
  },

  aliases() {
    const names = ['iconv-lite', 'iconv'];
    const project = npmProject(names.map((name) => `${name}@file:${tarball()}`));
    assert.ok(!names.some((name) => wasCompiled(project, name)), 'The install compiled.');
    runProgram(project, 'aliases.mjs');
    checkTypes(project, names);
  },

  pnpm() {
    const project = emptyProject();
    run(project, [...toolCommand('pnpm', '10.34.10'), 'add', '--store-dir', path.join(scratch, 'store'), tarball()], {
      CI: 'true',
    });
    checkInstall(project);
  },
};
