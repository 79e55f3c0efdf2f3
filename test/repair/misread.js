const iconv = require('iconv-lite');

/** As Windows reads: a byte that the code page lacks is the character of that value. */
function misread(text, was, readAs) {
  const show = (byte) => iconv.decode(Buffer.of(byte), readAs).replace('\ufffd', String.fromCharCode(byte));
  return Array.from(iconv.encode(text, was), show).join('');
}

module.exports = { misread };
