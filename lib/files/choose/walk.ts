// Lists what is below a path as it is asked for, holding only the names in the folders that it stands in.
import { lstatSync, statSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { childOf, namesIn, realPath, systemPath } from '../../os/paths';
import { swapped, type ListedFile } from '../read/input';
import { throwIfStopped } from '../../os/stop';
import { ifPossible, orFault, SystemFault } from '../../os/system-fault';
import { isTemporaryName } from '../../os/temporary-files';
import { FolderRules, type Marks, type RuleChoice } from './folder-rules';
import { Patterns } from './patterns';

export interface Entry extends Omit<ListedFile, 'isRegular'>, Marks {
  /** From the folder that was named, with slashes. Empty for a path that was itself named. */
  relative: string;
  /** `special` is a device, a pipe or a socket. */
  kind: 'file' | 'folder' | 'link' | 'special';
  /** The options leave it out, or it belongs to version control. */
  isExcluded: boolean;
  fault?: SystemFault;
}

export interface Choice extends RuleChoice {
  include: string[];
  exclude: string[];
}

export interface WalkOptions {
  /** Yields what is excluded too. */
  listsAll?: boolean;
  /** The real paths of folders to pass by. */
  avoided?: string[];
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

function childrenOf(folder: Entry, names: string[]): Entry[] {
  return names.flatMap((name) => {
    const path = childOf(folder.path, name);
    // A file may be gone by now.
    const stats = orFault('open', () => lstatSync(systemPath(path), { throwIfNoEntry: false }));
    if (!stats || isTemporaryName(name)) return [];
    return entryOf(path, childOf(folder.real, name), folder.isNamed ? name : `${folder.relative}/${name}`, stats);
  });
}

/** Whether something else has taken the place of the folder, as through a link in the place of one above it. */
function hasMoved({ path, ino, isNamed }: Entry): boolean {
  const stats = ifPossible(() => (isNamed ? statSync : lstatSync)(systemPath(path)));
  return stats !== undefined && (stats.ino !== ino || !stats.isDirectory());
}

/** A folder that the walk is in. */
interface Level {
  folder: Entry;
  rules: FolderRules | undefined;
  names: string[];
  /** How many of the names have been looked at, and the entries of those that are still to come, last first. */
  seen: number;
  ahead: Entry[];
}

export class Walker {
  readonly #include: Patterns;
  readonly #exclude: Patterns;
  readonly #choice: Choice;
  readonly #options: WalkOptions;
  /** Files that are named one after another are mostly in one folder. */
  #latest: { folder: string; rules: FolderRules; isIgnored: boolean } | undefined;

  constructor(choice: Choice, options: WalkOptions = {}) {
    this.#include = new Patterns(choice.include);
    this.#exclude = new Patterns(choice.exclude);
    this.#choice = choice;
    this.#options = options;
  }

  /** The entry of a path that was named. If it is a link, that is followed. */
  top(path: string): Entry {
    if (path === '-') return { path, real: path, relative: '', isNamed: true, ...NOT_THERE, isExcluded: false };
    const stats = orFault('open', () => (this.#options.keepsLinks ? lstatSync : statSync)(systemPath(path)));
    const isLink = !(stats instanceof SystemFault) && stats.isSymbolicLink();
    const real = ifPossible(() => (isLink ? childOf(realPath(dirname(path)), basename(path)) : realPath(path)));
    const entry = entryOf(path, real ?? path, '', stats);
    if (entry.fault) return entry;
    if (!this.#hasRules || entry.kind === 'special') return this.#judged(entry, false, undefined);
    if (entry.kind === 'folder') {
      return this.#judged(entry, FolderRules.above(entry.real, this.#choice).isIgnored, undefined);
    }
    const folder = dirname(entry.real);
    if (this.#latest?.folder !== folder) {
      const { rules, isIgnored } = FolderRules.above(folder, this.#choice);
      this.#latest = { folder, rules: rules.enter(folder), isIgnored };
    }
    return this.#judged(entry, this.#latest.isIgnored, this.#latest.rules);
  }

  /** The walk goes through a folder even if it is not. */
  isIncluded({ path, relative }: Entry): boolean {
    return this.#include.isEmpty || this.#include.match(relative || path, path);
  }

  /** A path that was named and all that is below it, in the order of the names' bytes. */
  *walk(top: Entry): Generator<Entry, void> {
    const { listsAll, avoided = [], isDeepestFirst } = this.#options;
    const levels: Level[] = [];
    for (let entry: Entry | undefined = top; entry || levels.length > 0;) {
      const level = levels.at(-1);
      if (!entry) {
        const { folder, ahead, seen, names } = level as Level;
        const fault = ahead.length === 0 && seen < names.length ? this.#lookAhead(level as Level) : undefined;
        if (fault || (ahead.length === 0 && seen >= names.length)) {
          levels.pop();
          if (fault || isDeepestFirst) yield fault ? { ...folder, fault } : folder;
        }
      } else if (entry.kind !== 'folder') {
        if (!entry.isExcluded || listsAll) yield entry;
      } else if ((!entry.isExcluded || listsAll) && !avoided.includes(entry.real)) {
        const opened = this.#open(entry, level);
        if (opened instanceof SystemFault) yield { ...entry, fault: opened };
        else if (levels.push(opened) && !isDeepestFirst) yield entry;
      }
      entry = levels.at(-1)?.ahead.pop();
    }
  }

  get #hasRules(): boolean {
    const { gitignore, heedsAttributes, readsCharsets } = this.#choice;
    return gitignore || heedsAttributes || readsCharsets;
  }

  #open(folder: Entry, parent: Level | undefined): Level | SystemFault {
    const names = orFault('open', () => namesIn(folder.path));
    if (names instanceof SystemFault) return names;
    const above = parent || !this.#hasRules ? parent?.rules : FolderRules.above(folder.real, this.#choice).rules;
    return {
      folder,
      rules: folder.isExcluded ? undefined : above?.enter(folder.real, names),
      names,
      seen: 0,
      ahead: [],
    };
  }

  #lookAhead(level: Level): SystemFault | undefined {
    throwIfStopped();
    const { folder, rules, names, seen } = level;
    const children = childrenOf(folder, names.slice(seen, (level.seen += SLICE)));
    if (hasMoved(folder)) return swapped();
    level.ahead = children.map((child) => this.#judged(child, folder.isExcluded, rules)).reverse();
    return undefined;
  }

  /** `rules` are those of the entry's folder. */
  #judged(entry: Entry, isInExcluded: boolean, rules: FolderRules | undefined): Entry {
    const name = basename(entry.real);
    entry.isExcluded = isInExcluded || this.#isLeftOut(entry) || Boolean(rules?.ignores(name, entry.kind === 'folder'));
    return rules && entry.kind === 'file' && !entry.isExcluded ? Object.assign(entry, rules.marksOf(name)) : entry;
  }

  #isLeftOut(entry: Entry): boolean {
    const { path, relative, kind } = entry;
    const name = relative || path;
    if (isInVersionControl(basename(name))) return true;
    if (kind === 'folder') return this.#exclude.match(relative || basename(path), path);
    return this.#exclude.match(name, path) || !this.isIncluded(entry);
  }
}
