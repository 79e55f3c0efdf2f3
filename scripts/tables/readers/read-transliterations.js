// Reads the rules of //TRANSLIT off glibc in the locales C.UTF-8 and C, and off libiconv for what glibc lacks.
const { codePoints } = require('../catalogue/corrections');
const { libiconv } = require('../oracles/packages');
const { glibc } = require('../oracles/system');
const { BMP, characters } = require('./read-table');

// A rule lists its alternatives best first, and a target shows the first that it can hold. These targets bring out
// the ones that are not ASCII.
const TARGETS = [
  'CP1252',
  'ISO-8859-1',
  'CP1250',
  'MACINTOSH',
  'ISO-8859-7',
  'CP1251',
  'CP1255',
  'CP1256',
  'EUC-JP',
  'EUC-KR',
  'GBK',
];
const CHARACTERS = [...BMP.slice(0x80), ...characters(0x10000, 0x1ffff)];

// glibc answers `?` where it has no rule, so the rules that give one have to be told apart.
const isQuestionMark = (character) => character === '¿' || character.normalize('NFKC') === '?';

function readTarget(name, rules) {
  const oracle = glibc(name);
  const held = oracle.encode(CHARACTERS);
  const missing = CHARACTERS.filter((_, index) => !held[index]);
  const texts = oracle.decode(oracle.transliterate(missing).map((code) => code ?? '3F'));
  missing.forEach((character, index) => {
    const text = texts[index];
    if (text === '?' && !isQuestionMark(character)) return;
    rules.set(character, new Set([...(rules.get(character) ?? []), text]));
  });
}

const isAscii = (text) => Buffer.byteLength(text) === text.length;
const isGreekOrCyrillic = (text) => /^[\p{sc=Greek}\p{sc=Cyrillic}\p{M}]+$/u.test(text);

/**
 * The locale C's rules for Greek and Cyrillic letters, and for whatever has no ASCII in C.UTF-8. They are tried before
 * C.UTF-8's, so each starts with those of C.UTF-8 that are better: a letter's own script is, and a look-alike is not.
 */
function readLatinRules(rules) {
  const answers = glibc('ASCII').transliterateInC(CHARACTERS);
  return CHARACTERS.flatMap((character, index) => {
    const text = Buffer.from(answers[index] ?? '', 'hex').toString();
    const known = [...(rules.get(character) ?? [])];
    if (text === '' || text === '?') return [];
    if (/\p{L}/u.test(character) && isGreekOrCyrillic(character)) {
      return [[character, [...known.filter(isGreekOrCyrillic), text]]];
    }
    return known.some(isAscii) ? [] : [[character, [...known, text]]];
  });
}

/** `{ glibc, libiconv, latin }`: for each, words of the form `CODEPOINT=TEXT,TEXT`. */
function readTransliterations() {
  const rules = new Map();
  for (const name of [...TARGETS, 'ASCII']) readTarget(name, rules);
  const word = (character, texts) => `${codePoints(character)}=${texts.map(codePoints).join(',')}`;
  const byQuality = (texts) => [...texts].sort((a, b) => isAscii(a) - isAscii(b));

  const answers = libiconv('ASCII').transliterate(CHARACTERS);
  const further = CHARACTERS.map((character, index) => [character, answers[index]]).filter(
    ([character, code]) => code && ![...(rules.get(character) ?? [])].some(isAscii),
  );
  return {
    glibc: CHARACTERS.filter((character) => rules.has(character)).map((character) =>
      word(character, byQuality(rules.get(character))),
    ),
    libiconv: further.map(([character, code]) => word(character, [Buffer.from(code, 'hex').toString()])),
    latin: readLatinRules(rules).map(([character, texts]) => word(character, texts)),
  };
}

module.exports = { readTransliterations };
