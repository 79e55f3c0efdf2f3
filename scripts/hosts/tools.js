// Tools that only these checks need, installed into the cache rather than as devDependencies.
const fs = require('node:fs');
const path = require('node:path');
const { cachedFolder } = require('../prebuild/folders');
const { run } = require('./command');

/** Returns the folder of the package `name`, installed with its dependencies. */
function tool(name, version) {
  const project = cachedFolder(`hosts/${name.replace('/', '+')}@${version}`, (folder) => {
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    run(folder, ['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', `${name}@${version}`]);
  });
  return path.join(project, 'node_modules', name);
}

/** Returns the command that starts one of a tool's programs. */
function toolCommand(name, version, program = name) {
  const folder = tool(name, version);
  return [process.execPath, path.join(folder, require(path.join(folder, 'package.json')).bin[program])];
}

module.exports = { tool, toolCommand };
