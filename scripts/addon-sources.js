// Prints the addon's C++ files, for binding.gyp. It runs on users' machines, so it is plain JavaScript.
const fs = require('node:fs');
const path = require('node:path');

const files = fs.readdirSync(path.join(__dirname, '../src-native'), { recursive: true });
const sources = files
  .map((file) => `src-native/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => file.endsWith('.cc'));
console.log(
  sources
    .filter((file) => !file.startsWith('src-native/wasm/'))
    .sort()
    .join('\n'),
);
