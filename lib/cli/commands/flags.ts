// The flags of `ucodec`, and the plan that they make.
import { defaultNames, namesOf, type Dialect } from '../../charsets/names';
import { narrowingOf } from '../../detect/options';
import { Call, UsageError, type Option } from '../call/getopt';
import { shown } from '../../files/paths';
import { canBeMixed } from '../../files/judge/origin';
import { named, readerOf, writerOf, type Plan } from '../../files/plan';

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
  candidates: { value: 'required' },
  language: { value: 'required' },
  'min-confidence': { value: 'required' },
  mixed: {},
  invalid: { value: 'required' },
  unmappable: { value: 'required' },
  'add-bom': {},
  'strip-bom': {},
  'keep-declaration': {},
  dialect: { value: 'required' },
  'swap-lf-nl': {},
  json: {},
  quiet: { short: 'q' },
  help: { short: 'h' },
} satisfies Record<string, Option>;

export type Flag = keyof typeof FLAGS;
export type Flags = Call<Flag>;

export const ALL_FLAGS = Object.keys(FLAGS) as Flag[];
export const DEFAULT_BACKUP_SUFFIX = '.bak';
const DEFAULT_CONFIDENCE = 0.9;

export function parseFlags(args: string[], known: Flag[]): Flags {
  const flags = new Call(args, Object.fromEntries(known.map((flag) => [flag, FLAGS[flag]])) as Record<Flag, Option>);
  // `-o --in-place` or `--out-dir "$UNSET"` is a slip, not a name.
  const bare = known.find((flag) => flags.all(flag).some((value) => value === '' || value.startsWith('--')));
  if (bare) throw new UsageError(`option '--${bare}' requires an argument`);
  return flags;
}

export function refuseTogether(flags: Flags, ...rivals: Flag[]): void {
  const [one, other] = rivals.filter((flag) => flags.has(flag));
  if (other) throw new UsageError(`--${one} and --${other} cannot be used together`);
}

function choiceOf<const Choice extends string>(flags: Flags, flag: Flag, choices: Choice[]): Choice {
  const value = flags.get(flag) ?? choices[0];
  if (choices.includes(value as Choice)) return value as Choice;
  throw new UsageError(
    `--${flag} takes ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}, not '${shown(value)}'`,
  );
}

export function dialectOf(flags: Flags): Dialect {
  return choiceOf(flags, 'dialect', ['default', 'web', 'gnu']);
}

function leastConfidenceOf(flags: Flags): number {
  const value = Number(flags.get('min-confidence') ?? DEFAULT_CONFIDENCE);
  if (value >= 0 && value <= 1) return value;
  throw new UsageError('--min-confidence takes a number from 0 to 1, such as 0.8');
}

function checkNames(plan: Plan): void {
  try {
    for (const name of [plan.from ?? plan.to, plan.to]) {
      if (name.includes('//')) throw new Error(`'${shown(name)}' has an iconv suffix; use --unmappable or --invalid`);
      namesOf(plan.dialect).get(name);
    }
    plan.candidates?.forEach((name) => defaultNames.get(name));
    narrowingOf({ language: plan.language });
  } catch (error) {
    throw new UsageError((error as Error).message.replace('"options.language"', '--language'));
  }
}

function checkSense(plan: Plan): void {
  if (plan.bom === 'add' && !writerOf(plan).charset.isUnicode) {
    throw new UsageError(`--add-bom needs a Unicode target, and ${shown(plan.to)} has no BOM`);
  }
  if (plan.isMixed && plan.from !== undefined && !canBeMixed(readerOf(named(plan.from, plan), plan))) {
    throw new UsageError('with --mixed, -f names the lines that are not UTF-8: a legacy charset that keeps ASCII');
  }
  if (plan.isForced && plan.from === undefined) {
    throw new UsageError('--force needs -f; to take any guess, however unsure, use --min-confidence 0');
  }
  if (/[/\\]/.test(plan.backupSuffix ?? '')) throw new UsageError('--backup takes a suffix, such as .orig, not a path');
}

export function planOf(flags: Flags): Plan {
  refuseTogether(flags, 'add-bom', 'strip-bom');
  const candidates = flags.all('candidates').flatMap((list) => list.split(',').map((name) => name.trim()));
  const plan: Plan = {
    from: flags.get('from'),
    to: flags.get('to') ?? 'utf-8',
    dialect: dialectOf(flags),
    swapLfNl: flags.has('swap-lf-nl'),
    invalid: choiceOf(flags, 'invalid', ['throw', 'replace', 'skip']),
    unmappable: choiceOf(flags, 'unmappable', ['throw', 'replace', 'skip', 'html', 'translit']),
    bom: flags.has('add-bom') ? 'add' : flags.has('strip-bom') ? 'strip' : 'keep',
    candidates: candidates.length > 0 ? candidates : undefined,
    language: flags.get('language'),
    leastConfidence: leastConfidenceOf(flags),
    keepsDeclaration: flags.has('keep-declaration'),
    isMixed: flags.has('mixed'),
    isForced: flags.has('force'),
    isDryRun: flags.has('dry-run'),
    backupSuffix: flags.has('backup') ? (flags.get('backup') ?? DEFAULT_BACKUP_SUFFIX) : undefined,
  };
  checkNames(plan);
  checkSense(plan);
  return plan;
}
