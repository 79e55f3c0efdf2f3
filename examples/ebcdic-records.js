// Writes and reads a mainframe's fixed-width records in mixed EBCDIC, where kanji stand between two shift bytes.
const { decode, encodeFixed } = require('ucodec');

const CHARSET = 'ibm-939';
const WIDTHS = { id: 6, name: 12 };

// A name that is too long is cut between characters, and still gets its closing shift.
const FIELD = { pad: ' ', overflow: 'truncate', fatal: true };

function writeRecord(values) {
  return Buffer.concat(
    Object.entries(WIDTHS).map(([field, width]) => encodeFixed(values[field], CHARSET, width, FIELD)),
  );
}

function readRecord(record) {
  let end = 0;
  const read = (width) => decode(record.subarray(end, (end += width)), CHARSET, { fatal: true }).trimEnd();
  return Object.fromEntries(Object.entries(WIDTHS).map(([field, width]) => [field, read(width)]));
}

const record = writeRecord({ id: 'A17', name: '大阪中央支店' });
console.log(record.toString('hex'));
console.log(readRecord(record));
