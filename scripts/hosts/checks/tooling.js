// The prebuilt package under test runners, bundlers and package linters.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const esbuild = require('esbuild');
const { run, scratch } = require('../command');
const { runJest } = require('../jest');
const { runProgram } = require('../main-job');
const { sharedProject, tarball } = require('../project');
const { tool, toolCommand } = require('../tools');

const DELIBERATE_LINT = [
  // A bundled `require` has to give iconv-lite's writable object. Under `browser.require`, Jest's jsdom would get it too.
  'EXPORTS_MODULE_SHOULD_BE_ESM browser.module',
  // The ES builds have the names and the default export that CommonJS types give.
  'EXPORTS_TYPES_INVALID_FORMAT types',
];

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

  async publint() {
    const { publint } = await import(pathToFileURL(path.join(tool('publint', '0.3.25'), 'src/index-node.js')).href);
    const pack = { tarball: new Uint8Array(fs.readFileSync(tarball())).buffer };
    const { messages } = await publint({ pack, level: 'warning', strict: true });
    const found = new Set(messages.map(({ code, path: place }) => `${code} ${place.slice(2).join('.')}`));
    assert.deepEqual([...found].sort(), DELIBERATE_LINT);
  },

  attw: () =>
    void run(scratch, [...toolCommand('@arethetypeswrong/cli', '0.18.5', 'attw'), '--no-definitely-typed', tarball()]),
};
