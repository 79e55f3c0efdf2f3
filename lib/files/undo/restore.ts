// Takes the steps of a run back, the last one first. Each looks at what is there, so it may be tried any number of times.
import { basename, dirname } from 'node:path';
import { withCode } from '../../base/errors';
import { childOf, foldersAbove, lstatOf, namesIn, realPath, shown } from '../../os/paths';
import { attempt, ifPossible } from '../../os/system-fault';
import { withInput, type Input } from '../read/input';
import { failureOf, type FileReport } from '../report';
import { describeLosses } from '../write/access';
import { holds } from '../write/copy';
import { renameUnlessTaken } from '../write/rename';
import { Replacement } from '../write/replacement';
import {
  HASHED,
  readHeader,
  readSteps,
  startHash,
  type Fingerprint,
  type Header,
  type Renamed,
  type Replaced,
} from './record';
import { describeRun, refuseForeignStore, removeRun, runsIn, storeFolder } from './store';

/** Node sets times to the microsecond. */
const isSameTime = (one: bigint, other: string): boolean => one / 1000n === BigInt(other) / 1000n;

function matches(input: Input, { size, sha256, mtimeNs }: Fingerprint): boolean {
  if (input.size !== size || (size > HASHED && !isSameTime(input.stats.mtimeNs, mtimeNs))) return false;
  const hash = startHash();
  let hashed = 0;
  for (const block of input.chunks()) {
    hash.update(block);
    if ((hashed += block.length) >= HASHED) break;
  }
  return hash.digest('hex') === sha256;
}

function putBack(current: Input, original: Input, step: Replaced): string[] {
  const stats = { mode: BigInt(step.mode), uid: BigInt(step.uid), gid: BigInt(step.gid) };
  const replacement = new Replacement(step.path, { path: original.path, stats });
  try {
    for (const block of original.chunks()) replacement.write(block);
    replacement.seal();
    // Windows does not rename over an open file.
    current.close();
    replacement.commit({
      timesOf: { atimeNs: BigInt(step.atimeNs), mtimeNs: BigInt(step.mtimeNs) },
      unchanged: current,
    });
  } finally {
    replacement.close();
  }
  const hasGrown = original.size !== step.size;
  const late = 'A program that had it open wrote to it after it was replaced. That is in it now.';
  return [...describeLosses(replacement.losses), ...(hasGrown ? [late] : [])];
}

function restore(step: Replaced, folder: string, isDryRun: boolean): FileReport {
  const { path } = step;
  const kept = childOf(folder, basename(step.original));
  const skip = (message: string): FileReport => {
    const advice = lstatOf(kept) && `Its original is ${kept}`;
    return { path, status: 'skipped', message, advice };
  };
  if (!lstatOf(path)) return skip('it was moved or deleted since');
  if (!lstatOf(path)?.isFile() || ifPossible(() => realPath(path)) !== path)
    return skip('something else has taken its place');
  return withInput(path, (current) => {
    const isAsBefore = lstatOf(kept)
      ? holds(kept, current)
      : current.size === step.size && isSameTime(current.stats.mtimeNs, step.mtimeNs);
    const isResult = matches(current, step.result);
    if (isAsBefore && (!isResult || isSameTime(current.stats.mtimeNs, step.mtimeNs)))
      return { path, status: 'unchanged' };
    if (!isResult) return skip('it was edited since');
    if (!lstatOf(kept)) return skip('its original is gone');
    return {
      path,
      status: 'restored',
      notes: isDryRun ? [] : withInput(kept, (original) => putBack(current, original, step)),
    };
  });
}

/** Gives names back. A folder comes before what is in it, and `moved` has those that are not yet under their old name. */
class NameRestorer {
  readonly #moved = new Map<string, string>();
  #listing: { folder: string; names: Set<string> } | undefined;

  constructor(readonly isDryRun: boolean) {}

  restore({ path, newPath }: Renamed): FileReport {
    const folder = this.#placeOf(dirname(path));
    const [old, now] = [childOf(folder, basename(path)), childOf(folder, basename(newPath))];
    const isListed = (name: string): boolean => this.#namesIn(folder).has(name);
    const [hasOld, hasNew] = [isListed(basename(old)), isListed(basename(now))];
    if (!hasNew)
      return hasOld
        ? { path, status: 'unchanged' }
        : { path: newPath, status: 'skipped', message: 'it was moved or deleted since' };
    if (hasOld || this.isDryRun || !renameUnlessTaken(now, old, isListed)) this.#moved.set(path, now);
    if (hasOld || (!this.isDryRun && this.#moved.has(path)))
      return { path: newPath, status: 'skipped', message: `${path} exists again` };
    return { path: newPath, status: 'renamed', newPath: path };
  }

  #placeOf(folder: string): string {
    const above =
      this.#moved.size === 0 ? undefined : [folder, ...foldersAbove(folder)].find((one) => this.#moved.has(one));
    return above === undefined ? folder : this.#moved.get(above) + folder.slice(above.length);
  }

  /** Each name is asked about before it changes, so one listing serves a whole folder. */
  #namesIn(folder: string): Set<string> {
    if (this.#listing?.folder !== folder) this.#listing = { folder, names: new Set(ifPossible(() => namesIn(folder))) };
    return this.#listing.names;
  }
}

function chooseRun(store: string, named: string | undefined): string {
  const ids = runsIn(store).filter((id) => named === undefined || id === named);
  const chosen = ids.find((id) => describeRun(store, id));
  if (chosen) return chosen;
  const message =
    named === undefined
      ? 'there is no run to undo'
      : `there is no run '${shown(named)}' to undo; 'ucodec undo --list' shows the runs`;
  throw withCode(new Error(message), 'ERR_UCODEC_NO_RUN');
}

/** The record goes once all of the run is taken back. Until then it stays the latest, so that no other is undone by mistake. */
export function* undoReports(named: string | undefined, isDryRun: boolean): Generator<FileReport, void> {
  const store = storeFolder();
  const id = chooseRun(store, named);
  const folder = childOf(store, id);
  attempt('open', () => refuseForeignStore(store));
  const names = new NameRestorer(isDryRun);
  let isWhole = true;
  for (const step of readSteps(folder, readHeader(folder) as Header).reverse()) {
    let report: FileReport;
    try {
      report = step.kind === 'rename' ? names.restore(step) : restore(step, folder, isDryRun);
    } catch (error) {
      report = failureOf(step.path, error);
    }
    isWhole &&= report.status !== 'skipped' && report.status !== 'failed';
    yield { ...report, undo: id };
  }
  if (isWhole && !isDryRun) removeRun(folder);
}
