import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { IS_WINDOWS, lstatOf, systemPath } from '../../os/paths';
import { writeAll } from '../../os/descriptors';
import { throwIfStopped } from '../../os/stop';
import { attempt, ifPossible, SystemFault } from '../../os/system-fault';
import { imitate, type Losses, type Model } from './access';
import { systemCalls } from '../../os/system-calls';
import { createTemporary, removeAbandoned } from '../../os/temporary-files';

export type Times = Pick<fs.BigIntStats, 'atimeNs' | 'mtimeNs'>;

/** A file, as it was when it was opened. */
export interface Seen {
  path: string;
  stats: fs.BigIntStats;
}

/** Keeps the file that one replacement takes the place of. None of its calls throws. */
export interface Keeper {
  /** Is shown the new content, from its start. */
  watch(bytes: Uint8Array): void;
  /** Keeps what is at the path, if there is a file. */
  keep(path: string): void;
  /** The last step before the new file, which is open as `fd`, takes the path. */
  record(fd: number): void;
  /** Follows `keep` in any case. */
  finish(isReplaced: boolean): void;
}

/** The disk is put to work each time that so much has been written, so that little is left for the sync at the end. */
const SYNC_STEP = 8 << 20;
const MOST_REMEMBERED = 1000;
const sweptFolders = new Set<string>();

function sweep(folder: string): void {
  if (sweptFolders.has(folder)) return;
  if (sweptFolders.size === MOST_REMEMBERED) sweptFolders.clear();
  sweptFolders.add(folder);
  removeAbandoned(folder);
}

function setTimes(fd: number, { atimeNs, mtimeNs }: Times): void {
  // Node takes a negative number for the present, but not a negative string.
  const seconds = (time: bigint): string => String(Number(time / 1000n) / 1e6 + 5e-7);
  if (!systemCalls.setTimes?.(fd, atimeNs, mtimeNs)) fs.futimesSync(fd, seconds(atimeNs), seconds(mtimeNs));
}

/** Windows does not rename over a read-only file. */
function renameOver(from: string, to: string): void {
  const mode = (IS_WINDOWS && lstatOf(to)?.mode) || 0o200;
  const isReadOnly = (mode & 0o200) === 0;
  if (isReadOnly) fs.chmodSync(to, mode | 0o200);
  try {
    fs.renameSync(systemPath(from), systemPath(to));
  } catch (error) {
    if (isReadOnly) ifPossible(() => fs.chmodSync(to, mode));
    throw error;
  }
}

/** New content for a path. It is written beside it, and takes its place only when it is complete and on the disk. */
export class Replacement {
  /** After `seal`: what the file does not have of its model. */
  losses: Losses = {};

  readonly #path: string;
  readonly #model: Model | undefined;
  readonly #temporary: string;
  readonly #keeper: Keeper | undefined;
  #fd: number | undefined;
  #unsynced = 0;
  #isCommitted = false;

  /** The file gets the owner and the permissions of `model`, or else those of any new file. */
  constructor(path: string, model: Model | undefined, keeper?: Keeper) {
    const folder = dirname(path);
    sweep(folder);
    ({ path: this.#temporary, fd: this.#fd } = attempt('create', () => createTemporary(folder, model ? 0o600 : 0o666)));
    this.#path = path;
    this.#model = model;
    this.#keeper = keeper;
    // There the mode does not keep others from reading along.
    if (IS_WINDOWS) this.#imitate();
  }

  get descriptor(): { fd: number; isSynced: boolean } {
    return { fd: this.#fd as number, isSynced: true };
  }

  write(bytes: Uint8Array): void {
    writeAll(this.#fd as number, bytes);
    this.#keeper?.watch(bytes);
    if ((this.#unsynced += bytes.length) < SYNC_STEP) return;
    this.#unsynced = 0;
    systemCalls.startSync?.(this.#fd as number);
  }

  /** Ends the writing, and waits for the disk. */
  seal(): void {
    attempt('write', () => {
      if (!IS_WINDOWS) this.#imitate();
      fs.fsyncSync(this.#fd as number);
    });
  }

  /** Follows `seal`. It fails if `unchanged` is not as it was. */
  commit({ timesOf, unchanged }: { timesOf?: Times | undefined; unchanged?: Seen | undefined }): void {
    const [fd, keeper] = [this.#fd as number, this.#keeper];
    if (unchanged) refuseIfChanged(unchanged);
    keeper?.keep(this.#path);
    try {
      // Keeping may have meant copying, which takes time.
      if (unchanged && keeper) refuseIfChanged(unchanged);
      throwIfStopped();
      // The times come last, since an old temporary file is taken for an abandoned one.
      if (timesOf) ifPossible(() => setTimes(fd, timesOf));
      keeper?.record(fd);
      this.#fd = undefined;
      attempt('write', () => {
        fs.closeSync(fd);
        renameOver(this.#temporary, this.#path);
      });
      this.#isCommitted = true;
    } finally {
      keeper?.finish(this.#isCommitted);
    }
  }

  /** Removes whatever was not committed. */
  close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) ifPossible(() => fs.closeSync(fd));
    if (!this.#isCommitted) ifPossible(() => fs.unlinkSync(systemPath(this.#temporary)));
  }

  #imitate(): void {
    if (this.#model) this.losses = imitate(this.#model, this.#temporary, this.#fd as number);
  }
}

function hasChanged(now: fs.BigIntStats | undefined, before: fs.BigIntStats): boolean {
  if (now?.ino !== before.ino || now.size !== before.size || now.mtimeNs !== before.mtimeNs) return true;
  // Replacing another name of the same file moves its ctime too.
  return before.nlink === 1n && now.nlink === 1n && now.ctimeNs !== before.ctimeNs;
}

/** Throws if the path, which was no link, no longer holds the file as it was. */
function refuseIfChanged({ path, stats }: Seen): void {
  const now = ifPossible(() => fs.lstatSync(systemPath(path), { bigint: true }));
  if (hasChanged(now, stats)) {
    throw new SystemFault('write', 'ECHANGED', 'Another program changed it during the conversion');
  }
}
