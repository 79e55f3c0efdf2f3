// Blocking reads and writes, also on a descriptor that another process has made non-blocking.
import { Buffer } from 'node:buffer';
import { readSync, writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { isMainThread } from 'node:worker_threads';
import { IS_WINDOWS } from './paths';
import { throwIfStopped } from './stop';
import { attempt, codeOf, type Action } from './system-fault';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const LONGEST_WAIT_MS = 20;
const neverSet = new Int32Array(new SharedArrayBuffer(4));

function whenReady(transfer: () => number): number {
  for (let wait = 0.05; ; wait = Math.min(wait * 2, LONGEST_WAIT_MS)) {
    throwIfStopped();
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN' && codeOf(error) !== 'EINTR') throw error;
      Atomics.wait(neverSet, 0, 0, wait);
    }
  }
}

/** Returns 0 at the end. A null position reads on from where the descriptor stands. */
export function readSome(fd: number, buffer: Buffer, position: number | null): number {
  return attempt('read', () => {
    try {
      return whenReady(() => readSync(fd, buffer, 0, buffer.length, position));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return 0;
      throw error;
    }
  });
}

export function writeAll(fd: number, bytes: Uint8Array, action: Action = 'write'): void {
  for (let at = 0; at < bytes.length;) {
    at += attempt(action, () => whenReady(() => writeSync(fd, bytes, at)));
  }
}

/** A console of Windows reads bytes in its own code page, but Node's streams give it UTF-16. */
export function writeUtf8(fd: number, bytes: Uint8Array): void {
  const isConsole = IS_WINDOWS && isMainThread && (fd === STDOUT || fd === STDERR) && isatty(fd);
  if (isConsole) (fd === STDOUT ? process.stdout : process.stderr).write(Buffer.from(bytes));
  else writeAll(fd, bytes);
}

export function isStandardOutput(path: string): boolean {
  return path === '-' || path === '/dev/stdout';
}

/** Whether the error only says that the reader has had enough, as `head` does. */
export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
}
