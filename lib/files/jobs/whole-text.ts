// The work of `readText` and `writeText`.
import { needsRereading } from '../../documents/convert';
import type { Source } from '../../documents/input/source';
import { writerOf } from '../../documents/options/settings';
import { errorOf } from '../../documents/reports/refusal-error';
import { isRefusal, tidied } from '../../documents/reports/report';
import { readSource, writeString, type DocumentText } from '../../documents/text';
import { shown } from '../../os/paths';
import { codeOf, SystemFault } from '../../os/system-fault';
import type { Plan } from '../plan';
import { withInput } from '../read/input';
import { withRereadable } from '../read/spool';
import { failureOf } from '../report';
import { openOutput, statsOf } from '../write/output';

/** Gives a fault of the system, or a text that is too long, the path and the report that the command would give. */
function withPath<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const code = codeOf(error);
    if (!(error instanceof SystemFault) && code !== 'ERR_STRING_TOO_LONG') throw error;
    const report = tidied(failureOf(path, error));
    const Class = error instanceof RangeError ? RangeError : Error;
    throw Object.assign(new Class(`${shown(path)}: ${report.message}`), { code, path, report });
  }
}

export function readWhole(path: string, plan: Plan): DocumentText {
  const read = (source: Source): ReturnType<typeof readSource> => readSource(source, plan);
  const result = withPath(path, () =>
    withInput(path, (input) => (needsRereading(plan) ? withRereadable(input, read) : read(input))),
  );
  if (!isRefusal(result)) return result;
  const error = errorOf(result, shown(path));
  throw Object.assign(error, { path, report: { path, ...error.report } });
}

export function writeWhole(path: string, text: string, plan: Plan): void {
  withPath(path, () => {
    const before = plan.keepsDate ? statsOf(path) : undefined;
    const output = openOutput(path, { refusesLoss: true, charset: writerOf(plan).charset.name });
    try {
      writeString(text, plan, output);
      output.commit(before);
    } finally {
      output.close();
    }
  });
}
