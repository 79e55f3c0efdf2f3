// What the commands that work through many files have in common.
import { isatty } from 'node:tty';
import { Globs } from '../../files/choose/patterns';
import type { Entry, Selection } from '../../files/choose/walk';
import { settled, type Job } from '../../files/jobs/job';
import { failureOf } from '../../files/report';
import { runJobs } from '../../files/jobs/pool';
import { Report, type Style } from '../report/report';
import { STDIN } from '../../files/read/descriptors';
import { warn } from '../report/print';
import type { Plan } from '../../files/plan';
import type { Flags } from './flags';

export function pathsOf({ operands }: Flags): string[] {
  if (operands.length > 0) return operands;
  if (isatty(STDIN)) warn('ucodec: reading standard input; end it with Ctrl-D, or name a path\n');
  return ['-'];
}

export function selectionOf(flags: Flags): Selection {
  return { include: new Globs(flags.all('include')), exclude: new Globs(flags.all('exclude')) };
}

export function styleOf(flags: Flags): Pick<Style, 'isJson' | 'isQuiet'> {
  return { isJson: flags.has('json'), isQuiet: flags.has('quiet') };
}

export function skipped(path: string, reason: string): Job {
  return settled({ path, status: 'skipped', message: reason });
}

/** The jobs for an entry that is not a regular file. */
export function passBy({ path, kind, fault }: Entry): Job[] {
  if (fault) return [settled(failureOf(path, fault))];
  return kind === 'folder' ? [] : [skipped(path, kind === 'link' ? 'symbolic link' : 'not a regular file')];
}

export async function runBatch(jobs: Job[], plan: Plan, style: Style): Promise<number> {
  const report = new Report(jobs.length, style);
  await runJobs(jobs, plan, report);
  return report.end();
}
