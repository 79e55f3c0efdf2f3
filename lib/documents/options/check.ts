// Checks the options about content, and makes settings of them.
import { printable } from '../../base/errors';
import { LIST, listOf, NAME, oneOf, refuseTogether, SWITCH, wholeNumber } from '../../base/option-kinds';
import type { OptionKind } from '../../base/option-kinds';
import { UsageError } from '../../base/usage-error';
import { defaultNames, DIALECTS, namesOf } from '../../charsets/names';
import { narrowingOf } from '../../detect/options';
import { findMojibake } from '../../repair/repair';
import { hasPlainLineEnds } from './line-signs';
import type { ContentOptions, FileNameOption } from './options';
import { canBeMixed, charsetOf, named, writerOf, type Records, type Settings } from './settings';

const DEFAULT_CONFIDENCE = 0.9;

/** What each option takes. */
export const CONTENT_KINDS: Record<keyof (ContentOptions & FileNameOption), OptionKind> = {
  from: NAME,
  to: NAME,
  force: SWITCH,
  candidates: LIST,
  language: NAME,
  minConfidence: {
    words: 'a number from 0 to 1, such as 0.8',
    test: (value) => typeof value === 'number' && value >= 0 && value <= 1,
  },
  mixed: SWITCH,
  invalid: oneOf('throw', 'replace', 'skip'),
  unmappable: oneOf('throw', 'replace', 'skip', 'html', 'translit'),
  addBom: SWITCH,
  stripBom: { words: "only the word 'all'", test: (value) => SWITCH.test(value) || value === 'all' },
  eol: oneOf('lf', 'crlf'),
  recordLength: wholeNumber('bytes', 1 << 24),
  framing: oneOf('fixed', 'lines', 'rdw', 'bdw'),
  mojibake: SWITCH,
  declarations: SWITCH,
  was: LIST,
  readAs: LIST,
  lostBytes: oneOf('keep', 'replace'),
  keepDeclaration: SWITCH,
  dialect: oneOf(...DIALECTS),
  swapLfNl: SWITCH,
  fileName: { words: 'a string', test: (value) => typeof value === 'string' },
};

/** A string can carry bad bytes, where converted bytes cannot. */
export const TEXT_KINDS = {
  invalid: oneOf('throw', 'replace', 'skip', 'escape'),
  unmappable: oneOf('throw', 'replace', 'skip', 'html', 'translit', 'escape'),
};

const NAMING = ['from', 'dialect', 'swapLfNl'] as const;
const GUESSING = ['candidates', 'language'] as const;
const READING = [...NAMING, ...GUESSING, 'minConfidence', 'mixed', 'invalid'] as const;
const SHAPING = ['stripBom', 'eol', 'recordLength', 'framing'] as const;
const REWRITING = [...READING, 'keepDeclaration', 'force'] as const;

/** The options about content that each kind of work takes. */
export const CONTENT_OPTIONS = {
  convert: [...REWRITING, ...SHAPING, 'to', 'unmappable', 'addBom'],
  repair: [...REWRITING, 'was', 'readAs', 'lostBytes'],
  detect: GUESSING,
  check: [...NAMING, 'mojibake', 'declarations'],
  rename: [...GUESSING, 'from', 'dialect', 'minConfidence'],
  read: [...READING, ...SHAPING],
  write: ['to', 'dialect', 'swapLfNl', 'unmappable', 'language', 'addBom', 'stripBom', 'eol'],
} as const;

function namesIn(lists: ContentOptions['candidates']): string[] | undefined {
  const names = listOf(lists).flatMap((list) => list.split(',').map((name) => name.trim()));
  return names.length > 0 ? names : undefined;
}

function recordsOf({
  recordLength: length,
  framing = length ? 'fixed' : 'lines',
}: ContentOptions): Records | undefined {
  if ((framing === 'fixed') === (length !== undefined)) return framing === 'lines' ? undefined : { framing, length };
  throw new UsageError((spell) =>
    length
      ? `${spell('recordLength')} is for records of one length, not for ${spell('framing')} ${framing}`
      : `${spell('framing')} fixed needs ${spell('recordLength')}`,
  );
}

function isDetectable(language: string): boolean {
  try {
    return Boolean(narrowingOf({ language }));
  } catch {
    return false;
  }
}

