// glibc's iconv, and GNU libiconv as node-iconv ships it.
const { cached } = require('../readers/cache');
const { libiconv, libiconvNames } = require('../oracles/packages');
const { glibc, glibcNames } = require('../oracles/system');
const { readSets } = require('../readers/read-iso-2022');
const { readSyllables } = require('../readers/read-syllables');
const { readTable } = require('../readers/read-table');

/** It has a four-byte form that no engine reads. */
const LEFT_OUT = 'DEC-HANYU';

const SIGNED = 'bom-aware reads-bom writes-bom';

const SHARED_ENGINES = {
  'UTF-8': 'utf-8',
  'UTF-16BE': 'utf-16 big-endian',
  'UTF-16LE': 'utf-16',
  'UTF-32BE': 'utf-32 big-endian',
  'UTF-32LE': 'utf-32',
  'UCS-2BE': 'utf-16 bmp-only big-endian',
  'UCS-4LE': 'utf-32',
  WCHAR_T: 'utf-32',
  'UTF-7': 'utf-7',
};

const GLIBC_ENGINES = {
  ...SHARED_ENGINES,
  'UTF-16': `utf-16 ${SIGNED}`,
  'UTF-32': `utf-32 ${SIGNED}`,
  UNICODE: `utf-16 bmp-only ${SIGNED}`,
  'UCS-2': 'utf-16 bmp-only',
  'UCS-4': 'utf-32 big-endian',
  'UTF-7-IMAP': 'utf-7 imap',
};

const LIBICONV_ENGINES = {
  ...SHARED_ENGINES,
  'UTF-16': `utf-16 big-endian ${SIGNED}`,
  'UTF-32': `utf-32 big-endian ${SIGNED}`,
  'UCS-2': 'utf-16 bmp-only big-endian bom-aware reads-bom',
  'UCS-2LE': 'utf-16 bmp-only',
  'UCS-2-INTERNAL': 'utf-16 bmp-only',
  'UCS-2-SWAPPED': 'utf-16 bmp-only big-endian',
  'UCS-4': 'utf-32 big-endian bom-aware reads-bom',
  'UCS-4BE': 'utf-32 big-endian',
  'UCS-4-INTERNAL': 'utf-32',
  'UCS-4-SWAPPED': 'utf-32 big-endian',
  C99: 'escapes',
  JAVA: 'escapes bmp-only',
};

/** The graphic sets, in the encoder's order of preference. */
const ISO_2022 = {
  'ISO-2022-JP': '(J $B $@',
  'ISO-2022-JP-1': '(J $B $(D $@',
  'ISO-2022-JP-2': '(J $B $(D .A .F $A $(C (I $@',
  'ISO-2022-JP-3': '(J $B $(O $(Q $(P (I $@',
  'ISO-2022-JP-MS': '(I $B $(D (J $@',
  'ISO-2022-KR': '$)C',
  'ISO-2022-CN': '$)A $)G $*H',
  'ISO-2022-CN-EXT': '$)A $)E $)G $*H $+I $+J $+K $+L $+M',
};

function iso2022Engine(peer, name) {
  if (peer !== GLIBC) return 'iso-2022';
  return name === 'ISO-2022-KR' ? 'iso-2022 announced' : 'iso-2022 keeps-set';
}

const COMPOSING = /^(CP1255|CP1258|TCVN)/;

const GLIBC = { label: 'glibc', oracle: glibc, names: glibcNames, engines: GLIBC_ENGINES };
const LIBICONV = { label: 'libiconv', oracle: libiconv, names: libiconvNames, engines: LIBICONV_ENGINES };

function tableOf({ label, oracle }, name) {
  return cached(`${label} ${name}`, () => readTable(oracle(name), { composes: COMPOSING.test(name) }));
}

function setsOf({ label, oracle }, name) {
  return cached(`${label} ${name} ${ISO_2022[name]}`, () => readSets(oracle(name), ISO_2022[name].split(' ')));
}

function addCharset(catalogue, peer, name) {
  const title = `${name} (${peer.label})`;
  if (peer.engines[name]) return catalogue.addEngine(title, peer.engines[name]);
  if (name === 'TSCII') return catalogue.addEngine(title, 'tscii', readSyllables(peer.oracle(name)));
  if (name === 'HZ') {
    return catalogue.addSets(title, 'hz', [{ escape: '~{', table: tableOf(peer, 'EUC-CN') }]);
  }
  if (ISO_2022[name]) return catalogue.addSets(title, iso2022Engine(peer, name), setsOf(peer, name));
  return catalogue.addTable(title, tableOf(peer, name));
}

function rowsOf(catalogue, peer) {
  return peer
    .names()
    .filter(([name]) => name !== LEFT_OUT)
    .map((names) => ({ names, charset: addCharset(catalogue, peer, names[0]) }));
}

module.exports = {
  glibcRows: (catalogue) => rowsOf(catalogue, GLIBC),
  libiconvRows: (catalogue) => rowsOf(catalogue, LIBICONV),
  libiconvSets: (name) => setsOf(LIBICONV, name),
  glibcTable: (name) => tableOf(GLIBC, name),
};
