// iconv-lite's charsets, which the default dialect starts from, made kind to real text.
const { cached } = require('../readers/cache');
const { acceptTwins } = require('./japanese');
const { lite, liteNames } = require('../oracles/packages');
const { byteCodes, readTable } = require('../readers/read-table');
const { glibcTable } = require('./gnu');
const { webTable } = require('./web');

const ENGINES = {
  utf8: 'utf-8 bom-aware',
  cesu8: 'utf-8 cesu bom-aware',
  ucs2: 'utf-16 bom-aware',
  utf16be: 'utf-16 big-endian bom-aware',
  utf32le: 'utf-32 bom-aware',
  utf32be: 'utf-32 big-endian bom-aware',
  utf7: 'utf-7 lenient bom-aware',
  utf7imap: 'utf-7 imap lenient bom-aware',
  base64: 'base64',
  hex: 'hex',
};

const GUESSING = { utf16: 'utf-16', utf32: 'utf-32' };

/** How a codec is usually written; iconv-lite keeps its names without punctuation. */
const SPELLINGS = [
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^(windows|utf|cesu|armscii|tis)(\d+(?:[bl]e)?)$/, '$1-$2'],
  [/^(koi8|euc|georgian|iso646|big5|hp)([a-z]\w*)$/, '$1-$2'],
  [/^utf7imap$/, 'utf-7-imap'],
  [/^shiftjis$/, 'shift_jis'],
  [/^ucs2$/, 'utf-16le'],
];

function addMissing(encode, mappings) {
  for (const [text, code] of mappings) if (!encode.has(text)) encode.set(text, code);
}

const liteTable = (name) => cached(`lite ${name}`, () => readTable(lite(name)));

/** Decodes as the standard does, and writes iconv-lite's code wherever that reads back, else any that does. */
function overStandard(name, webName) {
  const table = webTable(webName);
  const standardCodes = table.encode;
  table.encode = new Map([...liteTable(name).encode].filter(([text, code]) => table.decode.get(code) === text));
  addMissing(table.encode, standardCodes);
  addMissing(
    table.encode,
    [...table.decode].map(([code, text]) => [text, code]),
  );
  return table;
}

const TABLES = {
  shiftjis: () => acceptTwins(overStandard('shiftjis', 'shift_jis')),
  eucjp() {
    const table = overStandard('eucjp', 'euc-jp');
    // iconv-lite writes the full-width tilde in JIS X 0212, where most readers take it for an ASCII one.
    table.encode.set('～', 'A1C1');
    return acceptTwins(table);
  },
  big5hkscs: () => overStandard('big5hkscs', 'big5'),
  cp949: () => overStandard('cp949', 'euc-kr'),
  cp936: () => webTable('gbk'),
  gbk: () => webTable('gbk'),
  gb18030: () => webTable('gb18030'),
  cp950: () => ({ ...liteTable('cp950'), leads: byteCodes(0x81, 0xfe) }),
  binary: () => liteTable('iso88591'),
  windows1258() {
    const table = liteTable('windows1258');
    addMissing(table.encode, glibcTable('CP1258').encode);
    return table;
  },
};

function addCodec(catalogue, codec, title) {
  if (ENGINES[codec]) return catalogue.addEngine(title, ENGINES[codec]);
  if (GUESSING[codec]) {
    const engine = `${GUESSING[codec]} bom-aware reads-bom guesses-order writes-bom`;
    const bigEndian = catalogue.addEngine(`${title}, big-endian by default`, `${engine} big-endian`);
    return catalogue.addEngine(title, engine, { alternate: [bigEndian] });
  }
  return catalogue.addTable(title, TABLES[codec]?.() ?? liteTable(codec));
}

function liteRows(catalogue) {
  return liteNames().map(([codec, ...aliases]) => {
    const [pattern, spelling] = SPELLINGS.find(([candidate]) => candidate.test(codec)) ?? [codec, codec];
    const title = codec.replace(pattern, spelling);
    return { names: [title, codec, ...aliases], charset: addCodec(catalogue, codec, title) };
  });
}

module.exports = { liteRows };
