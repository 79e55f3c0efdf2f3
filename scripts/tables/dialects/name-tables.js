// Lays the peers' names over each other, to give each dialect its table. Where two claim a name, the first wins.
const { exactKey, looseKey, NameTable } = require('../catalogue/name-table');
const { addCp50221 } = require('./extras');
const { adoptSystems } = require('./systems');

const converterNames = (icu) =>
  icu.filter(({ charset }) => charset !== undefined).map(({ names, charset }) => ({ names: [names[0]], charset }));

function defaultTable({ lite, overriding, web, glibc, libiconv, icu, konwert, utf8Variants, marc }) {
  const table = new NameTable(looseKey).add(lite).add(overriding);
  // The standard reads ASCII, Latin-1 and Latin-5 as Windows pages. Their labels keep to the plain sets here.
  const webLabels = web.flatMap(({ names, charset }) => names.map((label) => ({ names: [label], charset, of: names })));
  for (const { of: labels, ...row } of webLabels) {
    const isMultiByte = /^(utf|big5|euc|gb|shift|iso-2022)/.test(labels[0]);
    table.add([row], () => (isMultiByte ? table.find(labels[0]) : table.sameCharset(labels, row.charset)));
  }
  table.add(converterNames(icu));
  // A further name for a Unicode form means the form as this dialect has it, with its handling of the BOM.
  const sameForm = (names, charset) =>
    (/^UTF/.test(names[0]) && table.sameName(names)) || table.sameCharset(names, charset);
  return table
    .add(glibc, sameForm)
    .add(libiconv, sameForm)
    .add(icu, table.sameName)
    .add([...konwert, ...utf8Variants, ...marc]);
}

function widened(catalogue, table, { mysql }) {
  table.find('cp50221').charset = addCp50221(catalogue);
  adoptSystems(catalogue, table, mysql);
  return table;
}

function nameTables(catalogue, rows) {
  const { web, glibc, libiconv, icu } = rows;
  const gnu = new NameTable(exactKey).add(glibc);
  return {
    web: new NameTable(exactKey).add(web).rows,
    default: widened(catalogue, defaultTable(rows), rows).rows,
    gnu: gnu.add(libiconv, gnu.sameCharset).add(converterNames(icu)).add(rows.lite.filter(isCesu)).rows,
    libiconv: new NameTable(exactKey).add(libiconv).rows,
    windows: new NameTable(looseKey).add(rows.windows).rows,
    mysql: new NameTable(exactKey).add(rows.mysql).rows,
    icu: new NameTable(exactKey).add(rows.stockIcu).rows,
  };
}

const isCesu = ({ names }) => names[0] === 'cesu-8';

module.exports = { nameTables };
