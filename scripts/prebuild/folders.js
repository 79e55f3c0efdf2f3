// Where the prebuilds go, and where what they are made from is kept between runs.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '../..');
const native = path.join(root, 'src-native');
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

/** A hash of the names and contents of all files in these folders of the project. */
function hashOfFolders(folders) {
  const hash = createHash('sha256');
  for (const folder of folders) {
    for (const name of fs.readdirSync(path.join(root, folder), { recursive: true }).sort()) {
      const file = path.join(root, folder, name);
      if (fs.statSync(file).isFile()) hash.update(name).update(fs.readFileSync(file));
    }
  }
  return hash.digest('hex');
}

/** Runs `work`, unless the file `stamp` says that it last succeeded with this `recipe`. It has to make the stamp's folder. */
async function unlessDone(stamp, recipe, work) {
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === recipe) return;
  fs.rmSync(stamp, { force: true });
  await work();
  if (fs.existsSync(path.dirname(stamp))) fs.writeFileSync(stamp, recipe);
}

module.exports = { root, native, prebuilds, cache, cachedFolder, hashOfFolders, unlessDone };
