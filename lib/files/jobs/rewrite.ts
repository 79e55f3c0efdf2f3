// The jobs that give a file an output of its own: in its place, or in another tree.
import type { BigIntStats } from 'node:fs';
import { convertSource, inspect, isOpenToNeighbours } from '../../documents/convert';
import { writerOf } from '../../documents/options/settings';
import { isRefusal } from '../../documents/reports/report';
import type { Plan } from '../plan';
import type { Input } from '../read/input';
import type { FileReport } from '../report';
import { keeperFor } from '../undo/keeper';
import { describeLosses, type Model } from '../write/access';
import { backUp } from '../write/backup';
import { Copy, copyFile } from '../write/copy';
import { NOWHERE, statsOf, type Output } from '../write/output';
import { Replacement, type Seen } from '../write/replacement';
import { takeOverOf } from '../write/take-over';
import type { DraftReport, FileJob } from './job';

/** Where new content goes. It is opened only if there is some. */
interface Destination extends Omit<Output, 'commit'> {
  /** Returns what there is to say about storing it. */
  commit(): Pick<FileReport, 'notes' | 'backup' | 'undo' | 'undoFault'>;
}

function versionOf({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string {
  return [ino, size, mtimeNs, ctimeNs].join();
}

function rewrite(input: Input, job: FileJob, plan: Plan, openForReal: () => Destination): DraftReport {
  const { path } = input;
  const earlier = job.earlier && job.earlier.version === versionOf(input.stats) ? job.earlier : undefined;
  const inspection = earlier?.inspection ?? inspect(input, plan, 'replace');
  const open = plan.isDryRun || plan.obstacle ? (): Destination => ({ ...NOWHERE, commit: () => ({}) }) : openForReal;
  let destination: Destination | undefined;
  try {
    const outcome = convertSource(input, plan, inspection, {
      write: (bytes) => (destination ??= open()).write(bytes),
      takeOver: takeOverOf(input, () => destination?.descriptor, plan.mostThreads),
    });
    if (outcome.status !== 'converted' && outcome.status !== 'repaired') {
      const isTriedAgain = !job.file.isNamed && !plan.neighbours && isOpenToNeighbours(outcome);
      return { path, ...outcome, earlier: isTriedAgain ? { inspection, version: versionOf(input.stats) } : undefined };
    }
    if (plan.obstacle) return { path, status: 'failed', ...plan.obstacle };
    const { notes = [], ...stored } = (destination ??= open()).commit();
    return {
      path,
      ...outcome,
      ...stored,
      notes: [...(outcome.notes ?? []), ...notes, ...notesOnRepository(job, plan)],
    };
  } finally {
    destination?.close();
  }
}

function notesOnRepository({ file }: FileJob, plan: Plan): string[] {
  const isStale = file.expected !== undefined && !plan.repairs && file.expected !== writerOf(plan).charset.name;
  return isStale ? [`.editorconfig or .gitattributes still gives it ${file.expected}.`] : [];
}

/** A link that was named stays a link, since `real` is what it led to. */
function modelOf(input: Input, { file }: FileJob, plan?: Plan): Model & Seen {
  const charset = plan && !plan.repairs ? writerOf(plan).charset.name : undefined;
  return { path: file.real, stats: input.stats, charset };
}

export function convertInPlace(input: Input, job: FileJob, plan: Plan): DraftReport {
  return rewrite(input, job, plan, () => {
    const { backupSuffix, keepsDate } = plan;
    const [model, keeper] = [modelOf(input, job, plan), keeperFor(plan)];
    const replacement = new Replacement(model.path, model, keeper);
    const commit: Destination['commit'] = () => {
      replacement.seal();
      const backup = backupSuffix && backUp(input, model.path, backupSuffix);
      // Windows does not rename over an open file.
      input.close();
      replacement.commit({ timesOf: keepsDate ? model.stats : undefined, unchanged: model });
      const notes = [
        ...describeLosses(replacement.losses),
        input.stats.nlink > 1n && 'It is no longer one file with its hard links.',
        backup && backup !== model.path + backupSuffix && `An older backup was kept; the new one is ${backup}`,
      ];
      return { notes: notes.filter((note) => typeof note === 'string'), backup, ...keeper?.result };
    };
    const { descriptor } = replacement;
    return { descriptor, write: (bytes) => replacement.write(bytes), commit, close: () => replacement.close() };
  });
}

/** What an earlier run converted with its date kept is as old as its input, but was made later. */
function isNewer(present: BigIntStats, input: BigIntStats): boolean {
  const isAsOld = present.mtimeNs / 1000n === input.mtimeNs / 1000n;
  return isAsOld ? present.ctimeNs > input.ctimeNs : present.mtimeNs > input.mtimeNs;
}

/** With `yieldsToNewer`, a destination that is newer than the input stays: an earlier run may have converted it. */
function copy(
  input: Input,
  job: FileJob,
  destination: string,
  plan: Plan,
  yieldsToNewer: boolean,
): Partial<DraftReport> {
  const present = yieldsToNewer ? statsOf(destination) : undefined;
  if (plan.isDryRun || (present?.isFile() && isNewer(present, input.stats))) return {};
  const keeper = keeperFor(plan);
  return { notes: copyFile(input, destination, modelOf(input, job), keeper), ...keeper?.result };
}

export function copyInto(input: Input, job: FileJob & { kind: 'copy' }, plan: Plan): DraftReport {
  return { path: input.path, status: 'skipped', message: job.reason, ...copy(input, job, job.destination, plan, true) };
}

export function convertInto(input: Input, job: FileJob, destination: string, plan: Plan): DraftReport {
  const report = rewrite(input, job, plan, () => {
    const keeper = keeperFor(plan);
    const output = new Copy(destination, modelOf(input, job, plan), keeper);
    return {
      get descriptor() {
        return output.descriptor;
      },
      write: (bytes) => output.write(bytes),
      commit: () => ({ notes: output.commit(plan.keepsDate), ...keeper?.result }),
      close: () => output.close(),
    };
  });
  if (report.status === 'converted' || report.status === 'repaired') return report;
  const mayBeConverted = isRefusal(report) && report.advice !== undefined;
  const copied = copy(input, job, destination, plan, mayBeConverted);
  return { ...report, ...copied, notes: [...(report.notes ?? []), ...(copied.notes ?? [])] };
}
