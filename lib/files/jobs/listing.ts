// Turns a task into jobs, as they are asked for, so that memory does not grow with the tree.
import { DEFAULT_BACKUP_SUFFIX } from '../check-options';
import { isInVersionControl, Walker, type Entry } from '../choose/walk';
import { isStandardOutput } from '../../os/descriptors';
import { foldersAbove, shown } from '../../os/paths';
import type { UndoPlan } from '../plan';
import type { ListedFile } from '../read/input';
import { failureOf, type FileReport } from '../report';
import { isInOrder, type Task } from '../task';
import { UsageError } from '../../base/usage-error';
import { undoReports } from '../undo/restore';
import { closeRun, realStore } from '../undo/store';
import { isBackup } from '../write/backup';
import { Mirror } from '../write/mirror';
import { inputAtOutput, isReplaceable, statsOf } from '../write/output';
import { settled, skipped, type Job } from './job';
import { inPairs } from './pairs';
import { Renaming } from './renaming';

export interface Portion {
  jobs: Job[];
  isLast: boolean;
}

const PORTION = 256;

function fileOf({ path, real, isNamed, ino, dev, size, kind, expected }: Entry): ListedFile {
  return { path, real, isNamed, ino, dev, size, isRegular: kind === 'file', expected };
}

/** The jobs for an entry that is not a regular file. */
function passBy({ path, kind, fault }: Entry): Job[] {
  if (fault) return [settled(failureOf(path, fault))];
  return kind === 'folder' ? [] : [skipped(path, kind === 'link' ? 'symbolic link' : 'not a regular file')];
}

function* jobsThatRead(kind: 'detect' | 'check', { paths, choice }: Task): Generator<Job, void> {
  const walker = new Walker(choice);
  for (const path of paths) {
    for (const entry of walker.walk(walker.top(path))) {
      // A pipe is read only if it was named.
      const isRead = entry.kind === 'file' || (entry.kind === 'special' && entry.isNamed && !entry.fault);
      if (entry.mark) yield skipped(entry.path, entry.mark);
      else yield* isRead ? [{ kind, file: fileOf(entry) }] : passBy(entry);
    }
  }
}

function overlap(tops: Entry[]): boolean {
  const reals = new Set(tops.map(({ real }) => real));
  return reals.size < tops.length || tops.some(({ real }) => [...foldersAbove(real)].some((above) => reals.has(above)));
}

function* jobsInPlace({ paths, choice, plan }: Task): Generator<Job, void> {
  const walker = new Walker(choice, { avoided: [realStore()] });
  const tops = paths.map((path) => walker.top(path));
  // A file that is reached twice must not be converted twice.
  const seen = overlap(tops) ? new Set<string>() : undefined;
  const suffixes = [DEFAULT_BACKUP_SUFFIX, plan.backupSuffix ?? DEFAULT_BACKUP_SUFFIX];
  const jobsFor = (entry: Entry): Job[] => {
    if (entry.kind !== 'file') return passBy(entry);
    if (seen?.has(entry.real)) return [];
    seen?.add(entry.real);
    if (entry.mark && !plan.isForced) return [skipped(entry.path, entry.mark)];
    const mayBeBackup = !entry.isNamed || paths.length > 1;
    if (mayBeBackup && suffixes.some((suffix) => isBackup(entry.path, suffix))) return [skipped(entry.path, 'backup')];
    return [{ kind: 'replace', file: fileOf(entry) }];
  };
  for (const top of tops) {
    if (isInVersionControl(top.path)) yield skipped(top.path, 'version control');
    else for (const entry of walker.walk(top)) yield* jobsFor(entry);
  }
}

