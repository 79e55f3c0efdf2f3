// Reads the subject of an ISO-2022-JP mail, and writes a reply's body.
const { decode, encode } = require('ucodec');

// Mailers split a subject anywhere, even inside a character, so the bytes of its words are joined before decoding.
function subjectOf(header) {
  const words = [...header.matchAll(/=\?([^?]+)\?B\?([^?]*)\?=/gi)];
  return decode(Buffer.concat(words.map(([, , base64]) => Buffer.from(base64, 'base64'))), words[0][1]);
}

console.log(subjectOf('=?ISO-2022-JP?B?GyRCMnE1RBsoQg==?=\r\n =?ISO-2022-JP?B?GyRCO3FOQRsoQg==?='));
console.log(encode('9時〜5時', 'iso-2022-jp', { fatal: true }).toString('base64'));
