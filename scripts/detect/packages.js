// Fetches Debian packages with apt-get and unpacks the files that hold text. Nothing is installed.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const cache = path.join(__dirname, '../../.cache/detect');

/** Returns the package's version and the paths of its files that match `pattern`, a wildcard of tar's. */
function unpack(name, pattern) {
  const folder = path.join(cache, name);
  const stamp = path.join(folder, 'version');
  if (!fs.existsSync(stamp)) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    const run = (command, ...words) => execFileSync(command, words, { cwd: folder, encoding: 'utf8' });
    run('apt-get', 'download', '-qq', '-o', 'APT::Sandbox::User=root', name);
    const [archive] = fs.readdirSync(folder);
    run('sh', '-c', 'dpkg-deb --fsys-tarfile "$0" | tar -x --wildcards "$1"', archive, pattern);
    const version = run('dpkg-deb', '--field', archive, 'Version').trim();
    fs.rmSync(path.join(folder, archive));
    fs.writeFileSync(stamp, version);
  }
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  return { version: fs.readFileSync(stamp, 'utf8'), files: files.filter((file) => file !== stamp).sort() };
}

module.exports = { unpack };
