// Each way to install the prebuilt package.
const assert = require('node:assert/strict');
const path = require('node:path');
const { run, scratch } = require('../command');
const { checkInstall, checkTypes, doMainJob, runProgram } = require('../main-job');
const { emptyProject, npmProject, sharedProject, tarball, wasCompiled } = require('../project');
const { toolCommand } = require('../tools');

module.exports = {
  tarball: () => checkInstall(sharedProject()),

  'ignore-scripts': () => doMainJob(npmProject(['--ignore-scripts', tarball()])),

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
