// `ucodec undo`.
import { UsageError } from '../../base/usage-error';
import { listUndoableRuns, undoFiles, type UndoableRun } from '../../files';
import { shown } from '../../os/paths';
import { files, undoLines } from '../report/lines';
import { print } from '../report/print';
import { perform, type Work } from './batch';
import type { Flags } from './flags';

function runLine({ id, command, paths, folder, files: count }: UndoableRun): string {
  return `${id}  ${files(count).padStart(12)}  ${shown(`${command} ${paths.join(' ')}  (in ${folder})`)}\n`;
}

async function list(flags: Flags): Promise<number> {
  const runs = await listUndoableRuns();
  if (flags.has('json')) print(`${shown(JSON.stringify(runs))}\n`);
  else print(runs.length > 0 ? runs.map(runLine).join('') : 'There is no run to undo.\n');
  return 0;
}

export function undo(flags: Flags): Promise<number> {
  const { operands } = flags;
  if (operands.length > (flags.has('list') ? 0 : 1)) throw new UsageError('undo takes one run, and --list takes none');
  if (flags.has('list')) return list(flags);
  const dryRun = flags.has('dry-run');
  const call: Work['call'] = (_, { signal, blocking }) => undoFiles(operands.at(0), { dryRun, signal, blocking });
  return perform({ call, paths: [], options: {}, writesFiles: !dryRun }, flags, {
    isTrouble: ({ status }) => status === 'skipped',
    describe: (report) => undoLines(report, dryRun),
    conclude: (summary) => print(summary.ofUndo(dryRun)),
  });
}
