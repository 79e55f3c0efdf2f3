// Copies the licence of everything that is linked into a binary, from the very sources that it was built from.
const fs = require('node:fs');
const path = require('node:path');
const { icuSource } = require('./icu-source');

/** Copies ICU's licence, and `others`, which are files by name. */
function copyLicences(parent, others) {
  const folder = path.join(parent, 'licences');
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, file] of Object.entries({ icu: icuSource().licence, ...others })) {
    fs.copyFileSync(file, path.join(folder, `${name}.txt`));
  }
}

module.exports = { copyLicences };
