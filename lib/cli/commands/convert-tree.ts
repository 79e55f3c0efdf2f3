// `ucodec convert` with --in-place or --out-dir, or as a dry run of them.
import { UsageError } from '../call/getopt';
import { isBackup } from '../../files/write/backup';
import { Mirror } from '../../files/write/mirror';
import { isInVersionControl, walk, type Entry, type Selection } from '../../files/choose/walk';
import { settled, type Job } from '../../files/jobs/job';
import { failureOf } from '../../files/report';
import { conversionLines, skipLine } from '../report/lines';
import { print } from '../report/print';
import { childOf, realPath, shown } from '../../files/paths';
import { ifPossible } from '../../files/system-fault';
import { writerOf, type Plan } from '../../files/plan';
import { passBy, runBatch, selectionOf, skipped, styleOf } from './batch';
import { DEFAULT_BACKUP_SUFFIX, type Flags } from './flags';

function jobsInPlace(paths: string[], selection: Selection, { backupSuffix }: Plan): Job[] {
  // A file that is reached twice must not be converted twice.
  const seen = new Set<string>();
  return paths.flatMap((top) => {
    const realTop = ifPossible(() => realPath(top)) ?? top;
    if (isInVersionControl(top)) return [skipped(top, 'version control')];
    return walk(top, selection).flatMap((entry): Job[] => {
      const { path, relative } = entry;
      if (entry.kind !== 'file') return passBy(entry);
      const real = relative ? childOf(realTop, relative) : realTop;
      if (seen.has(real)) return [];
      seen.add(real);
      const mayBeBackup = relative !== '' || paths.length > 1;
      const suffixes = mayBeBackup ? [DEFAULT_BACKUP_SUFFIX, backupSuffix ?? DEFAULT_BACKUP_SUFFIX] : [];
      return [suffixes.some((suffix) => isBackup(path, suffix)) ? skipped(path, 'backup') : { kind: 'replace', path }];
    });
  });
}

/** Makes the entry's folder or link at once, so that the threads have only files to write. */
function jobsInMirror(top: string, entry: Entry, mirror: Mirror, { isDryRun }: Plan): Job[] {
  const { path, kind, isExcluded } = entry;
  if (entry.fault) return passBy(entry);
  try {
    const destination = mirror.destinationOf(top, entry);
    if (kind === 'file') return [{ kind: isExcluded ? 'copy' : 'convert', path, destination }];
    if (kind === 'folder' && !isDryRun) mirror.makeFolder(path, destination);
    if (kind === 'link' && !isDryRun) mirror.copyLink(path, destination);
    return passBy(entry);
  } catch (error) {
    return [settled(failureOf(path, error))];
  }
}

function openMirror(folder: string, paths: string[], plan: Plan): Mirror {
  const mirror = new Mirror(folder, paths);
  try {
    if (!plan.isDryRun) mirror.makeTop();
  } catch (error) {
    throw new Error(`cannot make the folder ${shown(folder)}: ${(error as Error).message}`, { cause: error });
  }
  return mirror;
}

export async function convertTree(flags: Flags, plan: Plan): Promise<number> {
  const paths = flags.operands;
  if (paths.length === 0 || paths.includes('-')) {
    throw new UsageError('--in-place and --out-dir need files or folders; for standard input use -o FILE');
  }
  const selection = selectionOf(flags);
  const folder = flags.get('out-dir');
  const mirror = folder === undefined ? undefined : openMirror(folder, paths, plan);
  const jobs = mirror
    ? paths.flatMap((top) => {
        const entries = walk(top, { ...selection, listsAll: true, avoided: mirror.realFolder });
        return entries.flatMap((entry) => jobsInMirror(top, entry, mirror, plan));
      })
    : jobsInPlace(paths, selection, plan);

  const target = writerOf(plan).charset.name;
  const namedPaths = new Set(paths);
  const status = await runBatch(jobs, plan, {
    ...styleOf(flags),
    describe: (outcome) => {
      if (outcome.status === 'converted' || outcome.notes) return conversionLines(outcome, target);
      return outcome.status !== 'unchanged' && namedPaths.has(outcome.path) ? skipLine(outcome) : '';
    },
    conclude: (summary) => print(summary.ofConversion(target, plan.isDryRun)),
  });
  mirror?.finish();
  return status;
}
