// `ucodec convert`.
import { isatty } from 'node:tty';
import { convertFiles } from '../../files';
import { isStandardOutput, STDERR } from '../../os/descriptors';
import { conversionLines, skipLines } from '../report/lines';
import { print } from '../report/print';
import { Settling } from '../report/settling';
import { nameOf, pathsOf, perform, withUndo, type Work } from './batch';
import { optionsOf, type Flags } from './flags';

/** The text goes to standard output unless it has another place. A dry run over files tries each by itself. */
export function rewritingOf(call: Work['call'], flags: Flags): Work & { isBesideText: boolean } {
  const [paths, given] = [pathsOf(flags), withUndo(flags)];
  const hasPlace = given.output || given.inPlace || given.outDir || (given.dryRun && !paths.includes('-'));
  const options = hasPlace ? given : { ...given, output: '-' };
  const [output, isReal] = [options.output as string | undefined, !options.dryRun];
  const isPrinted = output !== undefined && isStandardOutput(output);
  const isBesideText = isReal && output !== undefined && (isPrinted || !flags.has('json'));
  return { call, paths, options, writesFiles: isReal && !isPrinted, isBesideText };
}

export function convert(flags: Flags): Promise<number> {
  const work = rewritingOf(convertFiles, flags);
  const { paths, options, isBesideText } = work;
  const { dryRun = false } = options;
  const target = (): string => nameOf(options.to, options);
  if (options.output !== undefined) {
    const tellsGuess = options.from === undefined && isatty(STDERR);
    return perform(work, flags, {
      isBesideText,
      describe: (report) => {
        const isNews = dryRun || (tellsGuess && report.status === 'converted') || report.notes;
        return isNews ? conversionLines(report, target()) : '';
      },
    });
  }
  const namedPaths = new Set(paths);
  const settling = new Settling('convert', optionsOf(flags), paths);
  return perform(work, flags, {
    describe: (report) => {
      if (report.status === 'converted' || report.notes || report.mentions) return conversionLines(report, target());
      return report.advice || (report.status !== 'unchanged' && namedPaths.has(report.path)) ? skipLines(report) : '';
    },
    observe: (report) => settling.add(report),
    conclude: (summary) => print(summary.ofConversion(target(), dryRun) + settling.toString()),
  });
}
