// The core's search for mojibake, at once or a slice at a time.
import { addon } from '../backend';
import { binding } from '../backend/binding';
import { limitError, succeeded } from '../backend/report';
import { throwIfAborted } from '../base/abort';
import { nextTurn } from '../base/host';
import type { Findings } from './findings';
import { readFindings } from './wire';

const OUTSIDE_ASCII = /[\u0080-\uffff]/;
const NOTHING: Findings = { stretches: [], confidenceInRest: 1 };

// In code units. The slowest text takes a few milliseconds for a slice on the main thread.
const TURN_SLICE = 1 << 10;
const POOL_SLICE = 1 << 14;

export function search(text: string, coreOptions: string): Findings {
  return OUTSIDE_ASCII.test(text) ? readFindings(succeeded(binding.findMojibake(text, coreOptions))) : NOTHING;
}

/** Resolves to whether the search is over. */
async function advance(job: object): Promise<boolean> {
  const pool = addon;
  if (!pool) {
    await nextTurn();
    return succeeded(binding.advanceRepair(job, TURN_SLICE)) === 1;
  }
  return new Promise((resolve, reject) => {
    // The report is read in the callback, before any other call can overwrite it.
    const done = (isOver?: number): void => (isOver === undefined ? reject(limitError()) : resolve(isOver === 1));
    if (!pool.advanceRepairOnPool(job, POOL_SLICE, done)) done();
  });
}

export async function searchAsync(text: string, coreOptions: string, signal?: AbortSignal): Promise<Findings> {
  throwIfAborted(signal);
  if (!OUTSIDE_ASCII.test(text)) return NOTHING;
  const job = succeeded(binding.openRepair(text, coreOptions));
  try {
    for (let isOver = false; !isOver; throwIfAborted(signal)) isOver = await advance(job);
  } catch (error) {
    binding.closeRepair(job);
    throw error;
  }
  return readFindings(succeeded(binding.closeRepair(job)));
}
