// A temporary file's name says which process made it, so that a later run can tell what a killed one left behind.
import { openSync, opendirSync, readFileSync, readlinkSync, unlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { listed } from './ledger';
import { childOf, lstatOf, systemPath } from './paths';
import { codeOf, ifPossible } from './system-fault';

/** A process id means something only in its `place`: one container, on one host, since it last started. */
interface Maker {
  pid: number;
  place: string | undefined;
}

const TEMPORARY_NAME = /^\.ucodec-(\d+)-(?:([a-z0-9]+)-)?[a-z0-9]+\.tmp$/;
// FAT keeps times to two seconds.
const CLOCK_SLACK_MS = 2000;
const LONGEST_PAUSE_MS = 24 * 60 * 60 * 1000;

let here: string | undefined;

/** A host may refuse any of these, as Deno does without further permissions, and not always with an error code. */
function markOf(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

function thisPlace(): string {
  if (here) return here;
  const marks = [
    hostname,
    () => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1'),
    () => readlinkSync('/proc/self/ns/pid'),
  ].map(markOf);
  // FNV-1a.
  let hash = 0xcbf29ce484222325n;
  for (const sign of marks.join()) hash = BigInt.asUintN(64, (hash ^ BigInt(sign.charCodeAt(0))) * 0x100000001b3n);
  return (here = hash.toString(36));
}

export function isTemporaryName(name: string): boolean {
  return TEMPORARY_NAME.test(name);
}

function temporaryPathIn(folder: string): string {
  return childOf(folder, `.ucodec-${process.pid}-${thisPlace()}-${Math.random().toString(36).slice(2)}.tmp`);
}

export function createTemporary(folder: string, mode: number): { path: string; fd: number } {
  const path = temporaryPathIn(folder);
  return { path, fd: listed(path, () => openSync(systemPath(path), 'wx+', mode)) };
}

function isOurs({ pid, place }: Maker): boolean {
  return pid === process.pid && place === thisPlace();
}

/** Of a process elsewhere, nothing can be known but when it last wrote. */
function isAbandoned(maker: Maker, path: string): boolean {
  const stats = lstatOf(path);
  if (!stats) return false;
  if (maker.place !== thisPlace()) return stats.mtimeMs < Date.now() - LONGEST_PAUSE_MS;
  // An earlier process may have had this one's id.
  if (isOurs(maker)) return stats.ctimeMs < Date.now() - process.uptime() * 1000 - CLOCK_SLACK_MS;
  try {
    return !process.kill(maker.pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

export function removeAbandoned(folder: string): void {
  const listing = ifPossible(() => opendirSync(systemPath(folder), { bufferSize: 256 }));
  if (!listing) return;
  const next = (): string | undefined => ifPossible(() => listing.readSync()?.name);
  for (let name = next(); name !== undefined; name = next()) {
    const match = TEMPORARY_NAME.exec(name);
    if (!match) continue;
    const path = childOf(folder, name);
    if (isAbandoned({ pid: Number(match[1]), place: match[2] }, path)) ifPossible(() => unlinkSync(systemPath(path)));
  }
  listing.closeSync();
}
