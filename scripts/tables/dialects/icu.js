// ICU's own converters. Those that are tables run on the table engines, and the rest on ICU itself.
const { cached } = require('../readers/cache');
const { icu, icuNames } = require('../oracles/system');
const { readTable } = require('../readers/read-table');
const { codeOf } = require('../catalogue/table');

const ALGORITHMIC = /^(UTF|IMAP|SCSU|BOCU|CESU|ISO_2022|HZ|x11|ISCII|LMBCS)/;

const UNICODE_FORMS = {
  UTF16_PlatformEndian: 'utf-16',
  UTF16_OppositeEndian: 'utf-16 big-endian',
  UTF32_PlatformEndian: 'utf-32',
  UTF32_OppositeEndian: 'utf-32 big-endian',
  'UTF-16BE,version=1': 'utf-16 big-endian bom-aware writes-bom',
  'UTF-16LE,version=1': 'utf-16 bom-aware writes-bom',
  'UTF-16,version=2': 'utf-16 big-endian bom-aware reads-bom writes-bom',
};

// In these ICU exchanges 1A, 1C and 7F, as IBM's PCs did and no other software does.
const isRotated = (decode) => decode.get('1A') === '\x1c' && decode.get('7F') === '\x1a';

const isEbcdic = (name) => icu(name).decode(['40F0'])[0] === ' 0';

// ICU 78 has these converters under other names, and maps these codes otherwise. The aliases open in every version.
const REVISED = {
  gb18030: { alias: 'ibm-1392', codes: '80 A3A0 A6D9-A6DF A6EC-A6ED A6F3 FE59 FE61 FE66-FE67 FE6D FE7E FE90 FEA0' },
  'ibm-1388_P103-2001': {
    alias: 'ibm-1388',
    codes: `465C CC90-CC92 CCC3-CCFD CE57-CE59 CE5F CE67 CE6C-CE6D CE72-CE73 CE7C CE85 CE96-CE97 CEA6 F041-F05F F063-F07F
      F081-F083 F541-F55C F791-F7FD FC90-FC99`,
  },
};

function revisedCodes(name) {
  return (REVISED[name]?.codes.split(/\s+/) ?? []).flatMap((range) => {
    const [first, last = first] = range.split('-').map((code) => parseInt(code, 16));
    return Array.from({ length: last - first + 1 }, (_, at) => codeOf(first + at));
  });
}

const lastingName = (name) => name.replace(/^[^,]+/, (converter) => REVISED[converter]?.alias ?? converter);

function engineFlags(name) {
  const flags = [];
  if (/^(UTF|IMAP|SCSU|BOCU|CESU)/.test(name)) flags.push('unicode');
  if (/^UTF-?16/.test(name)) flags.push('wide');
  if (/^UTF-?32/.test(name)) flags.push('widest');
  if (/^UTF-(16|32)($|.*version)/.test(name)) flags.push('own-bom');
  if (name.startsWith('x11')) flags.push('fixed-state');
  if (/^(x11|LMBCS)/.test(name)) flags.push('stepwise');
  if (name.startsWith('ISCII')) flags.push('drops-marks');
  if (name === 'SCSU') flags.push('looks-ahead');
  if (icu(name).decode(['1A'])[0] === '\x1c' && icu(name).decode(['7F'])[0] === '\x1a') flags.push('rotated');
  return flags;
}

function addConverter(catalogue, name) {
  if (UNICODE_FORMS[name]) return catalogue.addEngine(name, UNICODE_FORMS[name]);
  if (ALGORITHMIC.test(name))
    return catalogue.addEngine(name, ['icu', ...engineFlags(name)].join(' '), { icu: [name] });
  const composes = name.startsWith('gsm');
  const table = cached(`icu ${name}`, () => readTable(icu(name), { composes }));
  // The native reader asks ICU about single bytes and lead bytes only; composed codes are stated as corrections.
  const asRead = new Map([...table.decode].filter(([code]) => !composes || code.length === 2));
  // The record then states each of these codes, or removes it.
  for (const code of revisedCodes(name)) asRead.set(code, 'unknown');
  if (isRotated(table.decode)) {
    for (const code of ['1A', '1C', '7F']) {
      const control = String.fromCharCode(parseInt(code, 16));
      table.decode.set(code, control);
      table.encode.set(control, code);
    }
  }
  return catalogue.addTable(name, { ...table, icu: { name: lastingName(name), decode: asRead } });
}

// Every dialect that has ICU's names gives these another meaning.
const SHADOWED = /^(UTF-(7|8|16|32)(BE|LE)?|CESU-8)$/;

/** Rows of `{ names, charset }`, as in every dialect. A shadowed converter has no charset, but keeps its aliases. */
function icuRows(catalogue) {
  return icuNames().map((names) => ({
    names,
    charset: SHADOWED.test(names[0]) ? undefined : addConverter(catalogue, names[0]),
  }));
}

/** The 'icu' dialect, in which every converter runs on ICU itself, untouched. */
function stockIcuRows(catalogue) {
  const add = (name, fields) => {
    const flags = engineFlags(name).filter((flag) => flag !== 'rotated');
    if (name.startsWith('LMBCS')) flags.splice(flags.indexOf('stepwise'), 1, 'looks-ahead');
    if (isEbcdic(name)) flags.push('ebcdic');
    return catalogue.addEngine(`${name} (ICU)`, ['icu', ...flags].join(' '), { icu: [lastingName(name)], ...fields });
  };
  return icuNames().map((names) => {
    const [name] = names;
    const swaps = isEbcdic(name) && !name.includes(',');
    return { names, charset: add(name, swaps ? { alternate: [add(`${name},swaplfnl`)] } : {}) };
  });
}

module.exports = { icuRows, stockIcuRows };
