// Fails if a C++ file includes from a folder above its own, or includes Node-API outside addon/.
const fs = require('node:fs');
const path = require('node:path');

const LAYERS = ['addon', 'wasm', 'calls', 'repair', 'detect', 'codec', 'charsets', 'kernels'];
const root = path.join(__dirname, '../src-native');

const layerOf = (file) => LAYERS.indexOf(/^(napi|node_api)\.h$/.test(file) ? 'addon' : file.split(/[/\\]/)[0]);

for (const file of fs.readdirSync(root, { recursive: true }).filter((name) => /\.(h|cc)$/.test(name))) {
  for (const [, included] of fs.readFileSync(path.join(root, file), 'utf8').matchAll(/^#include ["<](.*)[">]/gm)) {
    if (layerOf(included) < 0 || layerOf(included) >= layerOf(file)) continue;
    console.error(`src-native/${file} may not include ${included}: see docs/architecture.md for the layers.`);
    process.exitCode = 1;
  }
}
