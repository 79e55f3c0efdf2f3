// What the library takes from Node. The builds for other hosts have host.browser.ts in this file's place.
import { Buffer as NodeBuffer, isUtf8 as nodeIsUtf8, constants, transcode as nodeTranscode } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers';
import {
  inspect as nodeInspect,
  TextDecoder as NodeTextDecoder,
  TextEncoder as NodeTextEncoder,
  types,
} from 'node:util';

/** Undefined where the host has none. */
export const HostBuffer: typeof NodeBuffer | undefined = NodeBuffer;
/** The same, unless it is a shim that is written in JavaScript. */
export const NativeBuffer: typeof NodeBuffer | undefined = NodeBuffer;
export const HostStringDecoder: typeof StringDecoder | undefined = StringDecoder;
export const HostTextDecoder: typeof TextDecoder | undefined = NodeTextDecoder;
export const HostTextEncoder: typeof TextEncoder | undefined = NodeTextEncoder;
export const isUtf8: typeof nodeIsUtf8 | undefined = nodeIsUtf8;
export const transcode: typeof nodeTranscode | undefined = nodeTranscode;
export const inspect: typeof nodeInspect | undefined = nodeInspect;

export const hostName: 'node' | 'bun' | 'deno' | 'web' = process.versions.bun
  ? 'bun'
  : process.versions.deno
    ? 'deno'
    : 'node';

/** Whether Buffer converts strings, and `isWellFormed` checks them, with vector instructions. */
export const hasVectorStrings: boolean =
  hostName === 'bun' || (hostName === 'node' && parseInt(process.versions.node) >= 26);

export const LONGEST_STRING: number = constants.MAX_STRING_LENGTH;

export const isAnyArrayBuffer: (value: unknown) => value is ArrayBufferLike = types.isAnyArrayBuffer;

export function environmentVariable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    // Deno throws without --allow-env.
    return undefined;
  }
}

/** Lets timers and I/O run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Loading the web streams takes longer than all of ucodec, and Jest's jsdom has no global for them. */
export function hostTransformStream(): typeof TransformStream {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return globalThis.TransformStream ?? (require('node:stream/web') as typeof globalThis).TransformStream;
}