function checkNames(settings: Settings): void {
  const { from, to, dialect, candidates, language, mojibake } = settings;
  const suffixed = [from, to].find((name) => name?.includes('//'));
  if (suffixed) {
    const fault = `'${printable(suffixed)}' has an iconv suffix`;
    throw new UsageError((spell) => `${fault}; use ${spell('unmappable')} or ${spell('invalid')}`);
  }
  try {
    for (const name of [from ?? to, to]) namesOf(dialect).get(name);
    candidates?.forEach((name) => defaultNames.get(name));
    narrowingOf({ language });
    writerOf(settings);
    if (mojibake.was || mojibake.readAs) findMojibake('', mojibake);
  } catch (error) {
    const { message, code } = error as Error & { code?: string };
    const usage = new UsageError((spell) => message.replace(/"options\.(\w+)[^"]*"/, (_, option) => spell(option)));
    throw Object.assign(usage, { code });
  }
}

function checkSense(settings: Settings): void {
  const { from, records, eol } = settings;
  const to = printable(settings.to);
  const { isUnicode, isEbcdic } = writerOf(settings).charset;
  if (settings.bom === 'add' && !isUnicode) {
    throw new UsageError((spell) => `${spell('addBom')} needs a Unicode target, and ${to} has no BOM`);
  }
  if (settings.isMixed && from !== undefined && !canBeMixed(charsetOf(named(from, settings), settings))) {
    const meaning = 'names the lines that are not Unicode: a legacy charset that keeps ASCII';
    throw new UsageError((spell) => `with ${spell('mixed')}, ${spell('from')} ${meaning}`);
  }
  if (settings.isForced && from === undefined) {
    const advice = 'to take any guess, however unsure, use';
    throw new UsageError((spell) => `${spell('force')} needs ${spell('from')}; ${advice} ${spell('minConfidence')} 0`);
  }
  if (records && !records.length && !isEbcdic && from === undefined) {
    throw new UsageError((spell) => `${spell('framing')} ${records.framing} needs ${spell('from')}, such as ibm037`);
  }
  if ((eol || records) && !hasPlainLineEnds(settings)) {
    const option = eol ? 'eol' : records?.length ? 'recordLength' : 'framing';
    throw new UsageError((spell) => `${spell(option)} does not work with ${to}; convert to that in a second step`);
  }
  if (settings.invalid === 'escape' && (records || settings.isMixed || settings.stripsInnerBoms)) {
    const option = records ? 'records' : settings.isMixed ? '"mixed"' : `"stripBom" 'all'`;
    throw new UsageError(`'escape' keeps a text as it is, and does not work with ${option}`);
  }
  if (records && eol && isEbcdic) {
    throw new UsageError((spell) => `${spell('eol')} does not apply to records, which have no line ends`);
  }
}

/** Each option must be of its kind already. */
export function settingsOf(options: ContentOptions): Settings {
  const { addBom, stripBom } = options;
  const records = recordsOf(options);
  const spellingLanguage = options.unmappable === 'translit' ? options.language : undefined;
  refuseTogether(options, 'addBom', 'stripBom');
  if (records) refuseTogether(options, 'mixed', records.length ? 'recordLength' : 'framing');
  const settings: Settings = {
    from: options.from,
    to: options.to ?? 'utf-8',
    dialect: options.dialect ?? 'default',
    swapLfNl: options.swapLfNl ?? false,
    invalid: options.invalid ?? 'throw',
    unmappable: options.unmappable ?? 'throw',
    bom: addBom ? 'add' : stripBom ? 'strip' : 'keep',
    stripsInnerBoms: stripBom === 'all',
    eol: options.eol,
    records,
    candidates: namesIn(options.candidates),
    language: spellingLanguage && !isDetectable(spellingLanguage) ? undefined : options.language,
    spellingLanguage,
    leastConfidence: options.minConfidence ?? DEFAULT_CONFIDENCE,
    keepsDeclaration: options.keepDeclaration ?? false,
    mojibake: { was: namesIn(options.was), readAs: namesIn(options.readAs), lostBytes: options.lostBytes },
    checksMojibake: options.mojibake ?? false,
    checksDeclaration: options.declarations ?? false,
    isMixed: options.mixed ?? false,
    isForced: options.force ?? false,
  };
  checkNames(settings);
  checkSense(settings);
  return settings;
}
