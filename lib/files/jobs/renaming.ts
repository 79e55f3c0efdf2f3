// Gives files and folders names in UTF-8, deepest first, so that no path goes stale before its turn.
import { isUtf8, type Buffer } from 'node:buffer';
import { readlinkSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { crowdOf, decodeName, type Crowd, type DecodedName } from '../../documents/judge/file-names';
import { isRefusal, type Refusal } from '../../documents/reports/report';
import { bytesOfPath, childOf, foldersAbove, IS_WINDOWS, namesIn, systemPath } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';
import { isInVersionControl, Walker, type Entry } from '../choose/walk';
import type { Plan } from '../plan';
import { failureOf, type FileReport } from '../report';
import type { Task } from '../task';
import { recordRename } from '../undo/keeper';
import { realStore } from '../undo/store';
import { isTaken, renameUnlessTaken } from '../write/rename';

/** What is known of a folder while the walk is in it. */
interface Folder {
  crowd?: Crowd[];
  /** The new names, which a dry run does not find on the disk. */
  given: Set<string>;
  /** The names that it had when they were first needed. */
  names?: Set<string>;
}

/** Windows keeps names in UTF-16. */
function isLegacy(name: string): boolean {
  return !IS_WINDOWS && !name.isWellFormed();
}

function* legacyNames(paths: Iterable<string>): Generator<Buffer, void> {
  for (const path of paths) if (isLegacy(basename(path))) yield bytesOfPath(basename(path));
}

function notesOn({ kind, real }: Entry): string[] {
  const target = kind === 'link' ? ifPossible(() => readlinkSync(systemPath(real), 'buffer')) : undefined;
  return target && !isUtf8(target) ? ['It links to a name that is not UTF-8, and breaks if that is renamed.'] : [];
}

export class Renaming {
  readonly #plan: Plan;
  readonly #walker: Walker;
  readonly #tops: Entry[];
  readonly #folders = new Map<string, Folder>();
  #wholeCrowd: Crowd[] | undefined;

  constructor({ paths, choice, plan }: Task) {
    this.#plan = plan;
    this.#walker = new Walker(choice, { keepsLinks: true, isDeepestFirst: true, avoided: [realStore()] });
    const tops = new Map(paths.map((path) => this.#walker.top(path)).map((top) => [top.real, top]));
    const isInOther = ({ real, fault }: Entry): boolean =>
      !fault && [...foldersAbove(real)].some((above) => tops.has(above));
    this.#tops = [...tops.values()].filter((top) => !isInOther(top));
  }

  *reports(): Generator<FileReport, void> {
    for (const entry of this.#entries()) {
      const { path, fault, kind } = entry;
      this.#folders.delete(entry.real);
      if (fault) yield failureOf(path, fault);
      else if (isInVersionControl(path)) yield { path, status: 'skipped', message: 'version control' };
      else if (kind !== 'folder' || this.#walker.isIncluded(entry)) yield* this.#reportOn(entry);
    }
  }

  *#entries(): Generator<Entry, void> {
    for (const top of this.#tops) yield* isInVersionControl(top.path) ? [top] : this.#walker.walk(top);
  }

  #reportOn(entry: Entry): FileReport[] {
    const { path, real } = entry;
    const old = basename(real);
    // `.`, `..` and `link/` stand for a folder without naming it.
    if (basename(path) !== old || old === '') return [];
    try {
      const notes = notesOn(entry);
      const decoded = this.#newName(real);
      if (isRefusal(decoded)) return [{ path, ...decoded }];
      const { name, ...facts } = decoded;
      if (name === old) return [{ path, status: 'unchanged', notes }];
      const newPath = path.slice(0, path.lastIndexOf(old)) + name;
      const moved = this.#move(real, name);
      if (moved) return [{ path, status: 'renamed', newPath, ...facts, notes, ...moved }];
      const advice = 'Move one of them away, and run the command again.';
      return [{ path, status: 'failed', newPath, ...facts, message: `${newPath} already exists`, advice }];
    } catch (error) {
      return [failureOf(path, error)];
    }
  }

  #folderOf(real: string): Folder {
    const folder = this.#folders.get(dirname(real)) ?? { given: new Set() };
    this.#folders.set(dirname(real), folder);
    return folder;
  }

  /** Each is looked at before the first of its names changes. */
  #crowdsAround(real: string): Crowd[] {
    const among = (paths: Iterable<string>): Crowd[] => [crowdOf(legacyNames(paths), this.#plan) ?? []].flat();
    const pathsOf = function* (entries: Iterable<Entry>): Generator<string, void> {
      for (const entry of entries) yield entry.real;
    };
    this.#wholeCrowd ??= among(pathsOf(this.#entries()));
    const near = (this.#folderOf(real).crowd ??= among(ifPossible(() => namesIn(dirname(real))) ?? []));
    return near.length > 0 ? near : this.#wholeCrowd;
  }

  #newName(real: string): DecodedName | Refusal {
    const { normalize } = this.#plan;
    const old = basename(real);
    const decoded = isLegacy(old)
      ? decodeName(bytesOfPath(old), () => this.#crowdsAround(real), this.#plan)
      : { name: old, encoding: 'utf-8' };
    if (isRefusal(decoded) || !normalize) return decoded;
    return { ...decoded, name: decoded.name.normalize(normalize.toUpperCase()) };
  }

  /** Returns what there is to say about undoing it, or undefined if the name is taken. */
  #move(real: string, name: string): Pick<FileReport, 'undo' | 'undoFault'> | undefined {
    const [to, folder] = [childOf(dirname(real), name), this.#folderOf(real)];
    const isListed = (listed: string): boolean => (folder.names ??= new Set(namesIn(dirname(real)))).has(listed);
    if (folder.given.has(name) || isTaken(to, real, isListed)) return undefined;
    const recorded = this.#plan.undo ? recordRename(this.#plan.undo, real, to) : {};
    if (!this.#plan.isDryRun && !renameUnlessTaken(real, to, isListed)) return undefined;
    folder.given.add(name);
    return recorded;
  }
}
