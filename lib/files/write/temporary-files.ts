// A temporary file carries its process's id in its name, so that a later run can tell what a killed one left behind.
import { lstatSync, openSync, readdirSync, unlinkSync } from 'node:fs';
import { childOf, systemPath } from '../paths';
import { codeOf, ifPossible } from '../system-fault';

const TEMPORARY_NAME = /^\.ucodec-(\d+)-[a-z0-9]+\.tmp$/;
// FAT keeps times to two seconds.
const CLOCK_SLACK_MS = 2000;

export function isTemporaryName(name: string): boolean {
  return TEMPORARY_NAME.test(name);
}

export function createTemporary(folder: string, mode: number): { path: string; fd: number } {
  const path = childOf(folder, `.ucodec-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  return { path, fd: openSync(systemPath(path), 'wx+', mode) };
}

/** In a container every run may have the same id, so there it is the file's age that tells. */
export function isAbandoned(pid: number, path: string): boolean {
  const start = Date.now() - process.uptime() * 1000;
  if (pid === process.pid)
    return ifPossible(() => lstatSync(systemPath(path)).ctimeMs < start - CLOCK_SLACK_MS) ?? false;
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

export function removeTemporaries(folder: string, test: (pid: number, path: string) => boolean): void {
  for (const name of ifPossible(() => readdirSync(systemPath(folder))) ?? []) {
    const pid = TEMPORARY_NAME.exec(name)?.[1];
    const path = childOf(folder, name);
    if (pid && test(Number(pid), path)) ifPossible(() => unlinkSync(systemPath(path)));
  }
}
