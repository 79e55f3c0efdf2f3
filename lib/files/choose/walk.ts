import { Buffer } from 'node:buffer';
import { lstatSync, readdirSync, statSync, type Stats } from 'node:fs';
import { basename } from 'node:path';
import { childOf, pathFromBytes, realPath, systemPath } from '../paths';
import { attempt, SystemFault } from '../system-fault';
import { isTemporaryName } from '../write/temporary-files';
import type { Globs } from './patterns';

export interface Entry {
  path: string;
  /** From the folder that was named, with slashes. Empty for a path that was itself named. */
  relative: string;
  /** `special` is a device, a pipe or a socket. */
  kind: 'file' | 'folder' | 'link' | 'special';
  /** The flags leave it out, or it belongs to version control. */
  isExcluded: boolean;
  fault?: SystemFault;
}

export interface Selection {
  include: Globs;
  exclude: Globs;
  /** Whether to yield what is excluded too. */
  listsAll?: boolean;
  /** The real path of a folder to pass by. */
  avoided?: string;
}

export function isInVersionControl(path: string): boolean {
  return /(?:^|[/\\])\.(?:git|hg|svn)(?:[/\\]|$)/.test(path);
}

function kindOf(stats: Stats): Entry['kind'] {
  if (stats.isDirectory()) return 'folder';
  return stats.isFile() ? 'file' : stats.isSymbolicLink() ? 'link' : 'special';
}

function isLeftOut({ path, relative, kind }: Omit<Entry, 'isExcluded'>, { include, exclude }: Selection): boolean {
  const name = relative || path;
  if (isInVersionControl(basename(name))) return true;
  if (kind === 'folder') return exclude.match(relative || basename(path), path);
  return exclude.match(name, path) || !(include.isEmpty || include.match(name, path));
}

function childrenOf(folder: string): [name: string, kind: Entry['kind']][] {
  const children = readdirSync(systemPath(folder), 'buffer').sort(Buffer.compare).map(pathFromBytes);
  return children.flatMap((name) => {
    // A file may be gone by now.
    const stats = isTemporaryName(name)
      ? undefined
      : lstatSync(systemPath(childOf(folder, name)), { throwIfNoEntry: false });
    return stats ? [[name, kindOf(stats)]] : [];
  });
}

function orFault<Result>(calls: () => Result): Result | SystemFault {
  try {
    return attempt('open', calls);
  } catch (error) {
    if (error instanceof SystemFault) return error;
    throw error;
  }
}

function* visit(found: Omit<Entry, 'isExcluded'>, isInExcluded: boolean, selection: Selection): Generator<Entry, void> {
  const entry = { ...found, isExcluded: isInExcluded || isLeftOut(found, selection) };
  const { path, relative, kind, isExcluded } = entry;
  if (isExcluded && !selection.listsAll) return;
  if (kind !== 'folder') return yield entry;
  if (selection.avoided && orFault(() => realPath(path)) === selection.avoided) return;
  const children = orFault(() => childrenOf(path));
  if (children instanceof SystemFault) return yield { ...entry, fault: children };
  yield entry;
  for (const [name, childKind] of children) {
    const child = { path: childOf(path, name), relative: relative ? `${relative}/${name}` : name, kind: childKind };
    yield* visit(child, isExcluded, selection);
  }
}

/** A path and all that is below it, in the order of the names' bytes. A link is followed only if it is the path. */
export function walk(path: string, selection: Selection): Entry[] {
  const top: Entry = { path, relative: '', kind: 'special', isExcluded: false };
  if (path === '-') return [top];
  const stats = orFault(() => statSync(systemPath(path)));
  if (stats instanceof SystemFault) return [{ ...top, fault: stats }];
  return [...visit({ ...top, kind: kindOf(stats) }, false, selection)];
}
