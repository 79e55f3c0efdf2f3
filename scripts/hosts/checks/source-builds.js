// The installs that compile, against the system's ICU. With ccache installed, what has not changed is compiled once.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { cache, root } = require('../../prebuild/folders');
const { run, scratch } = require('../command');
const { runConformance } = require('../jest');
const { checkInstall } = require('../main-job');
const { npmProject, tarball, wasCompiled } = require('../project');

function compiledProject(spec) {
  const ccache = { CXX: `ccache ${process.env.CXX ?? 'c++'}`, CCACHE_DIR: path.join(cache, 'hosts/ccache') };
  const project = npmProject([spec], spawnSync('ccache', ['--version']).status === 0 ? ccache : {});
  assert.ok(wasCompiled(project), 'The install did not compile.');
  checkInstall(project);
  return project;
}

module.exports = {
  'source-tarball'() {
    const folder = fs.mkdtempSync(path.join(scratch, 'source-'));
    run(folder, ['tar', '-xzf', tarball(), '--exclude=package/prebuilds']);
    run(folder, ['tar', '-czf', 'source.tgz', 'package']);
    compiledProject(path.join(folder, 'source.tgz'));
  },

  // This installs the last commit, not the working tree.
  'git-url': () => runConformance(compiledProject(`git+${pathToFileURL(root)}`)),
};
