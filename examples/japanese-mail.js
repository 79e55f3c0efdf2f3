// Reads the subject of an ISO-2022-JP mail, and writes a reply's body: node japanese-mail.js ['Subject: ...']
const libmime = require('libmime');
const { encode } = require('ucodec');

const SAMPLE = 'Subject: =?ISO-2022-JP?B?GyRCMnE1RBsoQg==?=\r\n =?ISO-2022-JP?Q?=1B$B;qNA=1B(B?=';

// A header mixes plain text with words in the B and Q encodings, and may be folded anywhere. libmime knows all of that.
const { value } = libmime.decodeHeader(process.argv[2] ?? SAMPLE);
console.log(libmime.decodeWords(value));

// libmime writes only UTF-8. With `fatal`, a character that the charset lacks is an error, not a question mark.
console.log(encode('9時〜5時', 'iso-2022-jp', { fatal: true }).toString('base64'));
