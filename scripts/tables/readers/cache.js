// Reading every table off the oracles takes minutes. With --cached, what an earlier run read is used again.
const fs = require('node:fs');
const path = require('node:path');
const v8 = require('node:v8');

const folder = path.join(__dirname, '../../../.cache/tables');

function cached(key, read) {
  const file = path.join(folder, encodeURIComponent(key));
  if (process.argv.includes('--cached') && fs.existsSync(file)) return v8.deserialize(fs.readFileSync(file));
  const value = read();
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, v8.serialize(value));
  return value;
}

module.exports = { cached };
