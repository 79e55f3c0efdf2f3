// Node-API's headers, pinned so that a prebuild does not depend on the Node that made it.
const fs = require('node:fs');
const path = require('node:path');
const { cachedFolder } = require('./folders');
const { npmPackage } = require('./npm-package');

const VERSION = '1.9.0';
const INTEGRITY = 'sha512-2oNILP4jXwRB4ywnYKjVk1YyJ96n2D4EOVJO6S3oYZ5PtbJrw3Yt9TpAuX3nBLMuzn74rnfGQrv13pS9vC+YiA==';

function nodeApi() {
  const headers = npmPackage(`node-api-headers@${VERSION}`, INTEGRITY);
  const wrapper = path.dirname(require.resolve('node-addon-api'));
  const generated = cachedFolder(`prebuild/node-api-${VERSION}`, (folder) => {
    const names = Object.values(require(headers).symbols.v8).flat();
    fs.writeFileSync(path.join(folder, 'node_api_functions.inc'), names.map((name) => `FUNCTION(${name})\n`).join(''));
  });
  return {
    flags: ['-DBUILDING_NODE_EXTENSION', `-I${headers}/include`, `-I${wrapper}`, `-I${generated}`],
    licences: { 'node-api-headers': path.join(headers, 'LICENSE'), 'node-addon-api': path.join(wrapper, 'LICENSE.md') },
  };
}

module.exports = { nodeApi };
