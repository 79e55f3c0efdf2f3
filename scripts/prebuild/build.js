// Fills prebuilds/, for every target or for those named: npm run build:prebuilds [-- TARGET...]
require('tsx/cjs');
const fs = require('node:fs');
const path = require('node:path');
const { writeDataFile } = require('../data-file/write.ts');
const { buildAddon } = require('./compile');
const { prebuilds } = require('./folders');
const { copyLicences } = require('./licences');
const { nodeApi } = require('./node-api');
const { TARGETS, findTarget } = require('./targets');
const { zigLicences } = require('./zig-install');

async function main(names) {
  const targets = names.length > 0 ? names.map(findTarget) : TARGETS;
  copyLicences(prebuilds, { ...zigLicences(), ...nodeApi().licences });
  await writeDataFile();
  for (const target of targets) {
    const started = Date.now();
    const output = path.join(prebuilds, target.file);
    await buildAddon(target, output);
    const megabytes = (fs.statSync(output).size / 1e6).toFixed(1);
    console.log(`prebuilds/${target.file}: ${megabytes} MB, ${Math.round((Date.now() - started) / 1000)} s`);
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exit(1);
});
