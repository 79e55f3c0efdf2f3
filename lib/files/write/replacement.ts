import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { writeAll } from '../read/descriptors';
import { systemPath } from '../paths';
import { attempt, ifPossible } from '../system-fault';
import { createTemporary, isAbandoned, removeTemporaries } from './temporary-files';
import { announceWritingIn } from '../jobs/threads';

const SET_ID_BITS = 0o6000;
const sweptFolders = new Set<string>();

/** New content for a path. It is written beside it, and takes its place only when it is complete and on the disk. */
export class Replacement {
  readonly #path: string;
  readonly #model: fs.BigIntStats | undefined;
  readonly #temporary: string;
  #fd: number | undefined;
  #isCommitted = false;
  /** After `seal`: whether the process was not allowed to give the file its model's owner or group. */
  hasOtherOwner = false;

  /** The file gets the owner and the mode of `model`, or else those of any new file. */
  constructor(path: string, model: fs.BigIntStats | undefined) {
    const folder = dirname(path);
    if (!sweptFolders.has(folder)) removeTemporaries(folder, isAbandoned);
    sweptFolders.add(folder);
    announceWritingIn(folder);
    ({ path: this.#temporary, fd: this.#fd } = attempt('create', () => createTemporary(folder, model ? 0o600 : 0o666)));
    this.#path = path;
    this.#model = model;
  }

  write(bytes: Uint8Array): void {
    writeAll(this.#fd as number, bytes);
  }

  /** Ends the writing, and waits for the disk. A mere copy keeps its model's times. */
  seal({ keepsTimes = false } = {}): void {
    const [fd, model] = [this.#fd, this.#model];
    if (fd === undefined) return;
    attempt('write', () => {
      if (model) this.#imitate(fd, model);
      if (model && keepsTimes) ifPossible(() => fs.futimesSync(fd, model.atime, model.mtime));
      fs.fsyncSync(fd);
      this.#fd = undefined;
      fs.closeSync(fd);
    });
  }

  commit(): void {
    this.seal();
    attempt('write', () => fs.renameSync(systemPath(this.#temporary), systemPath(this.#path)));
    this.#isCommitted = true;
  }

  /** Removes whatever was not committed. */
  close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) ifPossible(() => fs.closeSync(fd));
    if (!this.#isCommitted) ifPossible(() => fs.unlinkSync(systemPath(this.#temporary)));
  }

  // Only root gives files away, and some file systems have neither owners nor modes.
  #imitate(fd: number, model: fs.BigIntStats): void {
    const [uid, gid] = [Number(model.uid), Number(model.gid)];
    ifPossible(() => fs.fchownSync(fd, -1, gid));
    ifPossible(() => fs.fchownSync(fd, uid, -1));
    const made = fs.fstatSync(fd);
    this.hasOtherOwner = made.uid !== uid || made.gid !== gid;
    ifPossible(() => fs.fchmodSync(fd, Number(model.mode) & 0o7777 & ~(this.hasOtherOwner ? SET_ID_BITS : 0)));
  }
}

/** Whether the path no longer holds the file as it was when `before` was taken. */
export function hasChangedSince(path: string, before: fs.BigIntStats): boolean {
  const now = ifPossible(() => fs.statSync(systemPath(path), { bigint: true }));
  if (now?.ino !== before.ino || now.size !== before.size || now.mtimeNs !== before.mtimeNs) return true;
  // Replacing another name of the same file moves its ctime too.
  return before.nlink === 1n && now.nlink === 1n && now.ctimeNs !== before.ctimeNs;
}
