// `ucodec detect` and `ucodec check`.
import { named, readerOf } from '../../files/plan';
import { taskOf } from '../../files/task';
import { detectionLine } from '../report/lines';
import { warn } from '../report/print';
import { pathsOf, perform } from './batch';
import { optionsOf, type Flags } from './flags';

export function detect(flags: Flags): Promise<number> {
  return perform(taskOf('detect', pathsOf(flags), optionsOf(flags)), flags, {
    describe: (report) => (report.status === 'skipped' ? '' : detectionLine(report)),
    conclude: (summary) => warn(summary.ofDetection()),
  });
}

export function check(flags: Flags): Promise<number> {
  const task = taskOf('check', pathsOf(flags), optionsOf(flags));
  const { name } = readerOf(named(task.plan.from ?? 'utf-8', task.plan), task.plan).charset;
  return perform(task, flags, {
    describe: () => '',
    conclude: (summary) => warn(summary.ofCheck(task.plan.findsMojibake ? `${name} without garbled text` : name)),
  });
}
