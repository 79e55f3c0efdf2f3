// The program of each thread: dist/files-thread.js.
import { parentPort, workerData } from 'node:worker_threads';
import { throwIfStopped, watch } from '../../os/stop';
import { keepLedger, type Ledger } from '../../os/ledger';
import { perform } from './calls';
import { packed, type Reply, type Request } from './messages';

function replyTo({ name, args, stop }: Request): Reply {
  try {
    watch(stop);
    throwIfStopped();
    return { result: perform(name, args) };
  } catch (error) {
    return { error: packed(error as Error) };
  }
}

keepLedger(workerData as Ledger);
parentPort?.on('message', (request: Request) => parentPort?.postMessage(replyTo(request)));
