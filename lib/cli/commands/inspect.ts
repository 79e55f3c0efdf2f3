// `ucodec detect` and `ucodec check`.
import { walk } from '../../files/choose/walk';
import type { Job } from '../../files/jobs/job';
import { detectionLine } from '../report/lines';
import { warn } from '../report/print';
import { named, readerOf } from '../../files/plan';
import { passBy, pathsOf, runBatch, selectionOf, styleOf } from './batch';
import { planOf, type Flags } from './flags';

function jobsOf(kind: 'detect' | 'check', flags: Flags): Job[] {
  const selection = selectionOf(flags);
  const entries = pathsOf(flags).flatMap((path) => walk(path, selection));
  return entries.flatMap((entry) => {
    // A pipe is read only if it was named.
    const isRead = entry.kind === 'file' || (entry.kind === 'special' && entry.relative === '' && !entry.fault);
    return isRead ? [{ kind, path: entry.path }] : passBy(entry);
  });
}

export function detect(flags: Flags): Promise<number> {
  const plan = planOf(flags);
  return runBatch(jobsOf('detect', flags), plan, {
    ...styleOf(flags),
    describe: (outcome) => (outcome.status === 'skipped' ? '' : detectionLine(outcome)),
    conclude: (summary) => warn(summary.ofDetection()),
  });
}

export function check(flags: Flags): Promise<number> {
  const plan = planOf(flags);
  const { name } = readerOf(named(plan.from ?? 'utf-8', plan), plan).charset;
  return runBatch(jobsOf('check', flags), plan, {
    ...styleOf(flags),
    describe: () => '',
    conclude: (summary) => warn(summary.ofCheck(name)),
  });
}
