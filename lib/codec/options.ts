// Turns the public options into the addon's modes.
import { toOptions } from '../base/arguments';
import { EDITION } from '../base/edition';
import { invalidValue } from '../base/errors';
import { defaultNames, namesOf, type Charset, type NameOptions } from '../charsets/names';
import { core, Mode } from '../backend';
import type { Buffer } from 'node:buffer';

/** `offset` is in bytes, from the start of the stream. */
export type InvalidCallback = (fault: { bytes: Buffer; offset: number }) => string;

/** `offset` is in the input, from the start of the stream: UTF-16 units of a string, or bytes when converting. */
export type UnmappableCallback = (fault: { codePoint: number; offset: number }) => string;

interface SharedOptions extends NameOptions {
  /** Makes `'throw'` the policy for both invalid and unmappable input. */
  fatal?: boolean | undefined;
  /** The byte order of plain `utf-16` or `utf-32`, where the input does not show it. */
  defaultEncoding?: string | undefined;
  /** For EBCDIC: 0x15 is the line feed, as on z/OS UNIX. */
  swapLfNl?: boolean | undefined;
}

export interface DecodeOptions extends SharedOptions {
  /** What to do with bytes that mean nothing in the charset. The default, `'replace'`, gives U+FFFD. */
  invalid?: 'replace' | 'throw' | 'skip' | 'escape' | InvalidCallback | undefined;
  /** `false` keeps a leading U+FEFF. A function is called when one is removed. */
  stripBOM?: boolean | (() => void) | undefined;
}

export interface EncodeOptions extends SharedOptions {
  /** What to do with a character that the charset lacks. The default, `'replace'`, gives one `?`. */
  unmappable?: 'replace' | 'throw' | 'skip' | 'html' | 'translit' | 'escape' | UnmappableCallback | undefined;
  /** A character that would be read back as another counts as unmappable, such as `¥` in Shift_JIS. */
  exact?: boolean | undefined;
  /** For `'translit'`: a language tag, such as `'de'`. That language's own rules come first. */
  language?: string | undefined;
  /** Starts a Unicode form with U+FEFF. Plain `utf-16` and `utf-32` do so unless this is `false`. */
  addBOM?: boolean | undefined;
}

export interface ConvertOptions extends DecodeOptions, EncodeOptions {}

export interface Reading {
  readonly charset: Charset;
  readonly mode: number;
  readonly ask?: InvalidCallback | undefined;
  readonly onBom?: (() => void) | undefined;
}

export interface Writing {
  readonly charset: Charset;
  readonly mode: number;
  readonly ask?: UnmappableCallback | undefined;
}

const INVALID = new Map<unknown, Mode>([
  [undefined, Mode.Replace],
  ['replace', Mode.Replace],
  ['throw', Mode.Fail],
  ['skip', Mode.Skip],
  ['escape', Mode.Escape],
]);

const UNMAPPABLE = new Map<unknown, Mode>([
  ...INVALID,
  ['html', Mode.Html],
  ['translit', Mode.FormsGlibcAndLatinRules],
]);
if (EDITION === 'small') UNMAPPABLE.delete('translit');

function policyOf(name: string, value: unknown, fatal: unknown, known: Map<unknown, Mode>): Mode {
  const policy = typeof value === 'function' ? Mode.Ask : known.get(value);
  if (policy === undefined) {
    const words = [...known.keys()].filter((word) => typeof word === 'string').map((word) => `'${word}'`);
    throw invalidValue(name, `${words.join(', ')} or a function`, value);
  }
  return fatal ? Mode.Fail : policy;
}

function indexOf(charset: Charset, swapLfNl: unknown, defaultEncoding: unknown): number {
  if (charset.isEbcdic) return swapLfNl ? charset.alternate : charset.index;
  const prefersBigEndian = charset.guessesOrder && defaultEncoding && defaultNames.get(defaultEncoding).isBigEndian;
  return prefersBigEndian ? charset.alternate : charset.index;
}

