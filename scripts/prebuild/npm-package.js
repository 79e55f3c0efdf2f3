// Unpacks one npm package into the cache, without its dependencies and without running its scripts.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { cachedFolder } = require('./folders');

/** `spec` is `name@version`. What goes into a release is also held to an `integrity`, in npm's form. */
function npmPackage(spec, integrity) {
  return cachedFolder(`packages/${spec.replace('/', '+')}`, (folder) => {
    console.error(`fetching ${spec}`);
    execFileSync('npm', ['pack', spec, '--loglevel=error', '--pack-destination', folder], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const archive = path.join(folder, fs.readdirSync(folder)[0]);
    const found = `sha512-${createHash('sha512').update(fs.readFileSync(archive)).digest('base64')}`;
    if (integrity && found !== integrity) throw new Error(`${spec} has the hash ${found}, not ${integrity}`);
    execFileSync('tar', ['-xzf', archive, '--strip-components=1', '--no-same-owner', '-C', folder]);
    fs.rmSync(archive);
  });
}

module.exports = { npmPackage };
