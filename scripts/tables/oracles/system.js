// glibc's iconv and ICU as oracles, through the probe program.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { INVALID, askProbe } = require('./answers');

const run = (command, args) => execFileSync(command, args, { encoding: 'utf8' });

let probePath;

function buildProbe() {
  const folder = path.join(__dirname, '../../../.cache');
  fs.mkdirSync(folder, { recursive: true });
  const output = path.join(folder, `probe-${process.pid}`);
  const icuFlags = run('pkg-config', ['--cflags', '--libs', 'icu-uc']).trim().split(/\s+/);
  const warnings = ['-Wall', '-Wextra', '-Werror'];
  run('c++', ['-O1', '-std=c++17', ...warnings, path.join(__dirname, 'probe.cc'), '-o', output, ...icuFlags]);
  process.on('exit', () => fs.rmSync(output, { force: true }));
  return output;
}

function probe(args, ...question) {
  return askProbe([(probePath ??= buildProbe()), ...args], ...question);
}

// Both drop some characters without a word. Such a character counts as unmappable.
const asCode = (answer) => (answer ? answer.toUpperCase() : INVALID);

function glibc(name) {
  return {
    decode: (codes) => probe(['glibc', name, 'UTF-8'], codes, 'hex', 'utf8'),
    encode: (texts) => probe(['glibc', 'UTF-8', name], texts, 'utf8', 'hex').map(asCode),
    transliterate: (texts) => probe(['glibc', 'UTF-8', `${name}//TRANSLIT`], texts, 'utf8', 'hex'),
    transliterateInC: (texts) => probe(['glibc-c', 'UTF-8', `${name}//TRANSLIT`], texts, 'utf8', 'hex'),
  };
}

function icu(name) {
  return {
    decode: (codes) => probe(['icu', 'decode', name], codes, 'hex', 'utf16le'),
    encode: (texts) => probe(['icu', 'encode', name], texts, 'utf16le', 'hex').map(asCode),
  };
}

/** Each ICU converter's name, followed by the aliases that open it. */
function icuNames() {
  const rows = run('uconv', ['-l'])
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));
  const aliases = [...new Set(rows.flatMap((row) => row.slice(1)))];
  const owners = probe(['icu', 'resolve', '-'], aliases, 'utf8', 'utf8');
  return rows.map(([name]) => [name, ...aliases.filter((alias, index) => owners[index] === name && alias !== name)]);
}

// The C library holds these itself, so its module lists do not name them.
const GLIBC_BUILT_IN = [
  'UCS-4 10646-1:1993 10646-1:1993/UCS4 CSUCS4 ISO-10646 ISO-10646/UCS4 OSF00010104 OSF00010105 OSF00010106 UCS-4BE UCS4',
  'ANSI_X3.4-1968 ANSI_X3.4-1986 ANSI_X3.4 ASCII CP367 CSASCII IBM367 ISO-IR-6 ISO646-US ISO_646.IRV:1991 OSF00010020 US-ASCII US',
  'UCS-2 ISO-10646/UCS2 OSF00010100 OSF00010101 OSF00010102 UCS-2LE UCS2 UNICODELITTLE',
  'UTF-8 ISO-10646/UTF-8 ISO-10646/UTF8 ISO-IR-193 OSF05010001 UTF8',
  'UCS-2BE UNICODEBIG',
];

/** Each glibc charset's name, followed by its aliases. */
function glibcNames() {
  const bare = (name) => name.toUpperCase().replace(/\/+$/, '');
  const folder = path.join('/usr/lib', run('c++', ['-print-multiarch']).trim(), 'gconv');
  const lists = ['gconv-modules', 'gconv-modules.d/gconv-modules-extra.conf'];
  const owners = new Map();
  for (const line of lists.flatMap((list) => fs.readFileSync(path.join(folder, list), 'utf8').split('\n'))) {
    const [keyword, alias, owner] = line.split(/\s+/);
    if (keyword === 'alias' && !owners.has(bare(alias))) owners.set(bare(alias), bare(owner));
  }
  for (const names of GLIBC_BUILT_IN.map((row) => row.split(' '))) names.forEach((name) => owners.set(name, names[0]));

  const groups = new Map();
  for (const name of run('iconv', ['-l']).trim().split('\n').map(bare)) {
    const owner = owners.get(name) ?? name;
    if (!groups.has(owner)) groups.set(owner, new Set([owner]));
    groups.get(owner).add(name);
  }
  return [...groups.values()].map((names) => [...names]);
}

module.exports = { glibc, glibcNames, icu, icuNames };
