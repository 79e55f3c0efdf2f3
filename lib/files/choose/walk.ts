// Lists what is below a path as it is asked for, holding only the names in the folders that it stands in.
import { Buffer } from 'node:buffer';
import { lstatSync, readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { childOf, pathFromBytes, realPath, systemPath } from '../paths';
import { swapped, type ListedFile } from '../read/input';
import { throwIfStopped } from '../stop';
import { ifPossible, orFault, SystemFault } from '../system-fault';
import { isTemporaryName } from '../write/temporary-files';
import { Gitignore } from './gitignore';
import { Patterns } from './patterns';

export interface Entry extends Omit<ListedFile, 'isRegular'> {
  /** From the folder that was named, with slashes. Empty for a path that was itself named. */
  relative: string;
  /** `special` is a device, a pipe or a socket. */
  kind: 'file' | 'folder' | 'link' | 'special';
  /** The options leave it out, or it belongs to version control. */
  isExcluded: boolean;
  fault?: SystemFault;
}

export interface Choice {
  include: string[];
  exclude: string[];
  gitignore: boolean;
}

export interface Manner {
  /** Yields what is excluded too. */
  listsAll?: boolean;
  /** The real path of a folder to pass by. */
  avoided?: string;
  /** Takes a link that is named as the link itself. */
  keepsLinks?: boolean;
  /** Yields a folder after what is in it. */
  isDeepestFirst?: boolean;
}

// So many entries are looked at between two checks that their folder is still in its place.
const SLICE = 256;
const NOT_THERE = { ino: 0, dev: 0, size: 0, kind: 'special' } as const;

export function isInVersionControl(path: string): boolean {
  return /(?:^|[/\\])\.(?:git|hg|svn)(?:[/\\]|$)/.test(path);
}

function entryOf(path: string, real: string, relative: string, stats: Stats | SystemFault): Entry {
  const isNamed = relative === '';
  if (stats instanceof SystemFault)
    return { path, real, relative, isNamed, ...NOT_THERE, isExcluded: false, fault: stats };
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : stats.isSymbolicLink() ? 'link' : 'special';
  return { path, real, relative, isNamed, ino: stats.ino, dev: stats.dev, size: stats.size, kind, isExcluded: false };
}

/** In the order of their bytes. A string for each name takes far less memory than a Buffer. */
export function namesIn(folder: string): string[] {
  return readdirSync(systemPath(folder), 'latin1')
    .sort()
    .map((name) => (/[^\0-\x7f]/.test(name) ? pathFromBytes(Buffer.from(name, 'latin1')) : name));
}

function childrenOf(folder: Entry, names: string[]): Entry[] {
  return names.flatMap((name) => {
    const path = childOf(folder.path, name);
    // A file may be gone by now.
    const stats = orFault('open', () => lstatSync(systemPath(path), { throwIfNoEntry: false }));
    if (!stats || isTemporaryName(name)) return [];
    return entryOf(path, childOf(folder.real, name), folder.isNamed ? name : `${folder.relative}/${name}`, stats);
  });
}

/** Whether a link has taken the place of the folder, or of one above it. */
function hasMoved({ path, real }: Entry): boolean {
  return (ifPossible(() => realPath(path)) ?? real) !== real;
}

export class Walker {
  readonly #include: Patterns;
  readonly #exclude: Patterns;
  readonly #readsGitignore: boolean;
  readonly #manner: Manner;
  /** Files that are named one after another are mostly in one folder. */
  #latestRules: [folder: string, rules: Gitignore | undefined] | undefined;

  constructor({ include, exclude, gitignore }: Choice, manner: Manner = {}) {
    this.#include = new Patterns(include);
    this.#exclude = new Patterns(exclude);
    this.#readsGitignore = gitignore;
    this.#manner = manner;
  }

  /** The entry of a path that was named. If it is a link, that is followed. */
  top(path: string): Entry {
    if (path === '-') return { path, real: path, relative: '', isNamed: true, ...NOT_THERE, isExcluded: false };
    const stats = orFault('open', () => (this.#manner.keepsLinks ? lstatSync : statSync)(systemPath(path)));
    const isLink = !(stats instanceof SystemFault) && stats.isSymbolicLink();
    const real = ifPossible(() => (isLink ? childOf(realPath(dirname(path)), basename(path)) : realPath(path)));
    const entry = entryOf(path, real ?? path, '', stats);
    entry.isExcluded = !entry.fault && (this.#isLeftOut(entry) || this.#isIgnoredByGit(entry));
    return entry;
  }

  /** The walk goes through a folder even if it is not. */
  isIncluded({ path, relative }: Entry): boolean {
    return this.#include.isEmpty || this.#include.match(relative || path, path);
  }

  /** For a path that was named. */
  #isIgnoredByGit({ real, kind }: Entry): boolean {
    if (!this.#readsGitignore || kind === 'special') return false;
    const rules = this.#rulesIn(kind === 'folder' ? real : dirname(real));
    return !rules || (kind !== 'folder' && rules.ignores(real, false));
  }

  /** A path that was named and all that is below it, in the order of the names' bytes. */
  walk(top: Entry): Iterable<Entry> {
    return this.#visit(top, this.#readsGitignore && top.kind === 'folder' ? this.#rulesIn(top.real) : undefined);
  }

  #rulesIn(folder: string): Gitignore | undefined {
    if (this.#latestRules?.[0] !== folder) this.#latestRules = [folder, Gitignore.of(folder)];
    return this.#latestRules[1];
  }

  #isLeftOut(entry: Entry): boolean {
    const { path, relative, kind } = entry;
    const name = relative || path;
    if (isInVersionControl(basename(name))) return true;
    if (kind === 'folder') return this.#exclude.match(relative || basename(path), path);
    return this.#exclude.match(name, path) || !this.isIncluded(entry);
  }

  /** `rules` are those inside the entry. */
  *#visit(entry: Entry, rules: Gitignore | undefined): Generator<Entry, void> {
    const { listsAll, avoided, isDeepestFirst } = this.#manner;
    if (entry.isExcluded && !listsAll) return;
    if (entry.kind !== 'folder') return yield entry;
    if (entry.real === avoided) return;
    const names = orFault('open', () => namesIn(entry.path));
    if (names instanceof SystemFault) return yield { ...entry, fault: names };
    if (!isDeepestFirst) yield entry;
    for (let at = 0; at < names.length; at += SLICE) {
      throwIfStopped();
      const children = childrenOf(entry, names.slice(at, at + SLICE));
      if (hasMoved(entry)) return yield { ...entry, fault: swapped() };
      for (const child of children) {
        const isFolder = child.kind === 'folder';
        child.isExcluded = entry.isExcluded || this.#isLeftOut(child) || !!rules?.ignores(child.real, isFolder);
        yield* this.#visit(child, isFolder && !child.isExcluded ? rules?.enter(child.real) : undefined);
      }
    }
    if (isDeepestFirst) yield entry;
  }
}
