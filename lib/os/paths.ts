// File names are bytes. A byte that is not UTF-8 travels in a string as the lone surrogate U+DC00 + byte, as in Python.
import { Buffer, isUtf8 } from 'node:buffer';
import { lstatSync, readdirSync, realpathSync, type Stats } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { printable } from '../base/errors';
import { ifPossible } from './system-fault';

export const IS_WINDOWS = process.platform === 'win32';

const ESCAPED_BYTE = /([\udc80-\udcff])/gu;

export function pathFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let path = '';
  for (let at = 0; at < bytes.length;) {
    const size = [1, 2, 3, 4].find((length) => isUtf8(bytes.subarray(at, at + length)));
    path += size ? bytes.toString('utf8', at, at + size) : String.fromCharCode(0xdc00 + bytes[at]);
    at += size ?? 1;
  }
  return path;
}

/** The form of a path to hand to `node:fs`. */
export function systemPath(path: string): string | Buffer {
  if (path.isWellFormed() || IS_WINDOWS) return path;
  return bytesOfPath(path);
}

export function bytesOfPath(path: string): Buffer {
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) & 0xff) : Buffer.from(part))));
}

/** A name, or a piece of someone's file, with its control characters and stray bytes spelled out. */
export function shown(text: string): string {
  const spelled = text.replace(ESCAPED_BYTE, (byte) => `\\x${(byte.charCodeAt(0) & 0xff).toString(16)}`);
  return printable(spelled, Infinity);
}

/** Unlike `path.join` it leaves `..` alone, which after a symbolic link is not the folder before it. */
export function childOf(folder: string, name: string): string {
  return folder.endsWith('/') || folder.endsWith(sep) ? folder + name : folder + sep + name;
}

export function realPath(path: string): string {
  return pathFromBytes(realpathSync.native(systemPath(path), 'buffer'));
}

/** The real path that a folder has, or would have once it is made. */
export function futureRealPath(path: string): string {
  const real = ifPossible(() => realPath(path));
  return real ?? (dirname(path) === path ? path : childOf(futureRealPath(dirname(path)), basename(path)));
}

/** Whether a real path is the real path `folder`, or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(childOf(folder, ''));
}

/** The folders above a real path, nearest first. */
export function* foldersAbove(path: string): Generator<string, void> {
  for (let folder = dirname(path); folder !== path; folder = dirname(folder)) yield (path = folder);
}

/** For where `-` is the name of a file like any other. */
export function asFile(path: string): string {
  return path === '-' ? './-' : path;
}

export function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll('\\', '/') : path;
}

/** In the order of their bytes. A string for each name takes far less memory than a Buffer. */
export function namesIn(folder: string): string[] {
  return readdirSync(systemPath(folder), 'latin1')
    .sort()
    .map((name) => (/[^\0-\x7f]/.test(name) ? pathFromBytes(Buffer.from(name, 'latin1')) : name));
}

export function lstatOf(path: string): Stats | undefined {
  return ifPossible(() => lstatSync(systemPath(path), { throwIfNoEntry: false }));
}
