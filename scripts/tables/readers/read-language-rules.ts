// Reads each language's own rules of transliteration out of glibc's locale definitions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codePoints } from '../catalogue/corrections';

const LOCALES = '/usr/share/i18n/locales';
const LOCALE_NAME = /^[a-z]{2,3}_[A-Z]{2}$/;

/** kLastTransliterationLanguage in src-native/charsets/transliterations.h. */
const MOST_RULE_SETS = 31;

/** Tags that users give for a language which glibc has under another. */
const OTHER_TAGS: Record<string, string[]> = { nb: ['no'] };

const textOf = (word: string): string =>
  word
    .replace(/^"|"$/g, '')
    .replace(/<U(\w+)>/g, (_, digits: string) => String.fromCodePoint(parseInt(digits, 16)))
    .replace(/\/(.)/g, '$1');

/**
 * A locale's rules for single characters, and then those of the locale that it copies. The files that it includes are
 * left out: they are either the rules of every language, or thousands of ideographs and syllables.
 */
function rulesOf(locale: string): Map<string, string[]> {
  const source = readFileSync(join(LOCALES, locale), 'utf8');
  const category = /^LC_CTYPE$([^]*?)^END LC_CTYPE/m.exec(source)?.[1] ?? '';
  const section = /^translit_start$([^]*?)^translit_end/m.exec(category)?.[1] ?? '';
  const rules = new Map<string, string[]>();
  for (const line of section.split('\n').filter((each) => !/^\s*(%|include|default_missing|$)/.test(each))) {
    const words = [...line.matchAll(/"(?:[^"/]|\/.)*"|%.*|[^\s;"%]+/g)].filter(([word]) => word[0] !== '%');
    const [character, ...texts] = words.map(([word]) => textOf(word));
    if (character.length === 1 && !rules.has(character)) rules.set(character, texts);
  }
  const copied = /^copy "(\w+)"/m.exec(category)?.[1] ?? '';
  for (const [character, texts] of LOCALE_NAME.test(copied) ? rulesOf(copied) : []) {
    if (!rules.has(character)) rules.set(character, texts);
  }
  return rules;
}

/** `languages` has words of TAG=NUMBER, and `language-NUMBER` words of CODEPOINT=TEXT,TEXT. */
export function readLanguageRules(): Record<string, string[]> {
  // Where only one of a language's countries has rules, as with Serbian, they are the language's.
  const ruleSets = new Map<string, string>();
  for (const locale of readdirSync(LOCALES).sort()) {
    const rules = LOCALE_NAME.test(locale) ? [...rulesOf(locale)] : [];
    if (rules.length === 0) continue;
    const [language] = locale.split('_');
    const words = rules.map(([from, texts]) => `${codePoints(from)}=${texts.map(codePoints).join()}`).join(' ');
    if ((ruleSets.get(language) ?? words) !== words)
      throw new Error(`The locales of ${language} differ in their rules.`);
    for (const tag of [language, ...(OTHER_TAGS[language] ?? [])]) ruleSets.set(tag, words);
  }
  const distinct = [...new Set(ruleSets.values())];
  if (distinct.length > MOST_RULE_SETS) throw new Error(`${distinct.length} sets of rules do not fit the mode.`);
  return {
    languages: [...ruleSets].map(([tag, rules]) => `${tag}=${distinct.indexOf(rules) + 1}`),
    ...Object.fromEntries(distinct.map((rules, at) => [`language-${at + 1}`, rules.split(' ')])),
  };
}
