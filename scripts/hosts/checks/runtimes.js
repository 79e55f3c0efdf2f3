// The prebuilt package on each runtime.
const { runConformance } = require('../jest');
const { doMainJob } = require('../main-job');
const { sharedProject } = require('../project');
const { NODE_VERSIONS, arm64Node, bun, deno, node, windowsNode } = require('../runtimes');

// Emulation is some twenty times slower, so it takes one charset of each kind that has kernels, and one of ICU's.
const EMULATED = ['--runInBand', '--testNamePattern=^(windows-1251|shift_jis|utf-8|utf-16be|iso-2022-jp|scsu) '];

function conform(runtime, flags) {
  doMainJob(sharedProject(), runtime);
  return runConformance(sharedProject(), flags, runtime);
}

module.exports = {
  ...Object.fromEntries(Object.keys(NODE_VERSIONS).map((major) => [`node-${major}`, () => conform(node(major))])),
  bun: () => doMainJob(sharedProject(), bun()),
  deno: () => doMainJob(sharedProject(), deno()),
  arm64: () => conform(arm64Node(), EMULATED),
  windows: () => conform(windowsNode(), ['--runInBand']),
};
