import { checkSource, detectSource } from '../../documents/examine';
import type { Plan } from '../plan';
import { withInput } from '../read/input';
import { withRereadable } from '../read/spool';
import { failureOf } from '../report';
import { concatenate } from './concatenate';
import type { DraftReport, FileJob, Job, JobResult } from './job';
import { runPair } from './pairs';
import { convertInPlace, convertInto, copyInto } from './rewrite';

function workOn(job: FileJob, plan: Plan): DraftReport {
  const { path } = job.file;
  return withInput(job.file, (input) => {
    switch (job.kind) {
      case 'detect':
        return { path, ...detectSource(input, plan) };
      case 'check':
        return { path, ...withRereadable(input, (source) => checkSource(source, plan)) };
      case 'replace':
        return convertInPlace(input, job, plan);
      case 'convert':
        return convertInto(input, job, job.destination, plan);
      case 'copy':
        return copyInto(input, job, plan);
    }
  });
}

function runFileJob(job: FileJob, plan: Plan): DraftReport {
  const { path, expected } = job.file;
  try {
    return workOn(job, expected ? { ...plan, expected } : plan);
  } catch (error) {
    return failureOf(path, error);
  }
}

export function runJob(job: Job, plan: Plan): JobResult {
  if (job.kind === 'settled') return [job.report];
  if (job.kind === 'concatenate') return concatenate(job, plan);
  return job.kind === 'pair' ? runPair(job, plan, runFileJob) : [runFileJob(job, plan)];
}
