import { linkSync, renameSync, unlinkSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { namesIn } from '../choose/walk';
import { lstatOf, systemPath } from '../paths';
import { attempt, orFault, SystemFault } from '../system-fault';
import { systemBytes, systemCalls } from './system-calls';

/** Some file systems find a file under any normalization of its name, and that is no collision. */
export function isTaken(to: string, from: string): boolean {
  const present = lstatOf(to);
  return present !== undefined && (present.ino !== lstatOf(from)?.ino || namesIn(dirname(to)).includes(basename(to)));
}

/** Returns false if the new name is taken. */
export function renameUnlessTaken(from: string, to: string): boolean {
  if (systemCalls.renameExclusively?.(systemBytes(from), systemBytes(to))) return true;
  if (attempt('rename', () => isTaken(to, from))) return false;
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