/** Makes folders and links at once, so that the jobs have only files to write. */
function* jobsInMirror({ paths, choice, plan }: Task, mirror: Mirror): Generator<Job, void> {
  const walker = new Walker(choice, { listsAll: true, avoided: [mirror.realFolder, realStore()] });
  const jobsFor = (top: string, entry: Entry): Job[] => {
    const { path, kind, isExcluded } = entry;
    if (entry.fault) return passBy(entry);
    try {
      const destination = mirror.destinationOf(top, entry);
      const [file, reason] = [fileOf(entry), isExcluded ? 'excluded' : plan.isForced ? undefined : entry.mark];
      if (kind === 'file')
        return [reason ? { kind: 'copy', file, destination, reason } : { kind: 'convert', file, destination }];
      const notes = kind === 'folder' && !plan.isDryRun ? mirror.makeFolder(path, destination) : [];
      if (kind === 'link' && !plan.isDryRun) mirror.copyLink(path, destination);
      return notes.length > 0 ? [settled({ path, status: 'skipped', message: 'folder', notes })] : passBy(entry);
    } catch (error) {
      return [settled(failureOf(path, error))];
    }
  };
  if (!plan.isDryRun) mirror.makeTop();
  for (const top of paths) for (const entry of walker.walk(walker.top(top))) yield* jobsFor(top, entry);
}

function* jobsToOne({ paths, choice }: Task, output: string): Generator<Job, void> {
  const walker = new Walker(choice);
  const tops = paths.map((path) => walker.top(path));
  const folder = tops.find(({ kind }) => kind === 'folder');
  if (folder) {
    throw new UsageError((spell) => {
      const advice = `add ${spell('inPlace')} or ${spell('outDir')} DIR, or see the plan with ${spell('dryRun')}`;
      return `${shown(folder.path)} is a folder; ${advice}`;
    });
  }
  if (!isStandardOutput(output) && statsOf(output)?.isDirectory()) {
    throw new UsageError(
      (spell) => `${spell('output')} names a file, and ${shown(output)} is a folder; use ${spell('outDir')}`,
    );
  }
  const isFiltered = choice.gitignore || choice.include.length + choice.exclude.length > 0;
  const chosen = tops.filter(({ isExcluded }) => !isFiltered || !isExcluded);
  const overwritten = isReplaceable(output)
    ? undefined
    : inputAtOutput(
        chosen.map(({ path }) => path),
        output,
      );
  if (overwritten !== undefined) {
    throw new UsageError((spell) => `${shown(overwritten)} is also the output; use ${spell('inPlace')}`);
  }
  yield { kind: 'concatenate', inputs: chosen.map(({ path, expected }) => ({ path, expected })), output };
}

/** They are done as they are listed, since their order matters. */
function* jobsInOrder(reports: Iterable<FileReport>): Generator<Job, void> {
  for (const report of reports) yield settled(report);
}

function jobsOf(task: Task, mirror: Mirror | undefined): Iterator<Job, void> {
  if (task.action === 'detect' || task.action === 'check') return jobsThatRead(task.action, task);
  if (task.action === 'rename') return jobsInOrder(new Renaming(task).reports());
  if (task.action === 'undo') return jobsInOrder(undoReports(task.paths.at(0), task.plan.isDryRun));
  if (task.output !== undefined) return jobsToOne(task, task.output);
  const jobs = mirror ? jobsInMirror(task, mirror) : jobsInPlace(task);
  return task.action === 'convert' ? inPairs(jobs) : jobs;
}

export class Listing {
  readonly #mirror: Mirror | undefined;
  readonly #undo: UndoPlan | undefined;
  readonly #portion: number;
  readonly #jobs: Iterator<Job, void>;

  constructor(task: Task) {
    this.#mirror = task.outDir === undefined ? undefined : new Mirror(task.outDir, task.paths);
    this.#portion = isInOrder(task) ? 1 : PORTION;
    this.#undo = task.plan.undo;
    this.#jobs = jobsOf(task, this.#mirror);
  }

  next(): Portion {
    const jobs: Job[] = [];
    while (jobs.length < this.#portion) {
      const { done, value } = this.#jobs.next();
      if (done) return { jobs, isLast: true };
      jobs.push(value);
    }
    return { jobs, isLast: false };
  }

  /** Call this when no job is running any more. */
  close(): void {
    this.#mirror?.finish();
    if (this.#undo) closeRun(this.#undo);
  }
}

/** How many reports a task that only reads will give, if nothing changes meanwhile. */
export function countOf(task: Task): number {
  const listing = new Listing(task);
  for (let count = 0; ;) {
    const { jobs, isLast } = listing.next();
    count += jobs.length;
    if (isLast) return count;
  }
}
