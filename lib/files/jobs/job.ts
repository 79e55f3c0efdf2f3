// The pieces of work of a task, and their results, as plain data that a thread can be given.
import type { Inspection } from '../../documents/convert';
import type { Mention } from '../../documents/mentions';
import type { ListedFile } from '../read/input';
import type { FileReport } from '../report';

/** The first pass over a file that was unsure, so that a second try need not read it again. */
export interface EarlierPass {
  inspection: Inspection;
  /** Tells whether the file is still the same. */
  version: string;
}

/** The work on one file. */
export type FileJob = { file: ListedFile; earlier?: EarlierPass | undefined } & (
  | { kind: 'detect' | 'check' | 'replace' }
  | { kind: 'convert'; destination: string }
  | { kind: 'copy'; destination: string; reason: string }
);

/** Two files that have one declaration between them. */
export interface PairJob {
  kind: 'pair';
  /** The file with the declaration, and the one that depends on it. */
  members: [declaring: FileJob, dependent: FileJob];
  /** The member that was not chosen, if any. It is only tried. */
  absent?: number | undefined;
}

export interface ConcatenateJob {
  kind: 'concatenate';
  inputs: Pick<ListedFile, 'path' | 'expected'>[];
  output: string;
}

export type Job = FileJob | PairJob | ConcatenateJob | { kind: 'settled'; report: FileReport };

/** A report that the rest of the run may still change. */
export interface DraftReport extends FileReport {
  /** The lines that name any charset. */
  namings?: Mention[] | undefined;
  earlier?: EarlierPass | undefined;
}

export type JobResult = DraftReport[];

export interface FinishedJob {
  job: Job;
  reports: JobResult;
}

export function settled(report: FileReport): Job {
  return { kind: 'settled', report };
}

export function skipped(path: string, reason: string): Job {
  return settled({ path, status: 'skipped', message: reason });
}
