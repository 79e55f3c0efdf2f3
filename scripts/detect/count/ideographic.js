// Trains a model of how often each character and each pair is used in Chinese, Japanese or Korean.
const iconv = require('iconv-lite');
const { BASE, cost, digits } = require('./digits');

// Below this a character costs what an unlisted one does.
const MIN_SHARE = 2 ** -20.5;

const CHARACTER = /([\u00a1-\u00bf\u2010-\ud7a3\uf900-\uffee])/g;
const PAIR = /(?=([\u3041-\ud7a3]{2}))/g;
const FONT_SHARE = 0.04;
const FONT_SOURCES = 20;
const MOST_PAIRS = 5000;
const FEWEST_PAIR_USES = 2;
// The rest of the probability is left to the pairs that the corpus lacks.
const PAIR_TRUST = 0.6;
const UNSEEN_PAIRS = 4;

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

/** Counts what `pattern` captures. The power keeps any one source's subject from standing for the language. */
function countIn(sources, pattern, power) {
  const totals = new Map();
  for (const lines of sources) {
    const counts = new Map();
    for (const [, found] of lines.join('\n').matchAll(pattern)) counts.set(found, (counts.get(found) ?? 0) + 1);
    for (const [found, count] of counts) totals.set(found, (totals.get(found) ?? 0) + count ** power);
  }
  return totals;
}

/** The pairs that save the most bits over their second character alone: both characters, then the second's cost. */
function describePairs(sources, shares) {
  const pairs = countIn(sources, PAIR, 0.5);
  const starts = new Map();
  for (const [pair, count] of pairs) starts.set(pair[0], (starts.get(pair[0]) ?? 0) + count);
  const entries = [...pairs].map(([pair, count]) => {
    const probability = (PAIR_TRUST * count) / (starts.get(pair[0]) + UNSEEN_PAIRS);
    const gain = count * Math.log(probability / (shares.get(pair[1]) ?? 1));
    // A rare character's usual partner is worth as much to a short text as a common one's.
    return { pair, probability, worth: gain / Math.sqrt(starts.get(pair[0]) + UNSEEN_PAIRS) };
  });
  const kept = entries.filter(({ pair }) => pairs.get(pair) >= FEWEST_PAIR_USES).sort((a, b) => b.worth - a.worth);
  return kept
    .slice(0, MOST_PAIRS)
    .sort((a, b) => (a.pair < b.pair ? -1 : 1))
    .map(({ pair, probability }) => digits(pair.charCodeAt(0), 3) + digits(pair.charCodeAt(1), 3) + cost(probability))
    .join('');
}

/**
 * Returns the strings that scripts/data-file/model/ideographic.ts reads: the gaps between characters, their
 * costs, and the pairs. `sources` has the lines of each source.
 * The names of fonts are given a share of their own, since one is often all that a file has.
 */
function trainIdeographic(sources, fontNames, { standard, tiers, hasHalfWidth = false }) {
  const shares = new Map();
  const add = (character, share) => shares.set(character, (shares.get(character) ?? 0) + share);
  const counts = countIn(sources, CHARACTER, 0.85);
  const total = [...counts.values()].reduce((sum, weight) => sum + weight, 0);
  const corpusShare = tiers.reduce((left, [, , share]) => left - share, 1 - FONT_SHARE);
  const inFonts = [...fontNames.join('')];
  for (const character of inFonts) add(character, FONT_SHARE / inFonts.length);
  for (const [character, weight] of counts) add(character, (corpusShare * weight) / total);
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
  return [gaps, costs, describePairs([...sources, ...Array(FONT_SOURCES).fill(fontNames)], shares)];
}

module.exports = { trainIdeographic };
