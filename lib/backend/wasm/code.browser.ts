import code from 'payload:code.mjs';
import { inflateBase64 } from './inflate';

export const loadCode = (): WebAssembly.Module => new WebAssembly.Module(inflateBase64(code));
