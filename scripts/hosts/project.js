// A user's project: the programs of test/hosts, and ucodec installed beside them.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../prebuild/folders');
const { run, scratch } = require('./command');

function once(make) {
  let value;
  return () => (value ??= make());
}

const tarball = once(() => {
  run(root, ['npm', 'pack', '--pack-destination', scratch]);
  return path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
});

const tarballWithoutPrebuilds = once(() => {
  const folder = fs.mkdtempSync(path.join(scratch, 'source-'));
  run(folder, ['tar', '-xzf', tarball(), '--exclude=package/prebuilds/*/*']);
  run(folder, ['tar', '-czf', 'source.tgz', 'package']);
  return path.join(folder, 'source.tgz');
});

function emptyProject() {
  const folder = fs.mkdtempSync(path.join(scratch, 'project-'));
  fs.cpSync(path.join(root, 'test/hosts'), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

function npmProject(words, env) {
  const folder = emptyProject();
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...words], env);
  return folder;
}

const wasCompiled = (project, name = 'ucodec') => fs.existsSync(path.join(project, 'node_modules', name, 'build'));

/** The tarball after a plain `npm install`. Checks share it, and leave its package as it is. */
const sharedProject = once(() => {
  const project = npmProject([tarball()]);
  assert.ok(!wasCompiled(project), 'The install found no prebuild that loads, and compiled.');
  return project;
});

module.exports = { tarball, tarballWithoutPrebuilds, emptyProject, npmProject, sharedProject, wasCompiled };
