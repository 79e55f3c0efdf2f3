// Chooses the back end: the addon where it loads, and else WebAssembly. binding.wasm.ts serves the builds with no choice.
import { invalidValue, withCode } from '../base/errors';
import { environmentVariable } from '../base/host';
import type { Binding } from './core';
import { loadAddon } from './native';

type Load = (refusals: string[]) => Binding | undefined;

const loadWasm: Load = (refusals) => {
  try {
    // A file of its own in dist/, which is not even read where the addon loads.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('./binding.wasm') as { binding: Binding }).binding;
  } catch (error) {
    refusals.push(`WebAssembly: ${(error as Error).message.split('\n')[0]}`);
    return undefined;
  }
};

function loadersFor(forced: string | undefined): Load[] {
  if (!forced) return [loadAddon, loadWasm];
  if (forced === 'native') return [loadAddon];
  if (forced === 'wasm') return [loadWasm];
  throw invalidValue('UCODEC_BACKEND', "'native' or 'wasm'", forced);
}

function choose(): Binding {
  const forced = environmentVariable('UCODEC_BACKEND');
  const refusals: string[] = [];
  for (const load of loadersFor(forced)) {
    const loaded = load(refusals);
    if (loaded) return loaded;
  }
  const host = `${process.platform}-${process.arch} (Node ${process.versions.node})`;
  const lines = [
    `ucodec has no back end that loads on ${host}${forced ? `, with UCODEC_BACKEND=${forced}` : ''}.`,
    ...refusals.map((refusal) => `  ${refusal}`),
    'To build the addon, install a C++17 compiler, Python and the development files of ICU, and run `npm rebuild ucodec`',
    'with install scripts allowed. In a checkout, `npm run build` builds both back ends.',
  ];
  throw withCode(new Error(lines.join('\n')), 'ERR_UCODEC_NO_ADDON');
}

export const binding: Binding = choose();
