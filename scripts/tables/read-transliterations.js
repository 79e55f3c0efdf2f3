// Reads the rules of //TRANSLIT off glibc in the C.UTF-8 locale, and off libiconv for characters that glibc lacks.
const { codePoints } = require('./corrections');
const { libiconv } = require('./oracles/packages');
const { glibc } = require('./oracles/system');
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

/** `{ glibc, libiconv }`: for each, words of the form `CODEPOINT=TEXT,TEXT`. */
function readTransliterations() {
  const rules = new Map();
  for (const name of [...TARGETS, 'ASCII']) readTarget(name, rules);
  const isAscii = (text) => Buffer.byteLength(text) === text.length;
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
  };
}

module.exports = { readTransliterations };
