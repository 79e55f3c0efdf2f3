// Writes a CSV that Excel opens correctly on a double click: `node examples/excel-csv.js > customers.csv`.
// Without a BOM, Excel reads the file in the system's legacy code page.
const { Readable } = require('node:stream');
const { encodeStream } = require('ucodec');

const rows = [
  ['name', 'city'],
  ['Zoë "Z" Müller', 'Köln'],
  ['山田 花子', '大阪'],
];

const quoted = (field) => `"${field.replaceAll('"', '""')}"`;

Readable.from(rows.map((row) => `${row.map(quoted).join(',')}\r\n`))
  .pipe(encodeStream('utf-8', { addBOM: true, fatal: true }))
  .pipe(process.stdout);
