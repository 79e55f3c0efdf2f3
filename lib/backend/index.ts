// The core, on whichever back end has loaded.
import { allocate, type OutputBuffer } from '../base/bytes';
import { hostName } from '../base/host';
import { binding } from './binding';
import type { NativeBinding, NativeCharset } from './core';
import { reportBytes, succeeded } from './report';

export type { NativeCharset } from './core';
export type { Holder } from './holder';
export { Failure, Figure, Mode, Slot, Word } from './layout';
export { limitError, outOfMemory, reportBytes, reportFigures, reportWords } from './report';

export const core = {
  decode: binding.decode,
  encode: binding.encode,
  encodeFitting: binding.encodeFitting,
  convert: binding.convert,
  take: binding.take,
  decodeFields: binding.decodeFields,
  encodeFields: (text: string, mode: number, lengths: string): number =>
    succeeded(binding.encodeFields(text, mode, lengths)),
  findCharset(dialect: number, name: string): NativeCharset | undefined {
    const json = succeeded(binding.describeCharset(dialect, name));
    return json ? (JSON.parse(json) as NativeCharset) : undefined;
  },
  findLanguage: (tag: string): number => succeeded(binding.findLanguage(tag)),
  nameTable: (dialect: number): string => succeeded(binding.nameTable(dialect)),
};

/** For the calls that only the addon has. */
export const addon: NativeBinding | undefined = binding.backend === 'native' ? binding : undefined;

/** The same, where a call into it is cheap. Bun's and Deno's take two or three times as long as Node's. */
export const quickAddon: NativeBinding | undefined = hostName === 'node' ? addon : undefined;

/** Which build of the core is in use. */
export const backend: 'native' | 'wasm' = binding.backend;

/** The kernel set in use: `avx512`, `avx2`, `neon`, `simd128` or `scalar`. */
export const kernel: string = binding.kernel;

/** By length: the view of a short output in the report, which is cheaper to copy than to ask for with a second call. */
const shortOutputs = Array.from<Uint8Array | undefined>({ length: reportBytes.length + 1 });

/** Moves the output of a call that succeeded into `destination`, which has room for its `length`. */
export function takeOutput<Destination extends Uint8Array>(destination: Destination, length: number): Destination {
  if (length >= shortOutputs.length) core.take(destination);
  else if (length > 0) destination.set((shortOutputs[length] ??= reportBytes.subarray(0, length)));
  return destination;
}

export function takeBuffer(length: number): OutputBuffer {
  return takeOutput(allocate(length), length);
}
