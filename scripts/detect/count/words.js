// Counts the words of each alphabetic language, and makes the records of its letters and trigrams.
const { ALPHABETIC, BLEND } = require('../languages');
const { letterShares, trainAlphabetic } = require('./alphabetic');
const { cost, digits } = require('./digits');
const { SCRIPTS, baseOf, caseOf, countWords, foldOf, letters, scriptOf } = require('./letters');

const BLEND_WORDS_PER_SHARE = 5000;

/** Weighs a word by less than its count, which flattens the words that software repeats. */
function weighWords(messages, { locales, spell = (line) => line }) {
  return new Map([...countWords(messages.lines(locales).map(spell))].map(([word, count]) => [word, count ** 0.7]));
}

function blend(wordsByTag) {
  const blended = new Map();
  for (const [tag, share] of Object.entries(BLEND)) {
    const words = wordsByTag.get(tag);
    const scale = (share * BLEND_WORDS_PER_SHARE) / [...words.values()].reduce((sum, weight) => sum + weight);
    for (const [word, weight] of words) blended.set(word, (blended.get(word) ?? 0) + weight * scale);
  }
  return blended;
}

/** For each folded letter its script, its share among that script's letters outside ASCII, and its base. Then each spelling. */
function describeLetters(wordLists) {
  const counts = new Map();
  const totals = SCRIPTS.map(() => 0);
  for (const [letter, share] of wordLists.flatMap((words) => [...letterShares(words)])) {
    counts.set(letter, (counts.get(letter) ?? 0) + share);
    if (letter > 'z') totals[scriptOf(letter)] += share;
  }
  const shareOf = (letter) => Math.max((counts.get(letter) ?? 0) / totals[scriptOf(letter)], 2 ** -12);
  return [
    letters.map((letter) => digits(scriptOf(letter)) + cost(shareOf(letter)) + digits(baseOf(letter))).join(''),
    [...foldOf]
      .map(
        ([letter, folded]) =>
          digits(letter.charCodeAt(0), 3) + digits(letters.indexOf(folded), 2) + digits(caseOf(letter)),
      )
      .join(''),
  ];
}

/** Returns the records of letters.txt and of alphabetic.txt. */
function countAlphabets(messages) {
  const wordsByTag = new Map(ALPHABETIC.map((language) => [language.tag, weighWords(messages, language)]));
  return {
    letters: [['letters', describeLetters([...wordsByTag.values()])]],
    alphabetic: [
      ['und', trainAlphabetic(blend(wordsByTag), SCRIPTS.indexOf('Latin'))],
      ...ALPHABETIC.map(({ tag, script }) => [tag, trainAlphabetic(wordsByTag.get(tag), SCRIPTS.indexOf(script))]),
    ],
  };
}

module.exports = { countAlphabets };
