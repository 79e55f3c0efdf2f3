// The calls of src-native/addon/file_system.cc, which Node lacks.
import { Buffer } from 'node:buffer';
import { toNamespacedPath } from 'node:path';
import { addon } from '../backend';
import { bytesOfPath, IS_WINDOWS } from './paths';

export interface FileConversion {
  input: number;
  /** -1 for none. */
  output: number;
  /** The part of the input that may be converted. */
  start: number;
  end: number;
  readMode: number;
  writeMode: number;
  cutMarks: Uint8Array[];
  threads: number;
  /** Whether the output is going to be synced. */
  syncs: boolean;
  stop: Int32Array | undefined;
}

export interface SystemCalls {
  /**
   * Gives an open file the ACL and the extended attributes of another, and no other ACL. Returns the names of those
   * that it could not, with `acl` for the ACL. It is absent on a system whose calls are not known. With `charset`,
   * an attribute that names the file's charset is made to name that one, or is left out.
   */
  copyAttributes?(from: Uint8Array, to: Uint8Array, fd: number, charset?: string): string[];
  /** See src-native/addon/file_conversion.cc. Absent on Windows. */
  convertFile?(request: FileConversion): { end: number; wasLossy: boolean; errno: number };
  /** Has the system start to put on the disk what was written, without waiting for that. It does something only on Linux. */
  startSync?(fd: number): void;
  /** To the nanosecond, where Node stops at the microsecond. Absent on Windows. */
  setTimes?(fd: number, accessed: bigint, changed: bigint): boolean;
  /** Renames unless the new name exists, in one step. False if that failed for any reason. */
  renameExclusively(from: Uint8Array, to: Uint8Array): boolean;
  /** Ends the process without waiting for its threads. */
  exitAtOnce(status: number): never;
}

/** Empty on the WebAssembly back end. */
export const systemCalls: Partial<SystemCalls> = (addon as { fileSystem?: SystemCalls } | undefined)?.fileSystem ?? {};

/** The form of a path that these calls take. */
export function systemBytes(path: string): Buffer {
  return IS_WINDOWS ? Buffer.from(toNamespacedPath(path), 'utf16le') : bytesOfPath(path);
}
