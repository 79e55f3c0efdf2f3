// The installs that compile, against the system's ICU. With ccache installed, what has not changed is compiled once.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { cache, root } = require('../../prebuild/folders');
const { runConformance } = require('../jest');
const { checkInstall } = require('../main-job');
const { npmProject, tarballWithoutPrebuilds, wasCompiled } = require('../project');

function compiledProject(spec) {
  const ccache = { CXX: `ccache ${process.env.CXX ?? 'c++'}`, CCACHE_DIR: path.join(cache, 'hosts/ccache') };
  const project = npmProject([spec], spawnSync('ccache', ['--version']).status === 0 ? ccache : {});
  assert.ok(wasCompiled(project), 'The install did not compile.');
  checkInstall(project);
  return project;
}

module.exports = {
  'source-tarball': () => void compiledProject(tarballWithoutPrebuilds()),

  // This installs the last commit, not the working tree.
  'git-url'() {
    return runConformance(compiledProject(`git+${pathToFileURL(root)}`));
  },
};
