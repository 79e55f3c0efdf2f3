// The WebAssembly back end.
import { withCode } from '../../base/errors';
import { environmentVariable, LONGEST_STRING } from '../../base/host';
import type { Calls, WasmBinding } from '../core';
import { loadCode } from './code';
import { loadData } from './data';
import { Host } from './host';

const refusalOf = ({ message }: Error): string =>
  `ucodec could not compile its WebAssembly (${message.split('\n')[0]}). It needs SIMD and exception handling, and a ` +
  "content security policy has to allow 'wasm-unsafe-eval'.";

function compile(): WebAssembly.Module {
  try {
    return loadCode();
  } catch (cause) {
    // webpack 5.114's minifier would lose a constant that held the message here.
    throw withCode(new Error(refusalOf(cause as Error), { cause }), 'ERR_UCODEC_NO_ADDON');
  }
}

export function instantiate(): WasmBinding {
  const isScalar = environmentVariable('UCODEC_KERNEL') === 'scalar';
  const host = new Host(loadData(), compile());
  const calls = host.start(LONGEST_STRING, isScalar) as unknown as Calls;
  return { ...calls, report: host.report.buffer, kernel: isScalar ? 'scalar' : 'simd128', backend: 'wasm' };
}
