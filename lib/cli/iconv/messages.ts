// Scripts match on glibc's messages, so these keep its wording.
import { basename } from 'node:path';
import { warn } from '../report/print';
import { shown } from '../../os/paths';
import { SystemFault } from '../../os/system-fault';

/** The name that the command was called by, which is `iconv` behind a link of that name. */
export function programName(script: string): string {
  return shown(basename(script, '.js'));
}

export function complain(program: string, message: string): void {
  warn(`${program}: ${message}\n`);
}

export function illegalSequenceAt(offset: number): string {
  return `illegal input sequence at position ${offset}`;
}

export function describeError(error: unknown): string {
  const { name, code, offset } = error as Error & { code?: string; offset: number };
  if (name === 'ConversionError') {
    return code === 'EINVAL' ? 'incomplete character or shift sequence at end of buffer' : illegalSequenceAt(offset);
  }
  if (!(error instanceof SystemFault)) return shown((error as Error).message);
  if (error.action === 'read') return `error while reading the input: ${error.message}`;
  if (error.action === 'create') return `cannot open output file: ${error.message}`;
  return `error while closing output file: ${error.message}`;
}

export function usage(program: string): string {
  return `Usage: ${program} [-lcs?V] [-f NAME] [-t NAME] [-o FILE] [--from-code=NAME]
            [--to-code=NAME] [--list] [--output=FILE] [--silent] [--verbose]
            [--help] [--usage] [--version] [FILE...]
`;
}

export function help(program: string): string {
  return `Usage: ${program} [OPTION...] [FILE...]
Converts files from one encoding to another, as glibc's iconv does.
With no FILE, or for -, it reads standard input.

  -f, --from-code=NAME   the encoding of the input (default: the locale's)
  -t, --to-code=NAME     the encoding of the output (default: the locale's)
                         NAME//TRANSLIT approximates what the encoding lacks;
                         NAME//IGNORE drops it, and still exits with 1
  -c                     drop whatever cannot be converted, silently
  -o, --output=FILE      write to FILE, which may be one of the inputs
  -l, --list             list the names of all encodings
  -s, --silent           has no effect, as in glibc
      --verbose          print each file's name to standard error
  -?, --help             print this help
      --usage            print a short summary of the options
  -V, --version          print the version

Large files are converted on several cores. UCODEC_THREADS=N limits them.

The exit status is 0 if all was converted, 1 if not, and 64 for a mistake in the
command line.
`;
}
