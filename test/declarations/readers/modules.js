const { internal } = require('../../support/internals');

module.exports = internal('../test/declarations/readers/bundle-entry.js');
