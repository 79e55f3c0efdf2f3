// Checks the options of a call, and makes its plan.
import { Buffer } from 'node:buffer';
import { fileURLToPath } from 'node:url';
import { isUint8Array, toOptions } from '../base/arguments';
import { invalidType } from '../base/errors';
import { defaultNames, DIALECTS, namesOf } from '../charsets/names';
import { nearestName } from '../charsets/nearest-name';
import { Detector } from '../detect/detector';
import { hasPlainLineEnds } from './convert/lines';
import { canBeMixed } from './judge/mixed';
import type { AnyOptions } from './options';
import { pathFromBytes, shown } from './paths';
import { named, readerOf, writerOf, type Plan } from './plan';
import { UsageError } from './usage-error';

export const DEFAULT_BACKUP_SUFFIX = '.bak';
const DEFAULT_CONFIDENCE = 0.9;
const LONGEST_RECORD = 1 << 24;

export type Option = keyof AnyOptions | 'json' | 'quiet';

interface Kind {
  words: string;
  test(value: unknown): boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isUrl = (value: unknown): value is URL => typeof (value as URL | null)?.href === 'string';

function oneOf(...choices: string[]): Kind {
  const words = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  return { words, test: (value) => choices.includes(value as string) };
}

const SWITCH: Kind = { words: 'true or false', test: (value) => typeof value === 'boolean' };
const NAME: Kind = { words: 'a name', test: isText };
const LIST: Kind = { words: 'a string or an array of strings', test: (value) => [value].flat().every(isText) };
const PATH: Kind = { words: 'a path', test: (value) => isText(value) || isUrl(value) || isUint8Array(value) };

/** What each option takes. */
const KINDS: Record<Option, Kind> = {
  from: NAME,
  to: NAME,
  output: PATH,
  inPlace: SWITCH,
  outDir: PATH,
  dryRun: SWITCH,
  backup: {
    words: 'a suffix, such as .orig',
    test: (value) => SWITCH.test(value) || (isText(value) && !/[/\\\0]/.test(value as string)),
  },
  force: SWITCH,
  include: LIST,
  exclude: LIST,
  gitignore: SWITCH,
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
  recordLength: {
    words: `a number of bytes from 1 to ${LONGEST_RECORD}`,
    test: (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= LONGEST_RECORD,
  },
  mojibake: SWITCH,
  keepDate: SWITCH,
  keepDeclaration: SWITCH,
  normalize: oneOf('nfc', 'nfd'),
  dialect: oneOf(...DIALECTS),
  swapLfNl: SWITCH,
  signal: { words: 'an AbortSignal', test: (value) => typeof (value as AbortSignal)?.addEventListener === 'function' },
  // They shape only what the command prints.
  json: SWITCH,
  quiet: SWITCH,
};

const CHOOSING = ['include', 'exclude', 'gitignore', 'json', 'signal'] as const;
const NAMING = ['from', 'dialect', 'swapLfNl'] as const;
const GUESSING = ['candidates', 'language'] as const;
const READING = [...NAMING, ...GUESSING, 'minConfidence', 'mixed', 'invalid'] as const;
const PLACING = [
  'output',
  'inPlace',
  'outDir',
  'dryRun',
  'backup',
  'keepDate',
  'keepDeclaration',
  'force',
  'quiet',
] as const;
const SHAPING = ['stripBom', 'eol', 'recordLength'] as const;

/** The options that each call takes, and so the flags of each command. */
export const OPTIONS_OF = {
  convert: [...CHOOSING, ...READING, ...PLACING, ...SHAPING, 'to', 'unmappable', 'addBom'],
  repair: [...CHOOSING, ...READING, ...PLACING],
  detect: [...CHOOSING, ...GUESSING],
  check: [...CHOOSING, ...NAMING, 'mojibake', 'quiet'],
  rename: [...CHOOSING, ...GUESSING, 'from', 'dialect', 'minConfidence', 'normalize', 'dryRun', 'quiet'],
  readText: [...READING, ...SHAPING, 'signal'],
  writeText: ['to', 'dialect', 'swapLfNl', 'unmappable', 'addBom', 'stripBom', 'eol', 'keepDate', 'signal'],
} satisfies Record<string, Option[]>;

/** An unknown option is an error, since a misspelled `dryRun` or `backup` would cost someone their files. */
export function checkOptions(given: AnyOptions | null | undefined, known: string[]): AnyOptions {
  const options = toOptions(given);
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!known.includes(option)) {
      const nearest = known.find((name) => name.toLowerCase() === option.toLowerCase()) ?? nearestName(option, [known]);
      throw new UsageError(`There is no option "${shown(option)}"${nearest ? `; did you mean "${nearest}"?` : ''}`);
    }
    const { words, test } = KINDS[option as keyof typeof KINDS];
    if (test(value)) continue;
    const instead = typeof value === 'object' ? '' : `, not '${shown(String(value))}'`;
    throw new UsageError((spell) => `${spell(option)} takes ${words}${instead}`);
  }
  return options;
}

