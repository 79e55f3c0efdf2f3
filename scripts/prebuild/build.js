// Fills prebuilds/, for every target or for those named: node scripts/prebuild/build.js [TARGET...]
//
// npm runs a script called `prebuild` before each `npm run build`. So package.json leaves that one empty and starts
// this file from `postprebuild`, which only `npm run prebuild` reaches.
require('tsx/cjs');
const fs = require('node:fs');
const path = require('node:path');
const { buildAddon, dataFile } = require('./compile');
const { prebuilds } = require('./folders');
const { copyLicences } = require('./licences');
const { TARGETS, findTarget } = require('./targets');

async function main(names) {
  const targets = names.length > 0 ? names.map(findTarget) : TARGETS;
  const { name, bytes } = dataFile();
  fs.mkdirSync(prebuilds, { recursive: true });
  // A running program may have the old file mapped.
  fs.rmSync(path.join(prebuilds, name), { force: true });
  fs.writeFileSync(path.join(prebuilds, name), bytes);
  copyLicences(prebuilds);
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
