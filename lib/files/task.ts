// A whole call, checked, as plain data that a thread can be given.
import { listOf, refuseTogether } from '../base/option-kinds';
import { charsetOf, keepsAscii, named } from '../documents/options/settings';
import { checked, pathOf, planOf } from './check-options';
import { Patterns } from './choose/patterns';
import type { Choice } from './choose/walk';
import type { AnyOptions } from './options';
import { asFile, shown } from '../os/paths';
import { type Plan } from './plan';
import { planUndo } from './undo/store';
import { isReplaceable } from './write/output';
import { UsageError } from '../base/usage-error';

/** What is done to each file. */
export type Action = 'convert' | 'repair' | 'detect' | 'check' | 'rename' | 'undo';

export interface Task {
  action: Action;
  /** For `undo`: the run, if one was named. */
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
  const options = checked(action, given);
  const plan: Plan = { ...planOf(options), repairs: action === 'repair' };
  if (options.undo && !plan.isDryRun) plan.undo = planUndo(action, paths);
  const choice: Choice = {
    include: listOf(options.include),
    exclude: listOf(options.exclude),
    gitignore: Boolean(options.gitignore || options.repository),
    readsCharsets: Boolean(options.repository),
    // Git's own rules say that converting these files would break them.
    heedsAttributes: rewrites(action) && !plan.isForced && options.output === undefined,
  };
  new Patterns([...choice.include, ...choice.exclude]);
  if (action === 'rename' && plan.from !== undefined && !keepsAscii(charsetOf(named(plan.from, plan), plan))) {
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

/** Whether each step is told of before the next is taken, since it may be all that records an old name. */
export function isInOrder({ action }: Task): boolean {
  return action === 'rename' || action === 'undo';
}

/** Whether the task may leave a temporary file, if its process ends at once. */
export function writesFiles({ action, plan, output }: Task): boolean {
  return rewrites(action) && !plan.isDryRun && (output === undefined || isReplaceable(output));
}
