// A whole call, checked, as plain data that a thread can be given.
import { checkOptions, listOf, OPTIONS_OF, pathOf, planOf, refuseTogether } from './check-options';
import { Patterns } from './choose/patterns';
import type { Choice } from './choose/walk';
import { canSpellNames } from './judge/file-names';
import type { AnyOptions } from './options';
import { asFile, shown } from './paths';
import { type Plan } from './plan';
import { isReplaceable } from './write/output';
import { UsageError } from './usage-error';

/** What is done to each file. */
export type Action = 'convert' | 'repair' | 'detect' | 'check' | 'rename';

export interface Task {
  action: Action;
  paths: string[];
  choice: Choice;
  plan: Plan;
  /** One file for all the output. Without it or `outDir`, what is rewritten is replaced. */
  output?: string | undefined;
  outDir?: string | undefined;
}

function rewrites(action: Action): boolean {
  return action === 'convert' || action === 'repair';
}

function destinationOf(paths: string[], options: AnyOptions): Pick<Task, 'output' | 'outDir'> {
  refuseTogether(options, 'output', 'inPlace', 'outDir');
  const { inPlace, dryRun, backup } = options;
  const [output, outDir] = [options.output, options.outDir].map((path) => path && pathOf(path));
  if (backup && !inPlace && (!dryRun || output)) {
    throw new UsageError((spell) => `${spell('backup')} goes with ${spell('inPlace')}`);
  }
  if (!output && !outDir && !inPlace && !dryRun) {
    const choices = ['inPlace', 'outDir', 'output', 'dryRun'];
    throw new UsageError((spell) => `say where the text goes, with one of ${choices.map(spell).join(', ')}`);
  }
  if (!output && paths.includes('-')) {
    throw new UsageError('--in-place and --out-dir need files or folders; for standard input use -o FILE');
  }
  return { output, outDir };
}

/** A path of `-` is standard input, and an `output` of `-` standard output. */
export function taskOf(action: Action, paths: string[], given: AnyOptions | null | undefined): Task {
  const options = checkOptions(given, OPTIONS_OF[action]);
  const plan = { ...planOf(options), repairs: action === 'repair' };
  const choice = { include: listOf(options.include), exclude: listOf(options.exclude), gitignore: !!options.gitignore };
  new Patterns([...choice.include, ...choice.exclude]);
  if (action === 'rename' && plan.from !== undefined && !canSpellNames(plan.from, plan)) {
    throw new UsageError(`a file name cannot be in ${shown(plan.from)}; name a charset that keeps ASCII`);
  }
  return {
    action,
    paths: action === 'rename' ? paths.map(asFile) : paths,
    choice,
    plan,
    ...(rewrites(action) ? destinationOf(paths, options) : {}),
  };
}

/** Whether the task may leave a temporary file, if its process ends at once. */
export function writesFiles({ action, plan, output }: Task): boolean {
  return rewrites(action) && !plan.isDryRun && (output === undefined || isReplaceable(output));
}
