// Where the prebuilds go, and where what they are made from is kept between runs.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '../..');
const prebuilds = path.join(root, 'prebuilds');
const cache = path.join(root, '.cache');

/** Returns `.cache/<name>`, which `fill` makes if it is not there. An interrupted `fill` leaves nothing of that name. */
function cachedFolder(name, fill) {
  const folder = path.join(cache, name);
  if (fs.existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  fs.rmSync(partial, { recursive: true, force: true });
  fs.mkdirSync(partial, { recursive: true });
  fill(partial);
  fs.renameSync(partial, folder);
  return folder;
}

module.exports = { root, prebuilds, cache, cachedFolder };
