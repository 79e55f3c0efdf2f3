// `ucodec detect` and `ucodec check`.
import { checkFiles, detectFiles } from '../../files';
import { detectionLine } from '../report/lines';
import { warn } from '../report/print';
import { nameOf, pathsOf, perform } from './batch';
import { optionsOf, type Flags } from './flags';

export function detect(flags: Flags): Promise<number> {
  return perform({ call: detectFiles, paths: pathsOf(flags), options: optionsOf(flags) }, flags, {
    describe: (report) => (report.status === 'skipped' ? '' : detectionLine(report)),
    conclude: (summary) => warn(summary.ofDetection()),
  });
}

export function check(flags: Flags): Promise<number> {
  const options = optionsOf(flags);
  return perform({ call: checkFiles, paths: pathsOf(flags), options }, flags, {
    describe: () => '',
    conclude: (summary) => warn(summary.ofCheck(options.repository ? undefined : nameOf(options.from, options))),
  });
}
