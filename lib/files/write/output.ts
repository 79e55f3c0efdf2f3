// Where one stream of converted bytes goes: standard output, or what `-o` names.
import * as fs from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { isStandardOutput, STDIN, STDOUT, writeAll, writeUtf8 } from '../../os/descriptors';
import { isSameFile } from '../read/input';
import { childOf, pathFromBytes, systemPath } from '../../os/paths';
import { describeLosses } from './access';
import { Replacement, type Keeper, type Times } from './replacement';
import { attempt, ifPossible, SystemFault } from '../../os/system-fault';

export interface Descriptor {
  fd: number;
  isSynced: boolean;
}

export interface Output {
  write(bytes: Uint8Array): void;
  /** For native code that writes on where `write` has stopped. It is absent if that must not. */
  readonly descriptor?: Descriptor | undefined;
  /** Says that the output is complete, and whose times a file is to have. Returns notes for the report. */
  commit(timesOf?: Times): string[];
  close(): void;
}

export interface OutputOptions {
  /** For a caller that has no report in which to say that attributes were lost. */
  refusesLoss?: boolean;
  isUtf8?: boolean;
  /** What an extended attribute is to name, if the file has one that names its charset. */
  charset?: string;
  keeper?: Keeper | undefined;
}

export const NOWHERE: Output = {
  descriptor: { fd: -1, isSynced: false },
  write: () => undefined,
  commit: () => [],
  close: () => undefined,
};

const DESCRIPTOR_PATH = /^\/(?:dev\/(?:fd\/|stderr$)|proc\/\w+\/fd\/)/;

export function statsOf(file: string | number): fs.BigIntStats | undefined {
  const options = { bigint: true } as const;
  return ifPossible(() =>
    typeof file === 'number' ? fs.fstatSync(file, options) : fs.statSync(systemPath(file), options),
  );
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

export function openDirectly(path: string, isUtf8 = false): Output {
  const fd = isStandardOutput(path) ? STDOUT : attempt('create', () => fs.openSync(systemPath(path), 'w'));
  let isOpen = fd !== STDOUT;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    attempt('write', () => fs.closeSync(fd));
  };
  const descriptor = { fd, isSynced: false };
  return {
    descriptor,
    write: (bytes) => (isUtf8 ? writeUtf8 : writeAll)(fd, bytes),
    commit: () => (close(), []),
    close,
  };
}

/** Follows symbolic links, also to a file that does not exist yet. */
function endOfLinks(path: string): string {
  const link = ifPossible(() => pathFromBytes(fs.readlinkSync(systemPath(path), 'buffer')));
  if (link === undefined) return path;
  return endOfLinks(isAbsolute(link) ? link : childOf(dirname(path), link));
}

/** Until `commit` the file keeps what it holds, so it may be an input too. */
export function openReplacing(named: string, { refusesLoss, keeper, charset }: OutputOptions = {}): Output {
  // A loop of links fails here, and a read-only file is refused as the shell would refuse it.
  const stats = attempt('create', () => fs.statSync(systemPath(named), { bigint: true, throwIfNoEntry: false }));
  if (stats) attempt('create', () => fs.accessSync(systemPath(named), fs.constants.W_OK));
  const path = endOfLinks(named);
  const before = stats && { path, stats };
  const replacement = new Replacement(path, before && { ...before, charset }, keeper);
  return {
    descriptor: replacement.descriptor,
    write: (bytes) => replacement.write(bytes),
    commit: (timesOf) => {
      replacement.seal();
      const { acl, attributes = [] } = replacement.losses;
      if (refusesLoss && (acl || attributes.length > 0)) {
        throw new SystemFault('write', 'ENOTSUP', 'Its ACL or extended attributes cannot be carried over');
      }
      replacement.commit({ timesOf, unchanged: before });
      return describeLosses(replacement.losses);
    },
    close: () => replacement.close(),
  };
}

export function openOutput(path: string, options: OutputOptions): Output {
  return isReplaceable(path) ? openReplacing(path, options) : openDirectly(path, options.isUtf8);
}
