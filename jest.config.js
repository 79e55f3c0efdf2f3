// The tests are plain JavaScript against the built package, so there is nothing to transform.
module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  transform: {},
  maxWorkers: '100%',
  testTimeout: 120_000,
};
