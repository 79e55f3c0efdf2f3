// Ends the command on a signal, with every file whole and no temporary file left.
import { constants } from 'node:os';
import { dirname } from 'node:path';
import { endOfLinks, isReplaceable } from '../../files/write/output';
import { systemCalls } from '../../files/write/system-calls';
import { isOurs, removeTemporaries } from '../../files/write/temporary-files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
// A thread that waits for a pipe never stops.
const LONGEST_STOP_MS = 300;

/** The system ignores a signal that process 1 has no handler for, so there nothing may block the one that we have. */
export const IS_FIRST_PROCESS = process.pid === 1;

interface Work {
  /** The one file that it writes, if it has one. */
  output: string | undefined;
  /** It writes files in many folders, and reads no pipe, so it is given the time that it needs to stop. */
  isAwaited: boolean;
}

/** The work has to leave this thread free to hear a signal. */
export async function untilSignal(run: (signal: AbortSignal) => Promise<number>, work: Work): Promise<number> {
  const controller = new AbortController();
  const end = (signal: NodeJS.Signals): void => {
    const { output } = work;
    if (output !== undefined && isReplaceable(output)) removeTemporaries(dirname(endOfLinks(output)), isOurs);
    process.off(signal, stop);
    // Dying of the signal is what tells a shell to stop its loop. Process 1 cannot, nor can any on Windows.
    if (process.platform !== 'win32') process.kill(process.pid, signal);
    (systemCalls.exitAtOnce ?? process.exit)(128 + constants.signals[signal]);
  };
  const stop = (signal: NodeJS.Signals): void => {
    controller.abort(signal);
    if (!work.isAwaited) setTimeout(end, LONGEST_STOP_MS, signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await run(controller.signal);
  } finally {
    if (controller.signal.aborted) end(controller.signal.reason as NodeJS.Signals);
  }
}
