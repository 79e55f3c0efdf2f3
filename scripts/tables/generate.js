// Regenerates the catalogue, the name tables, the transliteration rules and docs/encodings.md, by asking each peer
// what every code and character converts to. Needs Debian 12's glibc, libicu-dev, icu-devtools, python3,
// openjdk-17-jdk-headless, mariadb-server-core and yaz. It fetches Wine's and konwert's tables with apt-get.
const { cached } = require('./cache');
const { Catalogue } = require('./catalogue');
const { glibcRows, libiconvRows } = require('./dialects/gnu');
const { icuRows, stockIcuRows } = require('./dialects/icu');
const { liteRows, ownRows } = require('./dialects/lite');
const { marcRows } = require('./dialects/marc');
const { mysqlRows } = require('./dialects/mysql');
const { furtherRows } = require('./dialects/own');
const { webRows } = require('./dialects/web');
const { windowsRows } = require('./dialects/windows');
const { nameTables } = require('./name-tables');
const { readForms, readNormalization } = require('./read-normalization');
const { readTransliterations } = require('./read-transliterations');
const { writeDocs } = require('./write-docs');
const { writeNative } = require('./write-native');

// A table can only be based on an earlier one, so ICU's come first.
const PEERS = {
  icu: icuRows,
  web: webRows,
  lite: liteRows,
  own: ownRows,
  glibc: glibcRows,
  libiconv: libiconvRows,
  further: furtherRows,
  marc: marcRows,
  windows: (catalogue) => windowsRows(catalogue, gnuCharset),
  mysql: mysqlRows,
  stockIcu: stockIcuRows,
};

const gnuCharset = (name) => [...rows.glibc, ...rows.libiconv].find(({ names }) => names.includes(name)).charset;

const catalogue = new Catalogue();
const rows = {};
for (const [peer, read] of Object.entries(PEERS)) {
  rows[peer] = read(catalogue);
  console.log(`${peer}: ${rows[peer].length} charsets, ${rows[peer].flatMap(({ names }) => names).length} names`);
}

const result = {
  records: catalogue.records,
  tables: nameTables(catalogue, rows),
  transliterations: { forms: readForms(catalogue.writable()), ...cached('transliterations', readTransliterations) },
  normalization: readNormalization(),
};
writeNative(result);
writeDocs(result);
console.log(`${catalogue.records.length} distinct charsets and graphic sets`);
