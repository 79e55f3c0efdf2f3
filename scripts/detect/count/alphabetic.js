// Trains a letter trigram model that backs off to bigrams, from weighted words.
const { BASE, cost, digits } = require('./digits');
const { letters, scriptOf } = require('./letters');

const BOUNDARY = 0;
const FOREIGN = 1;
const ASCII_LETTERS = 26;
const MAX_TRIGRAMS = 3800;
const MIN_LETTER_SHARE = 4e-5;
const FOREIGN_SHARE = 2e-4;
// Charsets differ outside ASCII, so a trigram with such a letter is worth more of the space.
const NON_ASCII_WORTH = 6;

const sum = (values) => values.reduce((total, value) => total + value, 0);

function letterShares(words) {
  const counts = new Map();
  for (const [word, weight] of words) for (const letter of word) counts.set(letter, (counts.get(letter) ?? 0) + weight);
  const total = sum([...counts.values()]);
  return new Map([...counts].map(([letter, count]) => [letter, count / total]));
}

function chooseAlphabet(words, script) {
  const own = [...letterShares(words)]
    .filter(([letter, share]) => letter > 'z' && scriptOf(letter) === script && share >= MIN_LETTER_SHARE)
    .sort((a, b) => b[1] - a[1])
    .slice(0, BASE - 3 - ASCII_LETTERS);
  return [...letters.slice(0, ASCII_LETTERS), ...own.map(([letter]) => letter)];
}

function countGrams(words, alphabet) {
  const size = alphabet.length + 2;
  const symbolOf = new Map(alphabet.map((letter, index) => [letter, index + 2]));
  const rows = (count) => Array.from({ length: count }, () => new Float64Array(size));
  const [[unigrams], bigrams, trigrams] = [rows(1), rows(size), rows(size * size)];
  for (const [word, weight] of words) {
    let [first, second] = [BOUNDARY, BOUNDARY];
    for (const symbol of [...Array.from(word, (letter) => symbolOf.get(letter) ?? FOREIGN), BOUNDARY]) {
      unigrams[symbol] += weight;
      bigrams[second][symbol] += weight;
      if (second !== BOUNDARY) trigrams[first * size + second][symbol] += weight;
      [first, second] = [second, symbol];
    }
  }
  unigrams[FOREIGN] += sum(unigrams) * FOREIGN_SHARE;
  return { size, unigrams, bigrams, trigrams };
}

/** Witten-Bell smoothing, with `floor` of the mass always left to `shorter`: real files are unlike the corpus. */
function smooth(counts, shorter, floor) {
  const total = sum(counts);
  const kinds = counts.filter((count) => count > 0).length;
  const trust = total && ((1 - floor) * total) / (total + 3 * kinds);
  return shorter.map((probability, symbol) => (total && (trust * counts[symbol]) / total) + (1 - trust) * probability);
}

/** Keeps the trigrams that save the most bits over their bigram, grouped by context. */
function pruneTrigrams({ size, trigrams }, bigrams) {
  const entries = trigrams.flatMap((counts, context) => {
    const shorter = bigrams[context % size];
    return Array.from(smooth(counts, shorter, 0.12), (probability, symbol) => {
      const isAscii = Math.max(Math.floor(context / size), context % size, symbol) < ASCII_LETTERS + 2;
      const gain = counts[symbol] * Math.log(probability / shorter[symbol]);
      return { context, symbol, probability, worth: gain * (isAscii ? 1 : NON_ASCII_WORTH) };
    }).filter(({ worth }) => worth > 2);
  });
  const kept = entries.sort((a, b) => b.worth - a.worth).slice(0, MAX_TRIGRAMS);
  const byContext = new Map();
  for (const entry of kept.sort((a, b) => a.context - b.context || a.symbol - b.symbol)) {
    byContext.set(entry.context, [...(byContext.get(entry.context) ?? []), entry]);
  }
  return byContext;
}

/** Returns the two strings that scripts/data-file/model/alphabetic.ts reads. */
function trainAlphabetic(words, script) {
  const alphabet = chooseAlphabet(words, script);
  const counts = countGrams(words, alphabet);
  const { size } = counts;
  const unigrams = smooth(counts.unigrams, new Float64Array(size).fill(1 / size), 0.0005);
  const bigrams = counts.bigrams.map((row) => smooth(row, unigrams, 0.015));
  const contexts = [...pruneTrigrams(counts, bigrams)].map(([context, entries]) => {
    const left = (probabilityOf) => 1 - sum(entries.map(probabilityOf));
    const backoff = left(({ probability }) => probability) / left(({ symbol }) => bigrams[context % size][symbol]);
    const listed = entries.map(({ symbol, probability }) => digits(symbol) + cost(probability));
    return digits(context, 2) + cost(backoff) + digits(entries.length) + listed.join('');
  });
  return [
    digits(script) +
      digits(alphabet.length) +
      alphabet.map((letter) => digits(letters.indexOf(letter), 2)).join('') +
      [unigrams, ...bigrams].map((row) => Array.from(row, cost).join('')).join(''),
    contexts.join(''),
  ];
}

module.exports = { letterShares, trainAlphabetic };
