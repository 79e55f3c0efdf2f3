// What the commands that work on files have in common.
import { isatty } from 'node:tty';
import { STDIN } from '../../files/read/descriptors';
import { runTask } from '../../files/run';
import { writesFiles, type Task } from '../../files/task';
import { IS_FIRST_PROCESS, untilSignal } from '../call/signals';
import { warn } from '../report/print';
import { Report, type Style } from '../report/report';
import type { Flags } from './flags';

export function pathsOf({ operands }: Flags): string[] {
  return operands.length > 0 ? operands : ['-'];
}

/** Carries a task out, tells of it, and gives the exit status. */
export function perform(task: Task, flags: Flags, style: Omit<Style, 'isJson' | 'isQuiet'>): Promise<number> {
  if (flags.operands.length === 0 && isatty(STDIN)) {
    warn('ucodec: reading standard input; end it with Ctrl-D, or name a path\n');
  }
  const isAwaited = writesFiles(task) && task.output === undefined;
  const run = async (signal?: AbortSignal): Promise<number> => {
    const report = new Report(task, { ...style, isJson: flags.has('json'), isQuiet: flags.has('quiet') });
    try {
      for await (const row of runTask(task, { signal, blocksFor: signal ? 'listing' : 'small tasks' })) report.add(row);
    } finally {
      report.stopProgress();
    }
    return report.end();
  };
  const hearsSignals = writesFiles(task) || IS_FIRST_PROCESS;
  return hearsSignals ? untilSignal(run, { output: task.output, isAwaited }) : run();
}