export function pathOf(path: unknown, name = 'path'): string {
  if (isUrl(path)) return fileURLToPath(path.href);
  const text = isUint8Array(path) ? pathFromBytes(Buffer.from(path)) : path;
  if (typeof text === 'string' && !text.includes('\0')) return text;
  throw invalidType(name, 'a string, a Buffer or a URL, without a NUL', path);
}

export function listOf(value: string | readonly string[] | undefined): string[] {
  return [value ?? []].flat();
}

export function refuseTogether(options: AnyOptions, ...rivals: (keyof AnyOptions)[]): void {
  const [one, other] = rivals.filter((option) => options[option]);
  if (other) throw new UsageError((spell) => `${spell(one)} and ${spell(other)} cannot be used together`);
}

function checkNames({ from, to, dialect, candidates, language }: Plan): void {
  const suffixed = [from, to].find((name) => name?.includes('//'));
  if (suffixed) {
    const fault = `'${shown(suffixed)}' has an iconv suffix`;
    throw new UsageError((spell) => `${fault}; use ${spell('unmappable')} or ${spell('invalid')}`);
  }
  try {
    for (const name of [from ?? to, to]) namesOf(dialect).get(name);
    candidates?.forEach((name) => defaultNames.get(name));
    new Detector({ language });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw Object.assign(new UsageError((spell) => message.replace('"options.language"', spell('language'))), { code });
  }
}

function checkSense(plan: Plan): void {
  const { isUnicode, isEbcdic } = writerOf(plan).charset;
  if (plan.bom === 'add' && !isUnicode) {
    throw new UsageError((spell) => `${spell('addBom')} needs a Unicode target, and ${shown(plan.to)} has no BOM`);
  }
  if (plan.isMixed && plan.from !== undefined && !canBeMixed(readerOf(named(plan.from, plan), plan))) {
    const meaning = 'names the lines that are not Unicode: a legacy charset that keeps ASCII';
    throw new UsageError((spell) => `with ${spell('mixed')}, ${spell('from')} ${meaning}`);
  }
  if (plan.isForced && plan.from === undefined) {
    const advice = 'to take any guess, however unsure, use';
    throw new UsageError((spell) => `${spell('force')} needs ${spell('from')}; ${advice} ${spell('minConfidence')} 0`);
  }
  if ((plan.eol || plan.recordLength) && !hasPlainLineEnds(plan)) {
    const option = plan.eol ? 'eol' : 'recordLength';
    throw new UsageError(
      (spell) => `${spell(option)} does not work with ${shown(plan.to)}; convert to that in a second step`,
    );
  }
  if (plan.recordLength && plan.eol && isEbcdic) {
    throw new UsageError((spell) => `${spell('eol')} does not apply to records, which have no line ends`);
  }
}

/** The options must have passed `checkOptions`. */
export function planOf(options: AnyOptions): Plan {
  refuseTogether(options, 'addBom', 'stripBom');
  refuseTogether(options, 'mixed', 'recordLength');
  const { backup, addBom, stripBom } = options;
  const candidates = listOf(options.candidates).flatMap((list) => list.split(',').map((name) => name.trim()));
  const plan: Plan = {
    from: options.from,
    to: options.to ?? 'utf-8',
    dialect: options.dialect ?? 'default',
    swapLfNl: options.swapLfNl ?? false,
    invalid: options.invalid ?? 'throw',
    unmappable: options.unmappable ?? 'throw',
    bom: addBom ? 'add' : stripBom ? 'strip' : 'keep',
    stripsInnerBoms: stripBom === 'all',
    eol: options.eol,
    recordLength: options.recordLength,
    normalize: options.normalize,
    candidates: candidates.length > 0 ? candidates : undefined,
    language: options.language,
    leastConfidence: options.minConfidence ?? DEFAULT_CONFIDENCE,
    keepsDeclaration: options.keepDeclaration ?? false,
    findsMojibake: options.mojibake ?? false,
    keepsDate: options.keepDate ?? false,
    isMixed: options.mixed ?? false,
    isForced: options.force ?? false,
    isDryRun: options.dryRun ?? false,
    backupSuffix: backup === true ? DEFAULT_BACKUP_SUFFIX : backup || undefined,
  };
  checkNames(plan);
  checkSense(plan);
  return plan;
}
