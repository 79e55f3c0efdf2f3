// The folder in which runs keep their originals, and how much it keeps.
import { chmodSync, constants, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { environmentVariable } from '../../base/host';
import { UsageError } from '../../base/usage-error';
import { childOf, futureRealPath, IS_WINDOWS, lstatOf, namesIn, realPath, shown, systemPath } from '../../os/paths';
import { ifPossible, SystemFault } from '../../os/system-fault';
import type { UndoPlan } from '../plan';
import { HEADER_FILE, readHeader, readSteps, VERSION, type Header } from './record';

export interface UndoableRun extends Omit<Header, 'version'> {
  id: string;
  /** How many files it replaced or renamed, and the size of their originals. */
  files: number;
  bytes: number;
}

const DAY_MS = 24 * 60 * 60 * 1000;
const DEFAULTS = { UCODEC_UNDO_DAYS: 30, UCODEC_UNDO_SIZE: 2 ** 30 };
/** The time in UTC, so that names sort by age, and three random characters. */
const RUN_NAME = /^(\d{4})(\d\d)(\d\d)-(\d\d)(\d\d)(\d\d)-(\d{3})[a-z0-9]{3}$/;
/** A run that has ended leaves its size in this file, so that pruning reads no journal. */
const SIZE_FILE = 'size';
const MOST_PATHS_NOTED = 20;

function stateFolder(): string {
  const own = environmentVariable('UCODEC_STATE_DIR');
  if (own) return resolve(own);
  const home = ifPossible(homedir) ?? '/';
  if (IS_WINDOWS) return join(environmentVariable('LOCALAPPDATA') ?? join(home, 'AppData', 'Local'), 'ucodec');
  const usual = environmentVariable('XDG_STATE_HOME');
  if (usual && isAbsolute(usual)) return join(usual, 'ucodec');
  return join(home, process.platform === 'darwin' ? 'Library/Application Support' : '.local/state', 'ucodec');
}

export function storeFolder(): string {
  return join(stateFolder(), 'undo');
}

/** For a walk, which must never go into it, even if it is made while the walk is under way. */
export function realStore(): string {
  return futureRealPath(storeFolder());
}

function limitOf(variable: keyof typeof DEFAULTS): number {
  const value = environmentVariable(variable);
  if (!value) return DEFAULTS[variable];
  const isSize = variable === 'UCODEC_UNDO_SIZE';
  const match = (isSize ? /^(\d+(?:\.\d+)?) ?([KMGT]?)(?:i?B)?$/i : /^(\d+(?:\.\d+)?)()$/).exec(value);
  if (match) return Number(match[1]) * 1024 ** (match[2] ? 'KMGT'.indexOf(match[2].toUpperCase()) + 1 : 0);
  throw new UsageError(`${variable} takes ${isSize ? 'a size, such as 500M' : 'a number'}, not '${shown(value)}'`);
}

export function planUndo(command: string, paths: string[]): UndoPlan {
  const started = new Date().toISOString();
  const chance = Math.floor(Math.random() * 36 ** 3).toString(36);
  const id = started.replace(/[-:Z]/g, '').replace(/[T.]/g, '-') + chance.padStart(3, '0');
  const folder = ifPossible(() => realPath('.')) ?? '';
  const header: Header = { version: VERSION, started, command, paths: paths.slice(0, MOST_PATHS_NOTED), folder };
  return {
    id,
    store: storeFolder(),
    header: `${JSON.stringify(header)}\n`,
    mostBytes: limitOf('UCODEC_UNDO_SIZE'),
    mostDays: limitOf('UCODEC_UNDO_DAYS'),
    counts: new BigInt64Array(new SharedArrayBuffer(16)),
  };
}

/** Whoever can write in the store can make an undo overwrite any of the user's files. */
export function refuseForeignStore(store: string): void {
  const stats = lstatSync(systemPath(store));
  if (!stats.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) {
    throw new SystemFault('create', 'EPERM', `${store} is not a folder of this user`);
  }
  if (!IS_WINDOWS && stats.mode & 0o077) chmodSync(systemPath(store), 0o700);
}

/** Returns the run's folder. Each thread does this before its first step. */
export function openRun({ store, id, header }: UndoPlan): string {
  const folder = childOf(store, id);
  mkdirSync(systemPath(store), { recursive: true, mode: 0o700 });
  refuseForeignStore(store);
  mkdirSync(systemPath(folder), { recursive: true, mode: 0o700 });
  // Nothing is cut off first, so a thread that is killed here spoils nothing that another has written.
  writeFileSync(systemPath(childOf(folder, HEADER_FILE)), header, {
    mode: 0o600,
    flag: (constants.O_WRONLY | constants.O_CREAT) as unknown as string,
  });
  return folder;
}

/** The latest first. */
export function runsIn(store: string): string[] {
  return (ifPossible(() => namesIn(store)) ?? []).filter((name) => RUN_NAME.test(name)).reverse();
}

/** Without its header a folder is no run, so one that is half removed is not undone. */
export function removeRun(folder: string): void {
  for (const path of [childOf(folder, HEADER_FILE), folder]) {
    ifPossible(() => rmSync(systemPath(path), { recursive: true, force: true }));
  }
}

export function describeRun(store: string, id: string): UndoableRun | undefined {
  const folder = childOf(store, id);
  const header = readHeader(folder);
  if (!header) return undefined;
  const { started, command, paths, version } = header;
  const steps = version === VERSION ? readSteps(folder, header) : undefined;
  if (steps?.length === 0) return undefined;
  const bytes = (steps ?? []).reduce((sum, step) => sum + (step.kind === 'replace' ? step.size : 0), 0);
  return { id, started, command, paths, folder: header.folder, files: steps?.length ?? 0, bytes };
}

export function listRuns(): UndoableRun[] {
  const store = storeFolder();
  return runsIn(store).flatMap((id) => describeRun(store, id) ?? []);
}

function ageInDays(id: string): number {
  return (Date.now() - Date.parse(id.replace(RUN_NAME, '$1-$2-$3T$4:$5:$6.$7Z'))) / DAY_MS;
}

/** Notes the size of a run that has ended, and removes the runs that are too old, or for which there is no room. */
export function closeRun({ store, id, counts, mostBytes, mostDays }: UndoPlan): void {
  if (!lstatOf(childOf(store, id))) return;
  let total = Number(Atomics.load(counts, 0));
  ifPossible(() => writeFileSync(systemPath(join(store, id, SIZE_FILE)), String(total), { mode: 0o600 }));
  for (const other of runsIn(store).filter((name) => name !== id)) {
    const ended = ifPossible(() => readFileSync(systemPath(join(store, other, SIZE_FILE)), 'latin1'));
    total += Number(ended ?? describeRun(store, other)?.bytes ?? 0);
    // A run that has not ended may still be at work.
    const hasNoRoom = total > mostBytes && (ended !== undefined || ageInDays(other) > 1);
    if (hasNoRoom || ageInDays(other) > mostDays) removeRun(childOf(store, other));
  }
}
