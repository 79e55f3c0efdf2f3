// Tells which of the corpus's files and lines are in which language, without a detector.
import iconvLite from 'iconv-lite';
import { type Document, familyOf, groupBy, isRunningText } from '../corpus/documents';
import { ALPHABETIC, IDEOGRAPHIC } from '../languages';
import { cost } from './digits';

const LINES_PER_FILE = 1500;
const FEWEST_TRANSLATIONS = 5;

const KANA = /[\u3041-\u30ff]/;
const HANGUL = /[\uac00-\ud7a3]/;
const HAN = /[\u4e00-\u9fff]+/g;

const holds = (charset: string, text: string): boolean =>
  iconvLite.decode(iconvLite.encode(text, charset), charset) === text;

/** Han characters alone count for each kind of Chinese that has them, unless the file is Japanese. */
function tagsOf(line: string, isJapaneseFile: boolean): string[] {
  if (HANGUL.test(line)) return ['ko'];
  const han = line.match(HAN)?.join('');
  if (KANA.test(line) || (han && isJapaneseFile)) return ['ja'];
  if (!han) return [];
  // GB2312's codes have both bytes from 0xA1 up.
  const isSimplified = iconvLite.encode(han, 'gbk').every((byte) => byte >= 0xa1);
  return [...(isSimplified ? ['zh/simplified'] : []), ...(holds('cp950', han) ? ['zh/traditional'] : [])];
}

/** By the tag of an ideographic language, its distinct lines in each family of files. */
export function ideographicLines(documents: Document[]): Map<string, string[][]> {
  const byTag = new Map<string, string[][]>(IDEOGRAPHIC.map(({ tag }) => [tag, []]));
  const texts = documents.filter((it) => isRunningText(it) && /[\u3041-\ud7a3]/.test(it.text));
  for (const family of groupBy(texts, familyOf)) {
    const tagged = family.flatMap(({ text }) => {
      const lines = text
        .split('\n')
        .filter((line) => /[\u3041-\ud7a3]/.test(line))
        .slice(0, LINES_PER_FILE);
      const isJapanese = 2 * lines.filter((line) => KANA.test(line)).length > lines.length;
      return lines.flatMap((line) => tagsOf(line, isJapanese).map((tag) => ({ tag, line })));
    });
    for (const alike of groupBy(tagged, ({ tag }) => tag)) {
      byTag.get(alike[0].tag)?.push([...new Set(alike.map(({ line }) => line))]);
    }
  }
  return byTag;
}

/** By the tag of an ideographic language, the distinct names in a list of fonts, which is XML. */
export function fontNames(list: string): Map<string, string[]> {
  const text = list.replace(/&#(x?)(\w+);/g, (_, x, code) => String.fromCodePoint(parseInt(code, x ? 16 : 10)));
  const names = text.match(/[\u3041-\ud7a3]{2,}/g);
  const tagged = [...new Set(names)].flatMap((name) => tagsOf(name, false).map((tag) => ({ tag, name })));
  return new Map(groupBy(tagged, ({ tag }) => tag).map((alike) => [alike[0].tag, alike.map(({ name }) => name)]));
}

const LANGUAGES: { tag: string; locales: string[] }[] = [...ALPHABETIC, ...IDEOGRAPHIC];
const languageOfLocale = new Map(LANGUAGES.flatMap(({ tag, locales }) => locales.map((it) => [it, tag.split('/')[0]])));

/** The language of a translation, by a path such as `po/pt_BR.po`, `lang/cs/help.txt` or `tutor.ru.utf-8`. */
export function languageOfPath(path: string): string | undefined {
  const locale =
    /\/([a-z]{2,3}(?:[-_]\w{2,4})?)\/(?:LC_MESSAGES\/)?[^/]+$|[/.-]([a-z]{2,3}(?:_\w\w)?)(?:\.[\w-]+)?\.(?:po|mo|json|utf-8)$/;
  const name = locale
    .exec(path.replace(/\/(?:po|i18n)\//g, '//'))
    ?.slice(1)
    .find(Boolean)
    ?.toLowerCase()
    .replace('_', '-');
  return name && (languageOfLocale.get(name) ?? languageOfLocale.get(name.split('-')[0]));
}

/** For each language, the cost of the share of projects that are translated into it. Half a translation counts half. */
export function describeRarities(files: { path: string; size: number }[]): [string, string[]][] {
  const shares = new Map<string, number>();
  let projects = 0;
  const translations = files.map((file) => ({ ...file, language: languageOfPath(file.path) ?? '' }));
  for (const project of groupBy(translations, ({ path }) => /^[a-z]+/.exec(path)?.[0] ?? '')) {
    const sizes = groupBy(project, ({ language }) => language)
      .filter(([{ language }]) => language !== '' && language !== 'en')
      .map((alike) => ({ language: alike[0].language, size: alike.reduce((sum, { size }) => sum + size, 0) }));
    if (sizes.length < FEWEST_TRANSLATIONS) continue;
    const whole = sizes.sort((a, b) => b.size - a.size)[FEWEST_TRANSLATIONS - 1].size;
    for (const { language, size } of sizes)
      shares.set(language, (shares.get(language) ?? 0) + Math.min(1, size / whole));
    projects++;
  }
  const tags = [...new Set(LANGUAGES.map(({ tag }) => tag.split('/')[0]))];
  return tags.map((tag) => [tag, [cost(tag === 'en' ? 1 : ((shares.get(tag) ?? 0) + 0.1) / (projects + 1)), '']]);
}
