const fs = require('node:fs');

// The tests are plain JavaScript against the built package, so there is nothing to transform.
const common = { roots: ['<rootDir>/test'], transform: {} };

const native = { ...common, displayName: 'native', testMatch: ['**/*.test.js', '!**/*.wasm.test.js'] };

// What reaches the core runs on both back ends. `npm test` says so where it cannot build this one.
const wasm = {
  ...common,
  displayName: 'wasm',
  testMatch: [
    '**/test/{codec,conformance,documents,records,repair,web}/**/*.test.js',
    '**/test/charsets/{dicom,dvb,added-tables,systems,names}.test.js',
    '**/test/detect/{decode-auto*,sniff-html}.test.js',
    '**/test/files/{access,rename}.test.js',
    '**/*.wasm.test.js',
  ],
  setupFiles: ['<rootDir>/test/support/force-wasm.js'],
};

module.exports = {
  projects: fs.existsSync(`${__dirname}/dist/wasm`) ? [native, wasm] : [native],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
