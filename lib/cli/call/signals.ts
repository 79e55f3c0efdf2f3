// Ends the command on a signal, with every file whole and no temporary file left.
import { constants } from 'node:os';
import { removeUnfinished } from '../../os/ledger';
import { systemCalls } from '../../os/system-calls';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
// A thread that waits for a pipe never stops.
const LONGEST_STOP_MS = 300;

/** The system ignores a signal that process 1 has no handler for, so there nothing may block the one that we have. */
export const IS_FIRST_PROCESS = process.pid === 1;

/** The work has to leave this thread free to hear a signal. Work that reads no pipe `isAwaited`, however long it takes to stop. */
export async function untilSignal(run: (signal: AbortSignal) => Promise<number>, isAwaited: boolean): Promise<number> {
  const controller = new AbortController();
  const end = (signal: NodeJS.Signals): void => {
    removeUnfinished();
    process.off(signal, stop);
    // Dying of the signal is what tells a shell to stop its loop. Process 1 cannot, nor can any on Windows.
    if (process.platform !== 'win32') process.kill(process.pid, signal);
    (systemCalls.exitAtOnce ?? process.exit)(128 + constants.signals[signal]);
  };
  const stop = (signal: NodeJS.Signals): void => {
    controller.abort(signal);
    if (!isAwaited) setTimeout(end, LONGEST_STOP_MS, signal);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await run(controller.signal);
  } finally {
    if (controller.signal.aborted) end(controller.signal.reason as NodeJS.Signals);
  }
}
