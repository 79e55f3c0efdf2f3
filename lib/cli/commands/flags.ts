// The flags of `ucodec`, and the options of 'ucodec/files' that they stand for.
import type { Dialect } from '../../charsets/names';
import { checkOptions, OPTIONS_OF } from '../../files/check-options';
import type { AnyOptions } from '../../files/options';
import type { Action } from '../../files/task';
import { Call, UsageError, type Option } from '../call/getopt';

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
  dialect: { value: 'required' },
  'swap-lf-nl': {},
  json: {},
  quiet: { short: 'q' },
  help: { short: 'h' },
} satisfies Record<string, Option>;

export type Flag = keyof typeof FLAGS;
export type Flags = Call<Flag>;

const ALL_FLAGS = Object.keys(FLAGS) as Flag[];
const LISTS: Flag[] = ['include', 'exclude', 'candidates'];
const NUMBERS: Flag[] = ['min-confidence', 'record-length'];

function camelCase(flag: string): string {
  return flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function flagsFor(action: Action): Flag[] {
  return ALL_FLAGS.filter((flag) => [...OPTIONS_OF[action], 'help'].includes(camelCase(flag)));
}

export function parseFlags(args: string[], known: Flag[]): Flags {
  const flags = new Call(args, Object.fromEntries(known.map((flag) => [flag, FLAGS[flag]])) as Record<Flag, Option>);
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
export function optionsOf(flags: Flags): AnyOptions {
  const given = ALL_FLAGS.filter((flag) => flags.has(flag));
  return Object.fromEntries(given.map((flag) => [camelCase(flag), valueOf(flags, flag)]));
}

export function dialectOf(flags: Flags): Dialect {
  return checkOptions(optionsOf(flags), ['dialect', 'json']).dialect ?? 'default';
}
