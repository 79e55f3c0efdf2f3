// The prebuilt package under test runners, bundlers and package linters.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { run, scratch } = require('../command');
const { runJest } = require('../jest');
const { runProgram } = require('../main-job');
const { sharedProject, tarball } = require('../project');
const { tool, toolCommand } = require('../tools');

const underJest = (testEnvironment) => runJest(sharedProject(), { testEnvironment, testRegex: 'under-jest\\.cjs$' });

function bundle(outfile, external) {
  esbuild.buildSync({
    entryPoints: [path.join(sharedProject(), 'require.cjs')],
    bundle: true,
    platform: 'node',
    outfile,
    external,
  });
}

module.exports = {
  'jest-node': () => underJest('node'),

  'jest-jsdom': () => underJest(tool('jest-environment-jsdom', '30.5.2')),

  'esbuild-external'() {
    bundle(path.join(sharedProject(), 'out/app.js'), ['ucodec']);
    runProgram(sharedProject(), 'out/app.js');
  },

  // With the prebuilds beside it, a bundle runs on the addon.
  'esbuild-inlined'() {
    const folder = fs.mkdtempSync(path.join(scratch, 'bundle-'));
    bundle(path.join(folder, 'app.js'), []);
    fs.cpSync(path.join(sharedProject(), 'node_modules/ucodec/prebuilds'), path.join(folder, 'prebuilds'), {
      recursive: true,
    });
    runProgram(folder, 'app.js');
  },

  publint: () => void run(scratch, [...toolCommand('publint', '0.3.25'), 'run', '--strict', tarball()]),

  attw: () =>
    void run(scratch, [...toolCommand('@arethetypeswrong/cli', '0.18.5', 'attw'), '--no-definitely-typed', tarball()]),
};
