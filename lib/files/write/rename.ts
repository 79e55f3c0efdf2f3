import { linkSync, renameSync, unlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { lstatOf, systemPath } from '../../os/paths';
import { attempt, orFault, SystemFault } from '../../os/system-fault';
import { systemBytes, systemCalls } from '../../os/system-calls';

/** Whether the folder lists a name, in just that spelling. */
export type IsListed = (name: string) => boolean;

/** Some file systems find a file under any normalization of its name, and that is no collision. */
export function isTaken(to: string, from: string, isListed: IsListed): boolean {
  const present = lstatOf(to);
  return present !== undefined && (present.ino !== lstatOf(from)?.ino || isListed(basename(to)));
}

/** Returns false if the new name is taken. */
export function renameUnlessTaken(from: string, to: string, isListed: IsListed): boolean {
  if (systemCalls.renameExclusively?.(systemBytes(from), systemBytes(to))) return true;
  if (attempt('rename', () => isTaken(to, from, isListed))) return false;
  // Unlike a rename, a link fails if the name has appeared since. But folders cannot have one, nor can any file on FAT.
  const isLinkable = lstatOf(from)?.isFile() && !lstatOf(to);
  const link = isLinkable ? orFault('rename', () => linkSync(systemPath(from), systemPath(to))) : undefined;
  if (link instanceof SystemFault && link.code === 'EEXIST') return false;
  if (!isLinkable || link) attempt('rename', () => renameSync(systemPath(from), systemPath(to)));
  else {
    const fault = orFault('rename', () => unlinkSync(systemPath(from)));
    if (fault) orFault('rename', () => unlinkSync(systemPath(to)));
    if (fault) throw fault;
  }
  return true;
}
