// Keeps what a run replaces, and writes each step down before it is taken. A failure here never stops the run.
import * as fs from 'node:fs';
import { childOf, futureRealPath, systemPath } from '../../os/paths';
import { systemBytes, systemCalls } from '../../os/system-calls';
import { ifPossible, orFault, SystemFault } from '../../os/system-fault';
import type { Plan, UndoPlan } from '../plan';
import type { FileReport } from '../report';
import type { Keeper } from '../write/replacement';
import { HASHED, JOURNAL_FILE, startHash, type Step } from './record';
import { openRun } from './store';

type Result = Pick<FileReport, 'undo' | 'undoFault'>;

let opened: { id: string; folder: string } | undefined;

function folderOf(undo: UndoPlan): string {
  if (opened?.id !== undo.id) opened = { id: undo.id, folder: openRun(undo) };
  return opened.folder;
}

/** One write appends the line, so threads need no lock. It starts with a line end too, in case the last was cut short. */
function writeDown(undo: UndoPlan, step: Step): void {
  const journal = systemPath(childOf(folderOf(undo), JOURNAL_FILE));
  fs.appendFileSync(journal, `\n${JSON.stringify(step)}\n`, { mode: 0o600 });
}

function resultOf(undo: UndoPlan, work: () => void): Result {
  const fault = orFault('write', work);
  if (!(fault instanceof SystemFault)) return { undo: undo.id };
  return { undoFault: fault.code === 'ELIMIT' ? fault.message : `cannot write in ${undo.store}: ${fault.message}` };
}

/** A reflink where the file system has them. */
function copyPrivately(from: string, to: string): void {
  fs.copyFileSync(systemPath(from), systemPath(to), fs.constants.COPYFILE_FICLONE | fs.constants.COPYFILE_EXCL);
  fs.chmodSync(systemPath(to), 0o600);
  const fd = fs.openSync(systemPath(to), 'r+');
  try {
    systemCalls.copyAttributes?.(systemBytes(from), systemBytes(to), fd);
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

class OriginalKeeper implements Keeper {
  /** After the commit: what its report says. */
  result: Result = {};

  readonly #undo: UndoPlan;
  readonly #hash = startHash();
  #hashed = 0;
  #kept: { path: string; name: string; file: string; stats: fs.BigIntStats } | undefined;

  constructor(undo: UndoPlan) {
    this.#undo = undo;
  }

  watch(bytes: Uint8Array): void {
    if (this.#hashed < HASHED) this.#hash.update(bytes.subarray(0, HASHED - this.#hashed));
    this.#hashed += bytes.length;
  }

  keep(path: string): void {
    const undo = this.#undo;
    const stats = ifPossible(() => fs.lstatSync(systemPath(path), { bigint: true }));
    if (!stats?.isFile()) return;
    const total = Atomics.add(undo.counts, 0, stats.size) + stats.size;
    const name = String(Atomics.add(undo.counts, 1, 1n));
    this.#kept = { path, name, file: childOf(childOf(undo.store, undo.id), name), stats };
    const { file } = this.#kept;
    this.#attempt(() => {
      if (total > undo.mostBytes) {
        throw new SystemFault('write', 'ELIMIT', 'the run has no room left within UCODEC_UNDO_SIZE');
      }
      folderOf(undo);
      // Through another name, the original could still be edited.
      const isLinked = stats.nlink === 1n && ifPossible(() => (fs.linkSync(systemPath(path), systemPath(file)), true));
      if (!isLinked) copyPrivately(path, file);
    });
  }

  record(fd: number): void {
    if (!this.#kept) return;
    const { path, name, stats } = this.#kept;
    this.#attempt(() => {
      const { size, mtimeNs } = fs.fstatSync(fd, { bigint: true });
      writeDown(this.#undo, {
        kind: 'replace',
        path: futureRealPath(path),
        original: name,
        size: Number(stats.size),
        mode: Number(stats.mode) & 0o7777,
        uid: Number(stats.uid),
        gid: Number(stats.gid),
        atimeNs: String(stats.atimeNs),
        mtimeNs: String(stats.mtimeNs),
        result: { size: Number(size), sha256: this.#hash.digest('hex'), mtimeNs: String(mtimeNs) },
      });
    });
  }

  /** A link shares its mode with the file, so it is made private only when that has gone. */
  finish(isReplaced: boolean): void {
    const file = this.#kept?.file;
    if (!isReplaced) this.#discard();
    else if (file) ifPossible(() => fs.chmodSync(systemPath(file), 0o600));
  }

  #attempt(work: () => void): void {
    this.result = resultOf(this.#undo, work);
    if (this.result.undoFault) this.#discard();
  }

  #discard(): void {
    if (!this.#kept) return;
    const { file, stats } = this.#kept;
    this.#kept = undefined;
    Atomics.sub(this.#undo.counts, 0, stats.size);
    ifPossible(() => fs.unlinkSync(systemPath(file)));
  }
}

/** For one replacement. Undefined if the run keeps nothing. */
export function keeperFor({ undo }: Plan): (Keeper & { result: Result }) | undefined {
  return undo && new OriginalKeeper(undo);
}

export function recordRename(undo: UndoPlan, path: string, newPath: string): Result {
  return resultOf(undo, () => writeDown(undo, { kind: 'rename', path, newPath }));
}
