// Builds the catalogue, the name tables and the transliteration rules by asking each peer what every code and character
// converts to. It needs Debian 12's glibc, locales, libicu-dev, icu-devtools, python3, openjdk-17-jdk-headless,
// mariadb-server-core and yaz, and DOTNET_ROOT set to .NET 10's SDK. It fetches konwert's tables with apt-get.
const { Catalogue } = require('./catalogue/catalogue');
const { nameEntries, nativeFile, recordEntries, recordEntry } = require('./catalogue/generated-files');
const { konwertRows, overridingRows, utf8VariantRows } = require('./dialects/extras');
const { glibcRows, libiconvRows } = require('./dialects/gnu');
const { icuRows, stockIcuRows } = require('./dialects/icu');
const { liteRows } = require('./dialects/lite');
const { marcRows } = require('./dialects/marc');
const { mysqlRows } = require('./dialects/mysql');
const { nameTables } = require('./dialects/name-tables');
const { webRows } = require('./dialects/web');
const { windowsRows } = require('./dialects/windows');
const { cached } = require('./readers/cache');
const { readLanguageRules } = require('./readers/read-language-rules');
const { readForms, readNormalization } = require('./readers/read-normalization');
const { readTransliterations } = require('./readers/read-transliterations');

const PEERS =
  'ICU 72, @exodus/bytes (the Encoding Standard), iconv-lite, glibc 2.36, node-iconv,\n// .NET 10, MariaDB 10.11, Python 3.11, OpenJDK 17, konwert and YAZ 5';

function readRows(catalogue) {
  const rows = {};
  const gnuCharset = (name) => [...rows.glibc, ...rows.libiconv].find(({ names }) => names.includes(name)).charset;
  // A table can only be based on an earlier one, so ICU's come first.
  const sources = {
    icu: icuRows,
    web: webRows,
    lite: liteRows,
    overriding: overridingRows,
    glibc: glibcRows,
    libiconv: libiconvRows,
    konwert: konwertRows,
    utf8Variants: utf8VariantRows,
    marc: marcRows,
    windows: () => windowsRows(catalogue, gnuCharset),
    mysql: mysqlRows,
    stockIcu: stockIcuRows,
  };
  for (const [source, read] of Object.entries(sources)) {
    rows[source] = read(catalogue);
    console.log(`${source}: ${rows[source].length} charsets`);
  }
  return rows;
}

/** @returns {import('./catalogue/generated-files').GeneratedFiles} */
function filesFromPeers() {
  const catalogue = new Catalogue();
  const tables = nameTables(catalogue, readRows(catalogue));
  const transliterations = {
    forms: readForms(catalogue.writable()),
    ...cached('transliteration rules', readTransliterations),
    ...readLanguageRules(),
  };
  return new Map([
    nativeFile('records.txt', `The mappings are those observed in\n// ${PEERS}.`, recordEntries(catalogue.records)),
    nativeFile('names.txt', `The names are those of\n// ${PEERS}.`, nameEntries(tables)),
    nativeFile(
      'transliterations.txt',
      "The rules are those of glibc 2.36's\n// locales, and those observed in node-iconv. The forms are from the Unicode Character Database.",
      recordEntry('transliterations', transliterations),
    ),
    nativeFile(
      'normalization.txt',
      'From the Unicode Character Database, version 14.',
      recordEntry('normalization', readNormalization()),
    ),
  ]);
}

module.exports = { filesFromPeers };
