// Gives files and folders names in UTF-8, deepest first, so that no path goes stale before its turn.
import { isUtf8, type Buffer } from 'node:buffer';
import { readlinkSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Channel } from '../../codec/channel';
import { isInVersionControl, namesIn, Walker, type Entry } from '../choose/walk';
import { crowdOf, guessName, sourceOf, type Crowd } from '../judge/file-names';
import { faultIn } from '../judge/readings';
import { bytesOfPath, childOf, foldersAbove, IS_WINDOWS, systemPath } from '../paths';
import { detected, named, readerOf, type Plan } from '../plan';
import { Refusal } from '../refusal';
import { failureOf, type FileReport } from '../report';
import { ifPossible } from '../system-fault';
import type { Task } from '../task';
import { isTaken, renameUnlessTaken } from '../write/rename';

type NewName = { name: string } & Pick<FileReport, 'encoding' | 'confidence' | 'neighbours'>;

/** What is known of a folder while the walk is in it. */
interface Folder {
  crowd?: Crowd[];
  /** The new names, which a dry run does not find on the disk. */
  given: Set<string>;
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
    this.#walker = new Walker(choice, { keepsLinks: true, isDeepestFirst: true });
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
      const { name, ...facts } = this.#newName(real);
      if (name === old) return [{ path, status: 'unchanged', notes }];
      const newPath = path.slice(0, path.lastIndexOf(old)) + name;
      if (this.#move(real, name)) return [{ path, status: 'renamed', newPath, ...facts, notes }];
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

  #newName(real: string): NewName {
    const { from, normalize } = this.#plan;
    const normalized = (name: string): string => (normalize ? name.normalize(normalize.toUpperCase()) : name);
    const old = basename(real);
    if (!isLegacy(old)) return { name: normalized(old), encoding: 'utf-8' };
    const bytes = bytesOfPath(old);
    const guess = from === undefined ? guessName(bytes, this.#crowdsAround(real), this.#plan) : undefined;
    const reading = readerOf(guess ? detected(guess.encoding) : named(from as string, this.#plan), this.#plan, 'throw');
    const encoding = reading.charset.name;
    const name = faultIn(sourceOf(bytes), reading) ? undefined : new Channel(reading, undefined).decode(bytes, true);
    if (!name || /[/\0]|^\.\.?$/.test(name)) {
      throw new Refusal(`its name is not valid ${encoding}`, {
        status: 'failed',
        encoding,
        advice: 'Name the right encoding with -f.',
      });
    }
    return { name: normalized(name), encoding, confidence: guess?.confidence, neighbours: guess?.neighbours };
  }

  #move(real: string, name: string): boolean {
    const to = childOf(dirname(real), name);
    if (!this.#plan.isDryRun) return renameUnlessTaken(real, to);
    const { given } = this.#folderOf(real);
    return !given.has(name) && given.add(name) && !isTaken(to, real);
  }
}
