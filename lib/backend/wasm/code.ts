import { inflateBase64 } from './inflate';
import { readPayload } from './read-payload';

export function loadCode(): WebAssembly.Module {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return new WebAssembly.Module(inflateBase64(readPayload<string>('code', () => require('payload:code.mjs'))));
}
