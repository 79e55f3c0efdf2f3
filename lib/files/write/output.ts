// Where one stream of converted bytes goes: standard output, or what `-o` names.
import * as fs from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { STDIN, STDOUT, writeAll } from '../read/descriptors';
import { isSameFile } from '../read/input';
import { childOf, pathFromBytes, systemPath } from '../paths';
import { hasChangedSince, Replacement } from './replacement';
import { attempt, ifPossible, SystemFault } from '../system-fault';

export interface Output {
  write(bytes: Uint8Array): void;
  /** Says that the output is complete. */
  commit(): void;
  close(): void;
}

const DESCRIPTOR_PATH = /^\/(?:dev\/(?:fd\/|stderr$)|proc\/\w+\/fd\/)/;

export function statsOf(file: string | number): fs.BigIntStats | undefined {
  const options = { bigint: true } as const;
  return ifPossible(() =>
    typeof file === 'number' ? fs.fstatSync(file, options) : fs.statSync(systemPath(file), options),
  );
}

export function isStandardOutput(path: string): boolean {
  return path === '-' || path === '/dev/stdout';
}

/** The first of the inputs that is the very file which the output would go to. */
export function inputAtOutput(inputs: string[], output: string): string | undefined {
  const written = statsOf(isStandardOutput(output) ? STDOUT : output);
  return written?.isFile()
    ? inputs.find((path) => isSameFile(written, statsOf(path === '-' ? STDIN : path)))
    : undefined;
}

/** A device, a pipe or an inherited descriptor can only be written to. */
export function isReplaceable(path: string): boolean {
  return !isStandardOutput(path) && !DESCRIPTOR_PATH.test(path) && (statsOf(path)?.isFile() ?? true);
}

export function openDirectly(path: string): Output {
  const fd = isStandardOutput(path) ? STDOUT : attempt('create', () => fs.openSync(systemPath(path), 'w'));
  let isOpen = fd !== STDOUT;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    attempt('write', () => fs.closeSync(fd));
  };
  return { write: (bytes) => writeAll(fd, bytes), commit: close, close };
}

/** Follows symbolic links, also to a file that does not exist yet. */
function endOfLinks(path: string): string {
  const link = ifPossible(() => pathFromBytes(fs.readlinkSync(systemPath(path), 'buffer')));
  if (link === undefined) return path;
  return endOfLinks(isAbsolute(link) ? link : childOf(dirname(path), link));
}

/** Until `commit` the file keeps what it holds, so it may be an input too. */
export function openReplacing(path: string): Output {
  // A loop of links fails here, and a read-only file is refused as the shell would refuse it.
  const before = attempt('create', () => fs.statSync(systemPath(path), { bigint: true, throwIfNoEntry: false }));
  if (before) attempt('create', () => fs.accessSync(systemPath(path), fs.constants.W_OK));
  const replacement = new Replacement(endOfLinks(path), before);
  return {
    write: (bytes) => replacement.write(bytes),
    commit: () => {
      replacement.seal();
      if (before && hasChangedSince(path, before)) throw changedMeanwhile();
      replacement.commit();
    },
    close: () => replacement.close(),
  };
}

export function changedMeanwhile(): SystemFault {
  return new SystemFault('write', 'ECHANGED', 'Another program changed it during the conversion');
}
