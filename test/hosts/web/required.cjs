// As a package that depends on iconv-lite would.
module.exports = require('ucodec');
