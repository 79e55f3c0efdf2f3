// What the commands that work on files have in common.
import { isatty } from 'node:tty';
import { namesOf } from '../../charsets/names';
import { countFiles, type Reports } from '../../files';
import { STDIN } from '../../os/descriptors';
import type { Options } from '../call/options';
import { IS_FIRST_PROCESS, untilSignal } from '../call/signals';
import { warn } from '../report/print';
import { Printer, type Style } from '../report/printer';
import { Progress } from '../report/progress';
import { optionsOf, type Flags } from './flags';

export interface Work {
  /** One of the functions of 'ucodec/files'. */
  call: (paths: string[], options: Options) => Reports;
  paths: string[];
  options: Options;
  /** It may leave a temporary file if its process ends at once. */
  writesFiles?: boolean;
}

export function pathsOf({ operands }: Flags): string[] {
  return operands.length > 0 ? operands : ['-'];
}

/** The command keeps originals unless it is told not to. */
export function withUndo(flags: Flags): Options {
  return { ...optionsOf(flags), undo: !flags.has('no-undo') };
}

/** The usual name of a charset. It is asked for only after the options have been checked. */
export function nameOf(name: string | undefined, { dialect }: Options): string {
  return namesOf(dialect).get(name ?? 'utf-8').name;
}

/** Does the work, tells of it, and gives the exit status. */
export function perform(work: Work, flags: Flags, style: Omit<Style, 'isJson' | 'isQuiet'>): Promise<number> {
  const { call, paths, options, writesFiles = false } = work;
  const readsInput = paths.includes('-');
  if (flags.operands.length === 0 && readsInput && isatty(STDIN)) {
    warn('ucodec: reading standard input; end it with Ctrl-D, or name a path\n');
  }
  const { include, exclude, gitignore, repository, output } = options;
  const count = (signal: AbortSignal): Promise<number> =>
    countFiles(paths, { include, exclude, gitignore, repository, signal });
  const run = async (signal?: AbortSignal): Promise<number> => {
    const progress = new Progress(flags.has('quiet') || output !== undefined || readsInput ? undefined : count);
    const printer = new Printer({ ...style, isJson: flags.has('json'), isQuiet: flags.has('quiet') }, progress);
    try {
      for await (const report of call(paths, { ...options, signal, blocking: true })) printer.add(report);
    } finally {
      progress.stop();
    }
    return printer.end();
  };
  return writesFiles || IS_FIRST_PROCESS ? untilSignal(run, writesFiles && output === undefined) : run();
}
