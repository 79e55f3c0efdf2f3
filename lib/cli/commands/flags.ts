// The flags of `ucodec`, and the options of 'ucodec/files' that they stand for.
import { checkOptions, oneOf } from '../../base/option-kinds';
import { DIALECTS, type Dialect } from '../../charsets/names';
import { CommandLine, UsageError, type Option } from '../call/getopt';
import type { Options } from '../call/options';

const FLAGS = {
  from: { short: 'f', value: 'required' },
  to: { short: 't', value: 'required' },
  output: { short: 'o', value: 'required' },
  'in-place': { short: 'i' },
  'out-dir': { value: 'required' },
  'dry-run': { short: 'n' },
  backup: { value: 'optional' },
  force: {},
  include: { value: 'required' },
  exclude: { value: 'required' },
  gitignore: {},
  candidates: { value: 'required' },
  language: { value: 'required' },
  'min-confidence': { value: 'required' },
  mixed: {},
  invalid: { value: 'required' },
  unmappable: { value: 'required' },
  'add-bom': {},
  'strip-bom': { value: 'optional' },
  eol: { value: 'required', yields: true },
  'record-length': { value: 'required' },
  'keep-declaration': {},
  'keep-date': { yields: true },
  normalize: { value: 'required' },
  mojibake: {},
  declarations: { yields: true },
  framing: { value: 'required', yields: true },
  was: { value: 'required' },
  'read-as': { value: 'required' },
  'lost-bytes': { value: 'required', yields: true },
  repository: { yields: true },
  'no-undo': { yields: true },
  threads: { value: 'required', yields: true },
  list: {},
  dialect: { value: 'required' },
  'swap-lf-nl': {},
  json: {},
  quiet: { short: 'q' },
  help: { short: 'h' },
} satisfies Record<string, Option>;

export type Flag = keyof typeof FLAGS;
export type Flags = CommandLine<Flag>;

const ALL_FLAGS = Object.keys(FLAGS) as Flag[];
const LISTS: Flag[] = ['include', 'exclude', 'candidates', 'was', 'read-as'];
const NUMBERS: Flag[] = ['min-confidence', 'record-length', 'threads'];

function camelCase(flag: string): string {
  return flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

const CHOOSING: Flag[] = ['include', 'exclude', 'gitignore', 'threads', 'json', 'help'];
const NAMING: Flag[] = ['from', 'dialect', 'swap-lf-nl'];
const GUESSING: Flag[] = ['candidates', 'language'];
const PLACING: Flag[] = ['output', 'in-place', 'out-dir', 'dry-run', 'backup', 'keep-date', 'no-undo', 'quiet'];
const READING: Flag[] = [...NAMING, ...GUESSING, 'min-confidence', 'mixed', 'invalid', 'keep-declaration', 'force'];
const REWRITING: Flag[] = [...CHOOSING, ...READING, ...PLACING, 'repository'];

export const FLAGS_OF = {
  convert: [...REWRITING, 'to', 'unmappable', 'add-bom', 'strip-bom', 'eol', 'record-length', 'framing'],
  repair: [...REWRITING, 'was', 'read-as', 'lost-bytes'],
  detect: [...CHOOSING, ...GUESSING, 'repository'],
  check: [...CHOOSING, ...NAMING, 'repository', 'mojibake', 'declarations', 'quiet'],
  rename: [...CHOOSING, ...GUESSING, 'from', 'dialect', 'min-confidence', 'normalize', 'dry-run', 'no-undo', 'quiet'],
  undo: ['list', 'dry-run', 'json', 'quiet', 'help'],
  list: ['dialect', 'json', 'help'],
} satisfies Record<string, Flag[]>;

export function parseFlags(args: string[], known: Flag[]): Flags {
  const flags = new CommandLine(
    args,
    Object.fromEntries(ALL_FLAGS.filter((flag) => known.includes(flag)).map((flag) => [flag, FLAGS[flag]])) as Record<
      Flag,
      Option
    >,
  );
  // `-o --in-place` or `--out-dir "$UNSET"` is a slip, not a name.
  const bare = known.find((flag) => flags.all(flag).some((value) => value === '' || value.startsWith('--')));
  if (bare) throw new UsageError(`option '--${bare}' requires an argument`);
  return flags;
}

function valueOf(flags: Flags, flag: Flag): unknown {
  if (LISTS.includes(flag)) return flags.all(flag);
  const value = flags.get(flag) ?? true;
  return NUMBERS.includes(flag) && !Number.isNaN(Number(value)) ? Number(value) : value;
}

/** They are not checked yet. */
export function optionsOf(flags: Flags): Options {
  const given = ALL_FLAGS.filter((flag) => flags.has(flag));
  return Object.fromEntries(
    given.map((flag) => (flag === 'no-undo' ? ['undo', false] : [camelCase(flag), valueOf(flags, flag)])),
  );
}

export function dialectOf(flags: Flags): Dialect {
  return (
    checkOptions({ dialect: optionsOf(flags).dialect }, ['dialect'], { dialect: oneOf(...DIALECTS) }).dialect ??
    'default'
  );
}
