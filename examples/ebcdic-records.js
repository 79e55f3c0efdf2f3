// Writes and reads a mainframe's fixed-width records in mixed EBCDIC, where kanji stand between two shift bytes.
const { decodeRecords, encodeRecords } = require('ucodec');

const CHARSET = 'ibm-939';
const LAYOUT = {
  length: 18,
  fields: [
    { offset: 0, length: 6 },
    { offset: 6, length: 12 },
  ],
  pad: ' ',
  fatal: true,
};

const branches = [
  ['A17', '大阪中央支店'],
  ['B2', 'TOKYO'],
];

// A name that is too long is cut between characters, and still gets its closing shift.
const file = encodeRecords(branches, CHARSET, { ...LAYOUT, overflow: 'truncate' });
console.log(file.toString('hex', 0, LAYOUT.length));
console.log(decodeRecords(file, CHARSET, LAYOUT));
