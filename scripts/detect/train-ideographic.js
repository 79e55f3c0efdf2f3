// Trains a model of how often each character is used in Chinese, Japanese or Korean.
const iconv = require('iconv-lite');
const { BASE, cost, digits } = require('./digits');

// Below this a character costs what an unlisted one does.
const MIN_SHARE = 2 ** -20.5;

function charactersBetween(standard, first, last) {
  const lowestTrail = first & 0xff;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .filter((code) => (code & 0xff) >= lowestTrail)
    .map((code) => iconv.decode(Buffer.from([code >> 8, code & 0xff]), standard))
    .filter((text) => text.length === 1 && !/[\ufffd\p{Private_Use}]/u.test(text));
}

/** The share of each half-width katakana in a run of them, going by the full-width ones in `counts`. */
function halfWidthShares(counts) {
  const halfWidth = Array.from({ length: 0x3f }, (_, index) => String.fromCharCode(0xff61 + index));
  const uses = new Map(halfWidth.map((character) => [character.normalize('NFKC'), 20]));
  for (const [character, count] of counts) {
    if (!/[\u30a1-\u30fc]/.test(character)) continue;
    for (const part of character.normalize('NFD')) if (uses.has(part)) uses.set(part, uses.get(part) + count ** 0.7);
  }
  const total = [...uses.values()].reduce((sum, count) => sum + count);
  return halfWidth.map((character) => [character, uses.get(character.normalize('NFKC')) / total]);
}

/** Returns the two strings that src-native/detect/model/ideographic_model.cc reads: gaps between characters, and costs. */
function trainIdeographic(lines, { standard, tiers, hasHalfWidth }) {
  const shares = new Map();
  const add = (character, share) => shares.set(character, (shares.get(character) ?? 0) + share);
  const counts = new Map();
  for (const [character] of lines.join('').matchAll(/[\u00a1-\u00bf\u2010-\ud7a3\uf900-\uffee]/g)) {
    counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  // The power flattens the words that software repeats.
  const weights = [...counts].map(([character, count]) => [character, count ** 0.85]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  const corpusShare = tiers.reduce((left, [, , share]) => left - share, 1);
  for (const [character, weight] of weights) add(character, (corpusShare * weight) / total);
  for (const [first, last, share] of tiers) {
    const characters = charactersBetween(standard, first, last);
    for (const character of characters) add(character, share / characters.length);
  }
  if (hasHalfWidth) for (const [character, share] of halfWidthShares(counts)) shares.set(character, share);

  let [gaps, costs, previous] = ['', '', 0];
  for (const character of [...shares.keys()].sort()) {
    if (shares.get(character) < MIN_SHARE) continue;
    const gap = character.charCodeAt(0) - previous;
    gaps += gap < BASE ? digits(gap) : digits(0) + digits(gap, 3);
    costs += cost(shares.get(character));
    previous += gap;
  }
  return [gaps, costs];
}

module.exports = { trainIdeographic };
