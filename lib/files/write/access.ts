// Gives a new file the owner, mode, ACL and extended attributes of another. Where that fails, nobody gains access.
import { spawnSync } from 'node:child_process';
import { closeSync, fchmodSync, fchownSync, fstatSync, openSync, type BigIntStats } from 'node:fs';
import { IS_WINDOWS, realPath, systemPath } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';
import { systemBytes, systemCalls } from '../../os/system-calls';

/** The file to imitate. */
export interface Model {
  path: string;
  stats: Pick<BigIntStats, 'mode' | 'uid' | 'gid'>;
  /** The charset of the new content, if that is another. */
  charset?: string | undefined;
}

/** What could not be carried over. */
export interface Losses {
  owner?: boolean;
  group?: boolean;
  acl?: boolean;
  attributes?: string[];
}

const SET_ID_BITS = 0o6000;
const ACL = 'acl';

/** Without the addon only `ls` can tell: it marks such a file with a plus, unless it is BusyBox's. */
function mayHaveAcl(...paths: string[]): boolean {
  const ls = ifPossible(() => realPath('/bin/ls'));
  if (!ls || ls.endsWith('busybox') || !paths.every((path) => path.isWellFormed())) return true;
  const { status, stdout } = spawnSync('/bin/ls', ['-ldnqL', '--', ...paths], { encoding: 'latin1' });
  return status !== 0 || /^\S{10}\+/m.test(stdout);
}

function copyAttributes({ path: from, charset }: Model, to: string, fd: number): Losses {
  const lost = systemCalls.copyAttributes?.(systemBytes(from), systemBytes(to), fd, charset);
  if (!lost) return { acl: !IS_WINDOWS && mayHaveAcl(from, to) };
  return { acl: lost.includes(ACL), attributes: lost.filter((name) => name !== ACL) };
}

function safeMode(mode: number, { owner, group, acl }: Losses): number {
  // The group's bits were the ACL's mask, and the ACL may have shut out some of the others.
  if (acl) return mode & 0o1700;
  // People have moved between the group and the others, so each keeps only what both had.
  const shared = (mode >> 3) & mode & 0o7;
  if (group) return (mode & 0o1700) | (shared << 3) | shared;
  return owner ? mode & ~SET_ID_BITS : mode;
}

/** Only root gives files away, and some file systems have neither owners nor modes. */
function copyOwner(fd: number, stats: Model['stats']): Losses {
  const [uid, gid] = [Number(stats.uid), Number(stats.gid)];
  const made = fstatSync(fd);
  if (made.uid === uid && made.gid === gid) return {};
  ifPossible(() => fchownSync(fd, -1, gid));
  ifPossible(() => fchownSync(fd, uid, -1));
  const now = fstatSync(fd);
  return { owner: now.uid !== uid, group: now.gid !== gid };
}

/** For the file that is open as `fd` at `path`. */
export function imitate(model: Model, path: string, fd: number): Losses {
  const losses = { ...copyOwner(fd, model.stats), ...copyAttributes(model, path, fd) };
  ifPossible(() => fchmodSync(fd, safeMode(Number(model.stats.mode) & 0o7777, losses)));
  return losses;
}

/** A new folder stays its maker's. Returns the mode that it may have. */
export function imitateFolder(model: Model, path: string): { mode: number; losses: Losses } {
  const fd = openSync(systemPath(path), 'r');
  try {
    const losses = copyAttributes(model, path, fd);
    return { mode: safeMode(Number(model.stats.mode) & 0o7777, losses), losses };
  } finally {
    closeSync(fd);
  }
}

export function describeLosses({ owner, group, acl, attributes = [] }: Losses): string[] {
  const fate = IS_WINDOWS ? 'it has that of its folder' : 'only its owner has access now';
  return [
    (owner || group) && 'Its owner or group could not be kept.',
    acl && `Its access control list could not be carried over, so ${fate}.`,
    attributes.length > 0 && `These attributes could not be carried over: ${attributes.join(', ')}.`,
  ].filter((note) => typeof note === 'string');
}
