// Reads translated messages out of Debian packages, as lines of plain text by locale.
const path = require('node:path');
const { filesOf } = require('./packages');

/** The translations in a gettext catalogue that differ from their originals. */
function readCatalogue(bytes) {
  const word = (offset) => (bytes[0] === 0xde ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset));
  const string = (entry) => bytes.toString('utf8', word(entry + 4), word(entry + 4) + word(entry));
  const originals = [];
  const translations = [];
  for (let index = 1; index < word(8); index++) {
    const [original, translation] = [string(word(12) + 8 * index), string(word(16) + 8 * index)];
    originals.push(original);
    if (translation !== original && !translation.includes('\ufffd')) translations.push(translation);
  }
  return { originals, translations };
}

function readMessages(bytes) {
  return Object.values(JSON.parse(bytes.toString())).filter((value) => typeof value === 'string');
}

function plainText(message) {
  return message
    .normalize('NFC')
    .replace(/\{\{[^|{}]*\|?|\[\[[^|\]]*\|?|<[^>]*>|https?:\S+|&#?\w+;|%[\d$.]*[a-z]|\$[\w.]+|^\w+\^/g, ' ')
    .replace(/[_&~](?=\p{L})|\}\}|\]\]|'{2,}|[\u200e\u200f\u202a-\u202e]/gu, '')
    .replace(/[\s\0|]+/g, ' ')
    .trim();
}

const localeOf = (name) => name.toLowerCase().replace('_', '-');

/** Each source lists, for the files of its package, the locale and the messages. */
const FORMATS = {
  mediawiki: { locale: (file) => path.basename(file, '.json'), read: readMessages },
  gettext: {
    locale: (file) => /([^/]+)\/LC_MESSAGES\/|([a-z]{2,3}(?:_[A-Z]{2})?)\.mo$/.exec(file)?.slice(1).find(Boolean),
    read: (bytes) => readCatalogue(bytes).translations,
  },
};

class Messages {
  #files = [];

  constructor(packages) {
    for (const source of packages) {
      const format = source.name === 'mediawiki' ? FORMATS.mediawiki : FORMATS.gettext;
      for (const { path: file, bytes } of filesOf(source)) {
        const locale = localeOf(format.locale(file) ?? '');
        this.#files.push({ locale, read: () => format.read(bytes) });
        // English has no catalogue of its own: it is the originals of any other.
        if (format === FORMATS.gettext && locale === 'de') {
          this.#files.push({ locale: 'en', read: () => readCatalogue(bytes).originals });
        }
      }
    }
  }

  /** The distinct lines in any of `locales`. */
  lines(locales) {
    const messages = this.#files.filter(({ locale }) => locales.includes(locale)).flatMap(({ read }) => read());
    return [...new Set(messages.map(plainText))].filter(Boolean);
  }
}

module.exports = { Messages, readCatalogue };
