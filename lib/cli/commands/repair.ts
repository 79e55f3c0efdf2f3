// `ucodec repair`.
import { repairFiles } from '../../files';
import { repairLines, skipLines } from '../report/lines';
import { print } from '../report/print';
import { perform } from './batch';
import { rewritingOf } from './convert';
import type { Flags } from './flags';

export function repair(flags: Flags): Promise<number> {
  const work = rewritingOf(repairFiles, flags);
  const { isBesideText, options } = work;
  return perform(work, flags, {
    isBesideText,
    describe: (report) => {
      if (report.status === 'binary' && report.advice && work.paths.includes(report.path)) return skipLines(report);
      return isBesideText && !report.notes && !report.doubtful ? '' : repairLines(report);
    },
    conclude: options.output === undefined ? (summary) => print(summary.ofRepair(flags.has('dry-run'))) : undefined,
  });
}
