// `ucodec rename`.
import { UsageError } from '../../base/usage-error';
import { renameFiles } from '../../files';
import { asFile } from '../../os/paths';
import { renameLines } from '../report/lines';
import { print } from '../report/print';
import { Settling } from '../report/settling';
import { perform, withUndo } from './batch';
import { optionsOf, type Flags } from './flags';

export function rename(flags: Flags): Promise<number> {
  const paths = flags.operands.map(asFile);
  if (paths.length === 0) throw new UsageError('rename needs files or folders, such as . for all that is here');
  const settling = new Settling('rename', optionsOf(flags), paths);
  return perform({ call: renameFiles, paths, options: withUndo(flags) }, flags, {
    describe: renameLines,
    observe: (report) => settling.add(report),
    conclude: (summary) => print(summary.ofRenaming(flags.has('dry-run')) + settling.toString()),
  });
}
