// `ucodec convert`.
import { isatty } from 'node:tty';
import type { AnyOptions } from '../../files/options';
import { writerOf } from '../../files/plan';
import { STDERR } from '../../files/read/descriptors';
import { taskOf, type Task } from '../../files/task';
import { isStandardOutput } from '../../files/write/output';
import { conversionLines, skipLine } from '../report/lines';
import { print } from '../report/print';
import { Settling } from '../report/settling';
import { pathsOf, perform } from './batch';
import { optionsOf, type Flags } from './flags';

function convertToOne(task: Task, output: string, flags: Flags): Promise<number> {
  const { plan } = task;
  const target = writerOf(plan).charset.name;
  const tellsGuess = plan.from === undefined && isatty(STDERR);
  return perform(task, flags, {
    isBesideText: !plan.isDryRun && (isStandardOutput(output) || !flags.has('json')),
    describe: (report) => {
      const isNews = plan.isDryRun || (tellsGuess && report.status === 'converted') || report.notes;
      return isNews ? conversionLines(report, target) : '';
    },
  });
}

function convertEach(task: Task, flags: Flags): Promise<number> {
  const target = writerOf(task.plan).charset.name;
  const namedPaths = new Set(task.paths);
  const settling = new Settling('convert', optionsOf(flags), task.paths);
  return perform(task, flags, {
    describe: (report) => {
      if (report.status === 'converted' || report.notes) return conversionLines(report, target);
      return report.status !== 'unchanged' && namedPaths.has(report.path) ? skipLine(report) : '';
    },
    observe: (report) => settling.add(report),
    conclude: (summary) => print(summary.ofConversion(target, task.plan.isDryRun) + settling.toString()),
  });
}

/** The text goes to standard output unless it has another place. A dry run over files tries each by itself. */
export function withDefaultOutput(options: AnyOptions, paths: string[]): AnyOptions {
  const hasPlace = options.output || options.inPlace || options.outDir || (options.dryRun && !paths.includes('-'));
  return hasPlace ? options : { ...options, output: '-' };
}

export function convert(flags: Flags): Promise<number> {
  const paths = pathsOf(flags);
  const task = taskOf('convert', paths, withDefaultOutput(optionsOf(flags), paths));
  return task.output === undefined ? convertEach(task, flags) : convertToOne(task, task.output, flags);
}
