// The Encoding Standard.
const { cached } = require('../readers/cache');
const { web, webNames } = require('../oracles/packages');
const { readSets } = require('../readers/read-iso-2022');
const { readTable } = require('../readers/read-table');

const UNICODE_FORMS = {
  'utf-8': 'utf-8 bom-aware',
  'utf-16le': 'utf-16 bom-aware',
  'utf-16be': 'utf-16 big-endian bom-aware',
};

const webTable = (name) => cached(`web ${name}`, () => readTable(web(name)));
const webJis0208 = () => cached('web jis0208', () => readSets(web('iso-2022-jp'), ['$B']));

function addEncoding(catalogue, name) {
  const title = `${name} (web)`;
  if (UNICODE_FORMS[name]) return catalogue.addEngine(name, UNICODE_FORMS[name]);
  if (name === 'iso-2022-jp') return catalogue.addSets(title, 'iso-2022-jp', webJis0208());
  return catalogue.addTable(title, webTable(name));
}

function webRows(catalogue) {
  return webNames()
    .filter(([name]) => name !== 'replacement')
    .map((names) => ({ names, charset: addEncoding(catalogue, names[0]) }));
}

module.exports = { webRows, webTable, webJis0208 };
