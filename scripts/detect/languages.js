// The languages of the model: the locales that hold each one's text, and the spellings that its charsets use.

/** Windows-1258 writes most tones as combining marks after a vowel that keeps its other accent. */
function splitTones(line) {
  return line.replace(/[^\0-\x7f]/g, (letter) => {
    const parts = letter.normalize('NFD');
    const tone = /[\u0300\u0301\u0303\u0309\u0323]/.exec(parts)?.[0];
    return tone && !/[àáèéíóùú]/i.test(letter) ? parts.replace(tone, '').normalize('NFC') + tone : letter;
  });
}

/** Capitals lose a distinction in Greek (accents, final sigma) and Turkish (dotless i), so some lines get them. */
const someCapitals = (locale) => (line, index) => (index % 12 ? line : line.toLocaleUpperCase(locale));

/** Some writers of Windows-1258 split every tone off. */
const splitSomeTones = (line, index) =>
  index % 3 ? splitTones(line) : splitTones(line).replace(/[àáèéíóùú]/gi, (letter) => letter.normalize('NFD'));

const visualOrder = (line) => [...line].reverse().join('');

const inScript = (script, tags) => tags.split(' ').map((tag) => ({ tag, script, locales: [tag] }));

// A tag's part after the slash tells spellings of one language apart, and is not reported.
const ALPHABETIC = [
  ...inScript(
    'Latin',
    'af br ca cs cy da de en eo es et eu fi fo fr ga gd gl hu id is it lt lv mt nl pl ro sk sl sq sv',
  ),
  ...inScript('Latin', 'ast fur fy hsb lb oc se wa'),
  { tag: 'ku', script: 'Latin', locales: ['ku', 'ku-latn'] },
  { tag: 'hr', script: 'Latin', locales: ['hr', 'bs', 'sr-el', 'sr@latin'] },
  { tag: 'no', script: 'Latin', locales: ['nb', 'nb-no', 'nn', 'nn-no'] },
  { tag: 'pt', script: 'Latin', locales: ['pt', 'pt-br', 'pt-pt'] },
  { tag: 'tr', script: 'Latin', locales: ['tr'], spell: someCapitals('tr') },
  { tag: 'vi', script: 'Latin', locales: ['vi'] },
  { tag: 'vi/tones', script: 'Latin', locales: ['vi'], spell: splitSomeTones },
  { tag: 'el', script: 'Greek', locales: ['el'], spell: someCapitals('el') },
  ...inScript('Cyrillic', 'be bg mk mn ru uk'),
  { tag: 'tt', script: 'Cyrillic', locales: ['tt', 'tt-cyrl'] },
  { tag: 'kk', script: 'Cyrillic', locales: ['kk', 'kk-cyrl'] },
  { tag: 'sr', script: 'Cyrillic', locales: ['sr', 'sr-ec'] },
  { tag: 'tg', script: 'Cyrillic', locales: ['tg', 'tg-cyrl'] },
  ...inScript('Armenian', 'hy'),
  ...inScript('Hebrew', 'he yi'),
  { tag: 'he/visual', script: 'Hebrew', locales: ['he'], spell: visualOrder },
  ...inScript('Arabic', 'ar fa ur'),
  ...inScript('Thai', 'th'),
  ...inScript('Lao', 'lo'),
  ...inScript('Georgian', 'ka'),
];

// The model of names and loan words, which turn up in any language, is a blend in these shares.
// prettier-ignore
const BLEND = {
  en: 8, fr: 8, de: 8, es: 8, pt: 5, it: 3, sv: 3, da: 2, no: 2, fi: 2, nl: 2, ca: 1, is: 0.4, ga: 0.4,
  cs: 0.4, pl: 0.4, hu: 0.4, tr: 0.4, hr: 0.4, ro: 0.2, et: 0.2, sk: 0.2, lt: 0.1, lv: 0.1,
};

// `tiers` are ranges of a national standard, which lists its characters by how much they are used, and the share
// of text that each is given beyond what the corpus shows: it lacks names, and the words of most subjects.
const IDEOGRAPHIC = [
  {
    tag: 'ja',
    locales: ['ja'],
    standard: 'euc-jp',
    hasHalfWidth: true,
    tiers: [
      [0xa1a1, 0xa3fe, 0.03],
      [0xa4a1, 0xa5f6, 0.06],
      [0xb0a1, 0xcfd3, 0.1],
      [0xd0a1, 0xf4a6, 0.003],
    ],
  },
  {
    tag: 'ko',
    locales: ['ko'],
    standard: 'euc-kr',
    tiers: [
      [0xa1a1, 0xa4d3, 0.01],
      [0xb0a1, 0xc8fe, 0.06],
      [0xcaa1, 0xfdfe, 0.006],
    ],
  },
  {
    tag: 'zh/simplified',
    locales: ['zh-hans', 'zh-cn'],
    standard: 'gbk',
    tiers: [
      [0xa1a1, 0xa3fe, 0.02],
      [0xb0a1, 0xd7f9, 0.17],
      [0xd8a1, 0xf7fe, 0.006],
    ],
  },
  {
    tag: 'zh/traditional',
    locales: ['zh-hant', 'zh-tw'],
    standard: 'big5',
    tiers: [
      [0xa140, 0xa343, 0.02],
      [0xa440, 0xc67e, 0.17],
      [0xc940, 0xf9d5, 0.004],
    ],
  },
];

module.exports = { ALPHABETIC, BLEND, IDEOGRAPHIC, splitTones };