/** A tag of BCP 47 or the name of a locale, such as `de-CH` or `de_CH.UTF-8`. */
const LANGUAGE_TAG = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8}){0,8})(?:[.@][\w.@-]{1,32})?$/i;

function languageMode(language: unknown, policy: Mode): number {
  const tag = typeof language === 'string' ? LANGUAGE_TAG.exec(language)?.[1] : undefined;
  if (!tag) throw invalidValue('language', "a language tag, such as 'de' or 'de-CH'", language);
  return policy & Mode.AnyRules ? Mode.Language * core.findLanguage(tag.toLowerCase().replaceAll('_', '-')) : 0;
}

/** Base64 and hex have no characters to change, and of the Unicode forms only Apple's changes any. */
function canChangeCharacters({ engine, isUnicode }: Charset): boolean {
  return isUnicode ? engine === 'utf-8-mac' : engine !== 'base64' && engine !== 'hex';
}

/** The mode that no options give. */
export function plainReadMode(charset: Charset): number {
  return charset.index | (charset.isBomAware ? Mode.StripsBom : 0);
}

/** iconv-lite gives even the empty string a BOM; iconv does not. */
export function plainWriteMode(charset: Charset): number {
  return charset.index | (!charset.writesBom ? 0 : charset.guessesOrder ? Mode.BomAlways : Mode.BomBeforeText);
}

export function readingOf(name: unknown, options: DecodeOptions | null | undefined): Reading {
  const { dialect, invalid, fatal, stripBOM, defaultEncoding, swapLfNl } = toOptions(options);
  const charset = namesOf(dialect).get(name);
  const policy = policyOf('invalid', invalid, fatal, INVALID);
  if (policy === Mode.Escape && charset.engine === 'icu') {
    const expected = `another policy for ${charset.name}, since ICU's own converters do not say exactly which bytes are bad`;
    throw invalidValue('invalid', expected, invalid);
  }
  // Escaped bytes are to come back exactly, so a BOM stays unless the encoder would write another.
  const stripsUnasked = charset.isBomAware && (policy !== Mode.Escape || charset.writesBom);
  const stripsBom = stripBOM ? charset.isBomAware || charset.isUnicode : stripBOM !== false && stripsUnasked;
  return {
    charset,
    mode: indexOf(charset, swapLfNl, defaultEncoding) | policy | (stripsBom ? Mode.StripsBom : 0),
    ask: policy === Mode.Ask ? (invalid as InvalidCallback) : undefined,
    onBom: typeof stripBOM === 'function' ? stripBOM : undefined,
  };
}

export function writingOf(name: unknown, options: EncodeOptions | null | undefined): Writing {
  const { dialect, unmappable, fatal, exact, language, addBOM, defaultEncoding, swapLfNl } = toOptions(options);
  const charset = namesOf(dialect).get(name);
  const asked = policyOf('unmappable', unmappable, fatal, UNMAPPABLE);
  // The gnu dialect gives glibc's results, also here.
  const policy = asked === Mode.FormsGlibcAndLatinRules && dialect === 'gnu' ? Mode.GlibcRules : asked;
  const chosenBom = addBOM && charset.isUnicode ? Mode.BomAlways : 0;
  const bom = addBOM === undefined ? plainWriteMode(charset) & Mode.AnyBom : chosenBom;
  // iconv-lite writes plain utf-16 little-endian whatever the default.
  const index = indexOf(charset, swapLfNl, charset.unitSize === 4 && defaultEncoding);
  const exactness = exact && canChangeCharacters(charset) ? Mode.Exact : 0;
  return {
    charset,
    mode: index | policy | bom | exactness | (language === undefined ? 0 : languageMode(language, policy)),
    ask: policy === Mode.Ask ? (unmappable as UnmappableCallback) : undefined,
  };
}
