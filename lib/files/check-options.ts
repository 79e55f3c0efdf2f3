// Checks the options of a call, and makes its plan.
import { Buffer } from 'node:buffer';
import { fileURLToPath } from 'node:url';
import { isUint8Array } from '../base/arguments';
import { usableCores } from '../base/cores';
import { invalidType } from '../base/errors';
import { environmentVariable } from '../base/host';
import { checkOptions, isText, LIST, oneOf, SWITCH, wholeNumber, type OptionKind } from '../base/option-kinds';
import { CONTENT_KINDS, CONTENT_OPTIONS, settingsOf } from '../documents/options/check';
import { pathFromBytes } from '../os/paths';
import type { AnyOptions } from './options';
import type { Plan } from './plan';

export const DEFAULT_BACKUP_SUFFIX = '.bak';

const isUrl = (value: unknown): value is URL => typeof (value as URL | null)?.href === 'string';

const PATH: OptionKind = { words: 'a path', test: (value) => isText(value) || isUrl(value) || isUint8Array(value) };

/** What each option takes. */
export const KINDS: Record<keyof AnyOptions | 'json' | 'quiet', OptionKind> = {
  ...CONTENT_KINDS,
  output: PATH,
  inPlace: SWITCH,
  outDir: PATH,
  dryRun: SWITCH,
  backup: {
    words: 'a suffix, such as .orig',
    test: (value) => SWITCH.test(value) || (isText(value) && !/[/\\\0]/.test(value as string)),
  },
  undo: SWITCH,
  include: LIST,
  exclude: LIST,
  gitignore: SWITCH,
  repository: SWITCH,
  keepDate: SWITCH,
  normalize: oneOf('nfc', 'nfd'),
  threads: wholeNumber('threads', 1024),
  blocking: SWITCH,
  signal: { words: 'an AbortSignal', test: (value) => typeof (value as AbortSignal)?.addEventListener === 'function' },
  // They shape only what the command prints.
  json: SWITCH,
  quiet: SWITCH,
};

const CHOOSING = ['include', 'exclude', 'gitignore', 'json', 'signal', 'threads', 'blocking'];
const PLACING = ['output', 'inPlace', 'outDir', 'dryRun', 'backup', 'keepDate', 'undo', 'repository', 'quiet'];

/** The options that each call takes. */
const OPTIONS_OF = {
  convert: [...CONTENT_OPTIONS.convert, ...CHOOSING, ...PLACING],
  repair: [...CONTENT_OPTIONS.repair, ...CHOOSING, ...PLACING],
  detect: [...CONTENT_OPTIONS.detect, ...CHOOSING, 'repository'],
  check: [...CONTENT_OPTIONS.check, ...CHOOSING, 'repository', 'quiet'],
  rename: [...CONTENT_OPTIONS.rename, ...CHOOSING, 'normalize', 'dryRun', 'undo', 'quiet'],
  undo: ['dryRun', 'signal', 'blocking'],
  readText: [...CONTENT_OPTIONS.read, 'signal'],
  writeText: [...CONTENT_OPTIONS.write, 'keepDate', 'signal'],
};

export function checked(call: keyof typeof OPTIONS_OF, given: object | null | undefined, kinds = {}): AnyOptions {
  return checkOptions(given, OPTIONS_OF[call], { ...KINDS, ...kinds });
}

export function pathOf(path: unknown, name = 'path'): string {
  if (isUrl(path)) return fileURLToPath(path.href);
  const text = isUint8Array(path) ? pathFromBytes(Buffer.from(path)) : path;
  if (typeof text === 'string' && !text.includes('\0')) return text;
  throw invalidType(name, 'a string, a Buffer or a URL, without a NUL', path);
}

export function pathsOf(paths: unknown): string[] {
  return Array.isArray(paths)
    ? Array.from(paths, (path, at) => pathOf(path, `paths[${at}]`))
    : [pathOf(paths, 'paths')];
}

/** The options must have been checked. */
export function planOf(options: AnyOptions): Plan {
  const { backup, dryRun = false } = options;
  return {
    ...settingsOf(options),
    listsChanges: dryRun,
    normalize: options.normalize,
    keepsDate: options.keepDate ?? false,
    isDryRun: dryRun,
    backupSuffix: backup === true ? DEFAULT_BACKUP_SUFFIX : backup || undefined,
    mostThreads: options.threads ?? (environmentVariable('UCODEC_THREADS') ? usableCores() : undefined),
  };
}
