// What a call asks for, as plain data that a thread can be given.
import type { Settings } from '../documents/options/settings';

/** Where a run keeps what it replaces. Its threads share the counts. */
export interface UndoPlan {
  id: string;
  /** The folder of all runs. */
  store: string;
  /** What `run.json` holds. */
  header: string;
  mostBytes: number;
  mostDays: number;
  /** How many bytes are kept, and how many files. */
  counts: BigInt64Array;
}

export interface Plan extends Settings {
  normalize: 'nfc' | 'nfd' | undefined;
  /** Another file stands in the way of converting this one. */
  obstacle?: { message: string; advice: string } | undefined;
  keepsDate: boolean;
  isDryRun: boolean;
  backupSuffix: string | undefined;
  /** The most threads that may work at once, if the caller has said. */
  mostThreads: number | undefined;
  undo?: UndoPlan | undefined;
}
