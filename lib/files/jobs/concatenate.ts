// Converts inputs one after another into a single output.
import type { BigIntStats } from 'node:fs';
import { needsRereading, printSource, refuseFormat } from '../../documents/convert';
import type { Source } from '../../documents/input/source';
import { writerOf } from '../../documents/options/settings';
import { asFailure } from '../../documents/reports/refusal-error';
import { isRefusal, type DocumentReport } from '../../documents/reports/report';
import { isClosedPipe } from '../../os/descriptors';
import { shown } from '../../os/paths';
import type { Plan } from '../plan';
import { withInput, type Input } from '../read/input';
import { withRereadable } from '../read/spool';
import { failureOf, type FileReport } from '../report';
import { keeperFor } from '../undo/keeper';
import { inputAtOutput, NOWHERE, openOutput, type Output } from '../write/output';
import type { Keeper } from '../write/replacement';
import { takeOverOf } from '../write/take-over';
import type { ConcatenateJob, JobResult } from './job';

function open(path: string, plan: Plan, keeper: Keeper | undefined): Output {
  const { isUtf8, name: charset } = writerOf(plan).charset;
  try {
    return plan.isDryRun ? NOWHERE : openOutput(path, { isUtf8, charset, keeper });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw Object.assign(new Error(`cannot write ${shown(path)}: ${message}`), { code });
  }
}

/** Stops at the first input that fails, and then commits nothing. */
export function concatenate({ inputs, output: destination }: ConcatenateJob, given: Plan): JobResult {
  const keeper = keeperFor(given);
  const output = open(destination, given, keeper);
  const reports: FileReport[] = [];
  let isAtStart = true;
  let newest: BigIntStats | undefined;
  const write = (bytes: Uint8Array): void => {
    isAtStart &&= bytes.length === 0;
    output.write(bytes);
  };
  const append = (input: Input, plan: Plan): DocumentReport => {
    if (input.stats.isFile() && (!newest || input.stats.mtimeNs > newest.mtimeNs)) newest = input.stats;
    const isReplaced = input.isRereadable && inputAtOutput([input.path], destination) !== undefined;
    const takeOver = takeOverOf(input, () => output.descriptor, plan.mostThreads);
    const print = (source: Source): DocumentReport => printSource(source, plan, { write, takeOver });
    const refusal = isReplaced ? refuseFormat(input, plan) : undefined;
    return refusal ?? (needsRereading(plan) ? withRereadable(input, print) : print(input));
  };
  try {
    for (const [at, { path, expected }] of inputs.entries()) {
      // Only the start of the output is a place for a BOM.
      const report = withInput(path, (input) =>
        append(input, { ...given, expected, bom: isAtStart ? given.bom : 'strip' }),
      );
      if (isRefusal(report)) return [...reports, { path, ...asFailure(report) }];
      const notes = at === inputs.length - 1 ? output.commit(given.keepsDate ? newest : undefined) : [];
      reports.push({ path, ...report, notes: [...(report.notes ?? []), ...notes], ...keeper?.result });
    }
  } catch (error) {
    if (!isClosedPipe(error)) reports.push(failureOf(inputs[reports.length].path, error));
  } finally {
    output.close();
  }
  return reports;
}
