// A temporary file carries its process's id in its name, so that a later run can tell what a killed one left behind.
import { openSync, readdirSync, unlinkSync } from 'node:fs';
import { childOf, systemPath } from './paths';
import { codeOf, ifPossible } from './system-fault';

const TEMPORARY_NAME = /^\.ucodec-(\d+)-[a-z0-9]+\.tmp$/;

export function isTemporaryName(name: string): boolean {
  return TEMPORARY_NAME.test(name);
}

export function temporaryPathIn(folder: string): string {
  return childOf(folder, `.ucodec-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

export function createTemporary(folder: string, mode: number): { path: string; fd: number } {
  const path = temporaryPathIn(folder);
  return { path, fd: openSync(systemPath(path), 'wx+', mode) };
}

export function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

export function removeTemporaries(folder: string, isAbandoned: (pid: number) => boolean): void {
  for (const name of ifPossible(() => readdirSync(systemPath(folder))) ?? []) {
    const pid = TEMPORARY_NAME.exec(name)?.[1];
    if (pid && isAbandoned(Number(pid))) ifPossible(() => unlinkSync(systemPath(childOf(folder, name))));
  }
}
