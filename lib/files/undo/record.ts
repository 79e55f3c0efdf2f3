// The undo record, as it is stored. ../README.md gives the format; a change to it needs a new version and a migration.
import { readFileSync } from 'node:fs';
import { withCode } from '../../base/errors';
import { childOf, systemPath } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';

export const VERSION = 1;
export const HEADER_FILE = 'run.json';
export const JOURNAL_FILE = 'journal.jsonl';
/** So much of a file's start is hashed. A longer one is also known by its date, so that no pass over it is needed. */
export const HASHED = 4 << 20;

export interface Header {
  version: number;
  /** In ISO 8601. */
  started: string;
  command: string;
  paths: string[];
  /** The working folder. */
  folder: string;
}

/** What tells whether a file is still as a run left it. Nanoseconds are decimal strings. */
export interface Fingerprint {
  size: number;
  sha256: string;
  mtimeNs: string;
}

export interface Replaced {
  kind: 'replace';
  path: string;
  /** The name of the original in the run's folder. */
  original: string;
  size: number;
  mode: number;
  uid: number;
  gid: number;
  atimeNs: string;
  mtimeNs: string;
  result: Fingerprint;
}

export interface Renamed {
  kind: 'rename';
  path: string;
  newPath: string;
}

/** A step is written down before it is taken, so it may not have been. */
export type Step = Replaced | Renamed;

export function startHash(): import('node:crypto').Hash {
  // Loading this takes longer than converting a few files.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('node:crypto') as typeof import('node:crypto')).createHash('sha256');
}

function textOf(folder: string, name: string): string {
  return ifPossible(() => readFileSync(systemPath(childOf(folder, name)), 'utf8')) ?? '';
}

function parsed<Value>(json: string): Value | undefined {
  try {
    return JSON.parse(json) as Value;
  } catch {
    return undefined;
  }
}

/** Undefined if the run was killed before it had changed anything. */
export function readHeader(folder: string): Header | undefined {
  return parsed(textOf(folder, HEADER_FILE));
}

/** In the order in which they were taken. A line that a full disk has cut short is a step that was not kept. */
export function readSteps(folder: string, { version }: Header): Step[] {
  if (version !== VERSION) {
    const message = `its record has version ${version}, which needs a later release of ucodec`;
    throw withCode(new Error(message), 'ERR_UCODEC_UNDO_VERSION');
  }
  return textOf(folder, JOURNAL_FILE)
    .split('\n')
    .flatMap((line) => parsed<Step>(line) ?? []);
}
