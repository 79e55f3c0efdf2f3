import type { Plan } from '../plan';
import type { ListedFile } from '../read/input';
import { failureOf, type FileReport } from '../report';
import { concatenate } from './concatenate';
import { checkFile, detectFile } from './inspect';
import { runPair, type PairJob } from './pairs';
import { convertInPlace, convertInto, copyInto } from './rewrite';

/** The work on one file. */
export type FileJob = { file: ListedFile } & (
  { kind: 'detect' | 'check' | 'replace' } | { kind: 'convert' | 'copy'; destination: string }
);

/** A piece of work, as plain data that a thread can be given. */
export type Job =
  | FileJob
  | PairJob
  | { kind: 'concatenate'; paths: string[]; output: string }
  | { kind: 'settled'; report: FileReport };

export interface Outcome {
  job: Job;
  reports: FileReport[];
}

export function settled(report: FileReport): Job {
  return { kind: 'settled', report };
}

export function skipped(path: string, reason: string): Job {
  return settled({ path, status: 'skipped', message: reason });
}

function workOn(job: FileJob, plan: Plan): FileReport {
  switch (job.kind) {
    case 'detect':
      return detectFile(job.file, plan);
    case 'check':
      return checkFile(job.file, plan);
    case 'replace':
      return convertInPlace(job.file, plan);
    case 'convert':
      return convertInto(job.file, job.destination, plan);
    case 'copy':
      return copyInto(job.file, job.destination, plan);
  }
}

function runFileJob(job: FileJob, plan: Plan): FileReport {
  try {
    return workOn(job, plan);
  } catch (error) {
    return failureOf(job.file.path, error);
  }
}

export function runJob(job: Job, plan: Plan): FileReport[] {
  if (job.kind === 'settled') return [job.report];
  if (job.kind === 'concatenate') return concatenate(job.paths, job.output, plan);
  return job.kind === 'pair' ? runPair(job, plan, runFileJob) : [runFileJob(job, plan)];
}
