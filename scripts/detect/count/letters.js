// The letters of the alphabetic scripts that legacy charsets hold, and how each folds to the one the model counts.
const RANGES = [
  [0x41, 0x7a],
  [0xc0, 0x24f],
  [0x300, 0x323],
  [0x386, 0x6ff],
  [0xe01, 0xedd],
  [0x10d0, 0x10f6],
  [0x1e02, 0x1ef9],
  [0xfe80, 0xfefc],
];
const SCRIPTS = ['Latin', 'Greek', 'Cyrillic', 'Armenian', 'Hebrew', 'Arabic', 'Thai', 'Lao', 'Georgian'];
const scriptPatterns = SCRIPTS.map((name) => new RegExp(`\\p{Script_Extensions=${name}}`, 'u'));

// Writers use either of each pair, as their charset allows. The dotted capital I is evidence of its own.
const FOLDS = { ș: 'ş', ț: 'ţ', ی: 'ي', İ: 'İ' };

function fold(letter) {
  const base = letter >= '\ufb00' ? letter.normalize('NFKC')[0] : letter;
  const lower = FOLDS[base] ?? base.toLowerCase();
  return FOLDS[lower] ?? lower;
}

function scriptOf(letter) {
  const isAccent = letter >= '\u0300' && letter <= '\u036f';
  return isAccent ? 0 : scriptPatterns.findIndex((pattern) => pattern.test(letter));
}

/** 0 for none, 1 for small, 2 for capital. Georgian has capitals in Unicode, but not in any legacy charset. */
function caseOf(letter) {
  if (/\p{Lu}/u.test(letter)) return 2;
  return /\p{Ll}/u.test(letter) && !/\p{Script=Georgian}/u.test(letter) ? 1 : 0;
}

/** Maps each letter to its folded form. The florin sign is a letter only to Unicode. */
const foldOf = new Map(
  RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i)))
    .filter((letter) => /[\p{L}\p{M}]/u.test(letter) && letter !== 'ƒ' && scriptOf(letter) >= 0)
    .map((letter) => [letter, fold(letter)]),
);

/** The folded letters in code point order, so a to z come first. */
const letters = [...new Set(foldOf.values())].sort();

// Unicode does not take these apart.
const BASES = { æ: 'a', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŋ: 'n', ø: 'o', œ: 'o', ß: 's', ŧ: 't' };

/** The letter of ASCII under the accents, from 1 to 26, or 0. */
function baseOf(letter) {
  return 'abcdefghijklmnopqrstuvwxyz'.indexOf(BASES[letter] ?? letter.normalize('NFD')[0].toLowerCase()) + 1;
}

/** Counts the folded words in `lines`. */
function countWords(lines) {
  const counts = new Map();
  for (const line of lines) {
    let word = '';
    for (const character of `${line} `) {
      const letter = foldOf.get(character);
      if (letter) word += letter;
      else if (word) counts.set(word, (counts.get(word) ?? 0) + 1);
      if (!letter) word = '';
    }
  }
  return counts;
}

module.exports = { SCRIPTS, baseOf, caseOf, countWords, foldOf, letters, scriptOf };
