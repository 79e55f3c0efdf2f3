import { closeSync, fsyncSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Input } from '../read/input';
import { lstatOf, systemPath } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';
import { copyFile, holds } from './copy';

/** Whether a file is named as the backup of one that stands beside it. */
export function isBackup(path: string, suffix: string): boolean {
  const names = [path, path.replace(/\.\d+$/, '')];
  return names.some((name) => {
    const original = name.slice(0, -suffix.length);
    return name.endsWith(suffix) && lstatOf(original)?.isFile();
  });
}

/** Copies a file to a name beside it, and returns that. A backup with other content is never overwritten. */
export function backUp(input: Input, path: string, suffix: string): string {
  let backup = path + suffix;
  for (let number = 1; lstatOf(backup); backup = `${path}${suffix}.${number++}`) {
    if (holds(backup, input)) return backup;
  }
  copyFile(input, backup, { path, stats: input.stats });
  // The backup's name has to reach the disk before the original is replaced.
  ifPossible(() => {
    const folder = openSync(systemPath(dirname(path)), 'r');
    ifPossible(() => fsyncSync(folder));
    closeSync(folder);
  });
  return backup;
}
