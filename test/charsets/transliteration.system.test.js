// The rules for Latin letters and for each language, held against glibc's iconv in the same locale.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { encode } = require('ucodec');
const { range } = require('../support/bytes');
const { mismatches } = require('../support/mismatches');

const lettersOf = (first, last) =>
  range(first, last)
    .map((codePoint) => String.fromCodePoint(codePoint))
    .filter((character) => /\p{L}/u.test(character) && character === character.normalize());

let locales;
beforeAll(() => (locales = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-locales-'))));
afterAll(() => fs.rmSync(locales, { recursive: true }));

/** Only the category with the rules is compiled, since the collation takes seconds. */
function compile(locale) {
  const input = `LC_CTYPE\ncopy "${locale}"\nEND LC_CTYPE\n`;
  const folder = path.join(locales, `${locale}.UTF-8`);
  try {
    execFileSync('localedef', ['-c', '-f', 'UTF-8', folder], { input, stdio: 'pipe' });
  } catch (error) {
    // It warns of the missing categories with the status 1.
    if (error.status !== 1) throw error;
  }
  return `${locale}.UTF-8`;
}

/** The letters that glibc has a spelling for, and ucodec another. */
function differences(letters, locale, language) {
  const env = { PATH: process.env.PATH, LOCPATH: locales, LC_CTYPE: locale };
  const output = execFileSync('iconv', ['-f', 'UTF-8', '-t', 'ASCII//TRANSLIT'], { input: letters.join('\n'), env });
  const theirs = new Map(`${output}`.split('\n').map((text, at) => [letters[at], text]));
  const spelled = letters.filter((letter) => theirs.get(letter) !== '?');
  expect(spelled.length).toBeGreaterThan(letters.length / 4);
  const ours = (letter) => `${encode(letter, 'ascii', { unmappable: 'translit', language })}`;
  return mismatches(spelled, ours, (letter) => theirs.get(letter));
}

test('Greek and Cyrillic are spelled as in the C locale', () => {
  expect(differences([...lettersOf(0x386, 0x3ce), ...lettersOf(0x400, 0x4ff)], 'C')).toEqual([]);
});

test.each([
  ['de-CH', 'de_CH', 0xc0, 0x17e],
  ['no', 'nb_NO', 0xc0, 0xff],
  ['uk', 'uk_UA', 0x400, 0x491],
  ['sr', 'sr_RS', 0x400, 0x45f],
])('%s has the rules of %s', (language, locale, first, last) => {
  expect(differences(lettersOf(first, last), compile(locale), language)).toEqual([]);
});

test.each([
  ['Δημήτρης', 'iso-8859-1', undefined, 'Dimitris'],
  ['Đorđe Ђорђе', 'ascii', 'sr', 'Dorde Djordje'],
  ['Ђорђе', 'windows-1250', 'sr', '\xd0or\xf0e'],
  ['ά', 'cp437', undefined, '\xe0'],
])('%s is written in %s (%s) as %j: in the nearest letters that it has', (text, name, language, bytes) => {
  expect(encode(text, name, { unmappable: 'translit', language }).toString('latin1')).toBe(bytes);
});
