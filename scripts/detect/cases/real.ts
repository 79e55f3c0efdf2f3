// Cases from real files: those that are in a legacy charset, and those in UTF-8 that one can hold.
import iconvLite from 'iconv-lite';
import { type Document, draw, familyOf, groupBy, lotOf } from '../corpus/documents';
import { languageOfPath } from '../count/sources';
import { type Case, charsetsOf, chooseCharset, write } from './case';

const FILES_PER_FAMILY = 60;
const LONGEST_FILE = 20_000;
/** A file of no known language is given the charsets of the first of these whose usual charset holds it. */
const STAND_IN_LANGUAGES = ['fi', 'pl', 'ru', 'el', 'tr', 'lt', 'he', 'ar', 'th', 'zh', 'zh-Hant', 'ja', 'ko'];
/** An author would have typed these in ASCII, had the charset lacked them. */
const REPLACEABLE = /[‐–—’‘“”„«»…șțȘȚی\u00a0]/g;

const isDrawn = (documents: Document[]): Document[] =>
  groupBy(documents, familyOf).flatMap((family) => draw(family, FILES_PER_FAMILY, ({ path }) => path));

const isEightBit = ({ bytes }: Case): boolean => bytes.some((byte) => byte >= 0x80);

/** So that the bytes must tell. */
const hideDeclarations = (text: string): string => text.replace(/(charset|coding|codepage)(?=[=: ])/gi, 'setting');

function holds(charset: string, text: string): boolean {
  if (!iconvLite.encodingExists(charset) || charset === 'tcvn') return false;
  return iconvLite.decode(iconvLite.encode(text, charset), charset) === text;
}

export function legacyCases(documents: Document[]): Case[] {
  return isDrawn(documents.filter(({ legacy }) => legacy)).flatMap(({ path, legacy }) => {
    if (!legacy) return [];
    const bytes = Buffer.from(hideDeclarations(legacy.bytes.toString('latin1')), 'latin1');
    return [{ name: path, bytes, encoding: legacy.encoding }];
  });
}

function charsetsFor(path: string, text: string): string[] {
  const characters = [...new Set(text.match(/[^\0-\x7f]/gu))].join('');
  const own = languageOfPath(path);
  const language = own === 'zh' && /zh[-_](?:tw|hk|hant)/i.test(path) ? 'zh-Hant' : own;
  const fitting = charsetsOf(language ?? '').filter((it) => holds(it, characters.replace(REPLACEABLE, '')));
  if (fitting.length > 0) return fitting;
  const standIns = /[\u3041-\u30ff]/.test(text) ? ['ja'] : /[\uac00-\ud7a3]/.test(text) ? ['ko'] : STAND_IN_LANGUAGES;
  const standIn = standIns.find((it) => holds(charsetsOf(it)[0], characters) && isOfScript(it, characters));
  if (standIn) return charsetsOf(standIn).filter((charset) => holds(charset, characters));
  return holds('cp437', characters) ? ['cp437'] : [];
}

/** The charsets of Chinese hold Cyrillic, Greek and many signs too, but nobody used them for that alone. */
function isOfScript(language: string, characters: string): boolean {
  return !/^(?:zh|ja|ko)/.test(language) || /[\u3041-\ud7a3]/.test(characters);
}

/** A catalogue of messages gives a run of 3 to 200 of them, and any other file its start. */
function excerptOf({ path, text }: Document): string {
  if (!path.endsWith('.mo')) return text.slice(0, LONGEST_FILE);
  const lines = text.split('\n');
  const count = Math.round(3 * (200 / 3) ** lotOf(`count ${path}`));
  const start = Math.floor(lotOf(`start ${path}`) * Math.max(0, lines.length - count));
  return `${lines.slice(start, start + count).join('\n')}\n`;
}

export function convertedCases(documents: Document[]): Case[] {
  return isDrawn(documents.filter(({ legacy }) => !legacy))
    .flatMap((document) => {
      const { path } = document;
      const text = hideDeclarations(excerptOf(document)).normalize('NFC');
      const charsets = charsetsFor(path, text);
      if (charsets.length === 0) return [];
      const encoding = chooseCharset(charsets, lotOf(`charset ${path}`));
      const isFromDos = /^cp|^windows/.test(encoding) && lotOf(`line ends ${path}`) < 0.5;
      return [{ name: path, encoding, bytes: write(isFromDos ? text.replace(/\r?\n/g, '\r\n') : text, encoding) }];
    })
    .filter(isEightBit);
}
