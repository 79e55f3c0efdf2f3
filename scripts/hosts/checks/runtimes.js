// The prebuilt package on each runtime.
const { root } = require('../../prebuild/folders');
const { run } = require('../command');
const { runConformance } = require('../jest');
const { doMainJob } = require('../main-job');
const { sharedProject } = require('../project');
const { NODE_VERSIONS, arm64Node, bun, deno, node, windowsNode } = require('../runtimes');

// Emulation is slow, so it takes real text through every kernel, and one charset of each kind through the other tests.
const EMULATED = ['--runInBand', '--testNamePattern=^(UCODEC_KERNEL=|(windows-1251|shift_jis|utf-16be|scsu) )'];

function conform(runtime, flags) {
  doMainJob(sharedProject(), runtime);
  return runConformance(sharedProject(), flags, runtime);
}

/** The tests of the commands and of 'ucodec/files' run in the checkout, which has the same prebuilds. */
function workOnFiles({ command, env }) {
  const flags = ['--runInBand', '--no-watchman', 'test/cli', 'test/files', '--selectProjects', 'native'];
  return /^Tests: +(.*)/m.exec(run(root, [...command, 'node_modules/jest/bin/jest.js', ...flags], env))?.[1];
}

module.exports = {
  ...Object.fromEntries(Object.keys(NODE_VERSIONS).map((major) => [`node-${major}`, () => conform(node(major))])),
  bun: () => doMainJob(sharedProject(), bun()),
  deno: () => doMainJob(sharedProject(), deno()),
  arm64: () => conform(arm64Node(), EMULATED),
  windows: async () => conform(await windowsNode(), ['--runInBand']),
  'windows-files': async () => workOnFiles(await windowsNode()),
};
