// `ucodec rename`.
import { taskOf } from '../../files/task';
import { UsageError } from '../call/getopt';
import { renameLines } from '../report/lines';
import { print } from '../report/print';
import { Settling } from '../report/settling';
import { perform } from './batch';
import { optionsOf, type Flags } from './flags';

export function rename(flags: Flags): Promise<number> {
  if (flags.operands.length === 0)
    throw new UsageError('rename needs files or folders, such as . for all that is here');
  const options = optionsOf(flags);
  const task = taskOf('rename', flags.operands, options);
  const settling = new Settling('rename', options, task.paths);
  return perform(task, flags, {
    describe: renameLines,
    observe: (report) => settling.add(report),
    conclude: (summary) => print(summary.ofRenaming(task.plan.isDryRun) + settling.toString()),
  });
}
