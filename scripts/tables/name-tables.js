// Lays the peers' names over each other, to give each dialect its table. Where two claim a name, the first wins.
const { addCp50221 } = require('./dialects/own');
const { adoptSystems } = require('./dialects/systems');

const looseKey = (name) => name.toLowerCase().replace(/[^a-z0-9]/g, '');
const exactKey = (name) => name.toLowerCase();

class NameTable {
  /** Rows of `{ names, charset }`. The first name is the one that the charset is reported by. */
  rows = [];
  #owners = new Map();
  #key;

  constructor(key) {
    this.#key = key;
  }

  find(name) {
    return this.#owners.get(this.#key(name));
  }

  /** Adds the names that are still free, to the row that `joins` gives or else to a new one. */
  add(rows, joins = /** @type {(names: string[], charset: number) => unknown} */ (() => undefined)) {
    for (const { names, charset } of rows) {
      const row = joins(names, charset) ?? { names: [], charset };
      for (const name of names) {
        if (this.find(name)) continue;
        if (row.names.push(name) === 1) this.rows.push(row);
        this.#owners.set(this.#key(name), row);
      }
    }
    return this;
  }

  /** For `add`: the row that already has one of these names for this very charset. */
  sameCharset = (names, charset) => names.map((name) => this.find(name)).find((row) => row?.charset === charset);

  /** For `add`: the row that already has the main name, whatever it means there. */
  sameName = ([name]) => this.find(name);
}

const converterNames = (icu) =>
  icu.filter(({ charset }) => charset !== undefined).map(({ names, charset }) => ({ names: [names[0]], charset }));

function defaultTable({ lite, own, web, glibc, libiconv, icu, further, marc }) {
  const table = new NameTable(looseKey).add(lite).add(own);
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
  return table.add(glibc, sameForm).add(libiconv, sameForm).add(icu, table.sameName).add(further).add(marc);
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

module.exports = { NameTable, nameTables };
