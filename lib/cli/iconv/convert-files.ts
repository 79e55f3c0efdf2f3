import { iconvFilesSync, type IconvOptions } from '../../files';
import { isClosedPipe } from '../../os/descriptors';
import { shown } from '../../os/paths';
import { Stopped } from '../../os/stop';
import { warn } from '../report/print';
import { complain, describeError, illegalSequenceAt } from './messages';

export interface Request {
  program: string;
  inputs: string[];
  options: IconvOptions;
  /** `//IGNORE` without `-c`. */
  reportsLoss: boolean;
  isVerbose: boolean;
}

// What a shell reports for a process that SIGPIPE ended, as it ends glibc's iconv.
const CLOSED_PIPE_STATUS = 141;

/** Returns the exit status. */
export function convertFiles({ program, inputs, options, reportsLoss, isVerbose }: Request): number {
  let status = 0;
  let isLossy = false;
  try {
    for (const report of iconvFilesSync(inputs, options)) {
      const path = shown(report.path);
      if (report.status === 'started') {
        if (isLossy) break;
        if (isVerbose) warn(`${path}:\n`);
      } else if (report.status === 'written') {
        for (const note of report.notes) complain(program, `${path}: ${shown(note)}`);
      } else if (report.status === 'unreadable' || (isLossy = reportsLoss && report.isLossy)) {
        const isUnreadable = report.status === 'unreadable';
        complain(
          program,
          isUnreadable ? `cannot open input file \`${path}': ${report.message}` : illegalSequenceAt(report.size),
        );
        status = 1;
      }
    }
    return status;
  } catch (error) {
    if (error instanceof Stopped) return 1;
    if (isClosedPipe(error)) return CLOSED_PIPE_STATUS;
    complain(program, describeError(error));
    return 1;
  }
}
