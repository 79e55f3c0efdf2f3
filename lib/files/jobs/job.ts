import type { Plan } from '../plan';
import { checkFile, detectFile } from './inspect';
import { failureOf, type Outcome } from '../report';
import { convertInPlace, convertInto, copyInto } from './rewrite';

/** The work on one file, as plain data that a thread can be given. */
export type Job =
  | { kind: 'detect' | 'check' | 'replace'; path: string }
  | { kind: 'convert' | 'copy'; path: string; destination: string }
  | { kind: 'settled'; path: string; outcome: Outcome };

export function settled(outcome: Outcome): Job {
  return { kind: 'settled', path: outcome.path, outcome };
}

export function runJob(job: Job, plan: Plan): Outcome {
  try {
    switch (job.kind) {
      case 'detect':
        return detectFile(job.path, plan);
      case 'check':
        return checkFile(job.path, plan);
      case 'replace':
        return convertInPlace(job.path, plan);
      case 'convert':
        return convertInto(job.path, job.destination, plan);
      case 'copy':
        return copyInto(job.path, job.destination, plan);
      case 'settled':
        return job.outcome;
    }
  } catch (error) {
    return failureOf(job.path, error);
  }
}
