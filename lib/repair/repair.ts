import { toSignal } from '../base/abort';
import { toOptions, toText } from '../base/arguments';
import type { Mojibake, RepairResult } from './findings';
import { checkOptions, type RepairAsyncOptions, type RepairOptions } from './options';
import { resultOf, sureOf } from './result';
import { search, searchAsync } from './search';

/** Finds what `repair` would change: one stretch for each garbled line, in order. */
export function findMojibake(text: string, options?: RepairOptions | null): Mojibake[] {
  toText(text, 'text');
  const { coreOptions, minConfidence } = checkOptions(options);
  return sureOf(search(text, coreOptions), minConfidence);
}

/** Undoes the misreadings that garbled `text`, as in `cafÃ©` or `Ïðèâåò`. Sound text comes back as it is. */
export function repair(text: string, options?: RepairOptions | null): RepairResult {
  toText(text, 'text');
  const { coreOptions, minConfidence } = checkOptions(options);
  return resultOf(text, search(text, coreOptions), minConfidence);
}

/** `repair` on the thread pool, or on WebAssembly between turns of the event loop. */
export async function repairAsync(text: string, options?: RepairAsyncOptions | null): Promise<RepairResult> {
  toText(text, 'text');
  const { coreOptions, minConfidence } = checkOptions(options);
  return resultOf(text, await searchAsync(text, coreOptions, toSignal(toOptions(options).signal)), minConfidence);
}
