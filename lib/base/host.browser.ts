// host.ts for browsers and other hosts that need not have anything of Node's.
import { builtIn } from './built-in';
import type * as node from './host';

export const HostBuffer: typeof node.HostBuffer = globalThis.Buffer;
export const NativeBuffer: typeof node.NativeBuffer =
  HostBuffer && 'ucs2Slice' in HostBuffer.prototype ? HostBuffer : undefined;
export const HostStringDecoder: typeof node.HostStringDecoder =
  builtIn<typeof import('node:string_decoder')>('node:string_decoder')?.StringDecoder;
/** Taken before the polyfill replaces them. */
export const HostTextDecoder: typeof node.HostTextDecoder = globalThis.TextDecoder;
export const HostTextEncoder: typeof node.HostTextEncoder = globalThis.TextEncoder;
export const isUtf8: typeof node.isUtf8 = undefined;
export const transcode: typeof node.transcode = undefined;
export const inspect: typeof node.inspect = undefined;

export const hostName: typeof node.hostName = 'web';
export const hasVectorStrings: boolean = false;

/** V8's, which is the lowest of the engines'. */
export const LONGEST_STRING = 0x1fffffe8;

/** Only a real buffer, of whatever realm, has a length for these to get. */
const lengthGetters = [ArrayBuffer, globalThis.SharedArrayBuffer].map(
  (type) => type && Object.getOwnPropertyDescriptor(type.prototype, 'byteLength')?.get,
);

export function isAnyArrayBuffer(value: unknown): value is ArrayBufferLike {
  // A page that is not isolated has no SharedArrayBuffer, but can get one from a shared WebAssembly memory.
  if (!lengthGetters[1] && Object.prototype.toString.call(value) === '[object SharedArrayBuffer]') return true;
  return lengthGetters.some((getter) => {
    try {
      return getter?.call(value) !== undefined;
    } catch {
      return false;
    }
  });
}

export const environmentVariable: typeof node.environmentVariable = () => undefined;

/** A timer would wait 4 ms, and a whole second in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel !== 'function') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    Object.assign(port1, { onmessage: () => resolve(port1.close()) });
    port2.postMessage(0);
  });
}

export const hostTransformStream: typeof node.hostTransformStream = () => TransformStream;
