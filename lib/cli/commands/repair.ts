// `ucodec repair`.
import { taskOf } from '../../files/task';
import { isStandardOutput } from '../../files/write/output';
import { repairLines } from '../report/lines';
import { print } from '../report/print';
import { pathsOf, perform } from './batch';
import { withDefaultOutput } from './convert';
import { optionsOf, type Flags } from './flags';

export function repair(flags: Flags): Promise<number> {
  const paths = pathsOf(flags);
  const task = taskOf('repair', paths, withDefaultOutput(optionsOf(flags), paths));
  const { output, plan } = task;
  const isBesideText = output !== undefined && !plan.isDryRun && (isStandardOutput(output) || !flags.has('json'));
  return perform(task, flags, {
    isBesideText,
    describe: (report) => (isBesideText && !report.notes ? '' : repairLines(report)),
    conclude: output === undefined ? (summary) => print(summary.ofRepair(plan.isDryRun)) : undefined,
  });
}
