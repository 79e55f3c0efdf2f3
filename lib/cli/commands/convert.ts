// `ucodec convert`.
import { isatty } from 'node:tty';
import { isMainThread } from 'node:worker_threads';
import { UsageError } from '../call/getopt';
import { walk } from '../../files/choose/walk';
import { concatenate } from '../../files/jobs/concatenate';
import { conversionLines } from '../report/lines';
import { Report } from '../report/report';
import { STDERR } from '../../files/read/descriptors';
import * as outputs from '../../files/write/output';
import { shown } from '../../files/paths';
import { startThread } from '../../files/jobs/threads';
import { writerOf, type Plan } from '../../files/plan';
import { pathsOf, selectionOf, styleOf } from './batch';
import { convertTree } from './convert-tree';
import { planOf, refuseTogether, type Flags } from './flags';

const NOWHERE: outputs.Output = { write: () => undefined, commit: () => undefined, close: () => undefined };

function open(path: string, plan: Plan): outputs.Output {
  if (plan.isDryRun) return NOWHERE;
  try {
    return outputs.isReplaceable(path) ? outputs.openReplacing(path) : outputs.openDirectly(path);
  } catch (error) {
    throw new Error(`cannot write ${shown(path)}: ${(error as Error).message}`, { cause: error });
  }
}

function convertToOne(flags: Flags, plan: Plan, args: string[]): number | Promise<number> {
  const path = flags.get('output') ?? '-';
  const folder = flags.operands.find((operand) => operand !== '-' && outputs.statsOf(operand)?.isDirectory());
  if (folder !== undefined) {
    throw new UsageError(
      `${shown(folder)} is a folder; add --in-place or --out-dir DIR, or see the plan with --dry-run`,
    );
  }
  if (!outputs.isStandardOutput(path) && outputs.statsOf(path)?.isDirectory()) {
    throw new UsageError(`-o names a file, and ${shown(path)} is a folder; use --out-dir`);
  }
  const isReplacing = outputs.isReplaceable(path);
  if (isReplacing && isMainThread) return startThread({ args });

  const selection = selectionOf(flags);
  const isFiltered = flags.has('include') || flags.has('exclude');
  const inputs = pathsOf(flags).filter((input) => !isFiltered || walk(input, selection).length > 0);
  const overwritten = isReplacing ? undefined : outputs.inputAtOutput(inputs, path);
  if (overwritten !== undefined) throw new UsageError(`${shown(overwritten)} is also the output; use --in-place`);

  const target = writerOf(plan).charset.name;
  const tellsGuess = plan.from === undefined && isatty(STDERR);
  const report = new Report(inputs.length, {
    ...styleOf(flags),
    isBesideText: !plan.isDryRun && (outputs.isStandardOutput(path) || !flags.has('json')),
    describe: (outcome) => {
      const isNews = plan.isDryRun || (tellsGuess && outcome.status === 'converted') || outcome.notes?.length;
      return isNews ? conversionLines(outcome, target) : '';
    },
  });
  for (const outcome of concatenate(inputs, plan, open(path, plan))) report.onOutcome(outcome);
  return report.end();
}

export function convert(flags: Flags, args: string[]): number | Promise<number> {
  refuseTogether(flags, 'output', 'in-place', 'out-dir');
  const plan = planOf(flags);
  const hasFiles = flags.operands.length > 0 && !flags.operands.includes('-');
  const isTrial = plan.isDryRun && hasFiles && !flags.has('output');
  if (flags.has('backup') && !flags.has('in-place') && !isTrial) throw new UsageError('--backup goes with --in-place');
  return flags.has('in-place') || flags.has('out-dir') || isTrial
    ? convertTree(flags, plan)
    : convertToOne(flags, plan, args);
}
