// Runs the checkout's Jest in a project, against the ucodec that is installed there.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../prebuild/folders');
const { run } = require('./command');
const { thisNode } = require('./runtimes');

function runJest(project, settings, flags = [], { command, env } = thisNode()) {
  const config = { transform: {}, watchman: false, testTimeout: 600_000, ...settings };
  fs.writeFileSync(path.join(project, 'jest.config.json'), JSON.stringify(config));
  const results = path.join(project, 'results.json');
  fs.rmSync(results, { force: true });
  const jest = path.join(root, 'node_modules/jest/bin/jest.js');
  run(project, [...command, jest, '--json', '--outputFile=results.json', ...flags], env);
  const { numPassedTests } = JSON.parse(fs.readFileSync(results, 'utf8'));
  assert.ok(numPassedTests > 0, 'No test ran.');
  return `${numPassedTests} tests`;
}

/** The tests' own packages are linked below test/, where the installed ucodec cannot lean on them. */
function runConformance(project, flags = ['--maxWorkers=100%'], runtime = thisNode()) {
  const tests = path.join(project, 'test');
  if (!fs.existsSync(tests)) {
    for (const name of ['conformance', 'support']) {
      fs.cpSync(path.join(root, 'test', name), path.join(tests, name), { recursive: true });
    }
    fs.symlinkSync(path.join(root, 'node_modules'), path.join(tests, 'node_modules'));
  }
  return runJest(project, { roots: ['<rootDir>/test/conformance'], testRegex: '\\.test\\.js$' }, flags, runtime);
}

module.exports = { runJest, runConformance };
