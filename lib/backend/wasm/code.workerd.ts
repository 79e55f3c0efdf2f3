// workerd compiles no bytes at run time.
import module from 'payload:code.wasm';

export const loadCode = (): WebAssembly.Module => module;
