// A Transform for hosts without Node's streams. It is the real one once the program has supplied that, as iconv-lite's
// users do. Until then an object can be made, since Iconv's `convert` needs no stream, but not used as one.
import { builtIn } from './built-in';
import { invalidType, withCode } from './errors';

type Constructor = (this: object, options?: object) => void;

let Real: Constructor | undefined;

export let hasStreams = false;

export function Transform(this: object, options?: object): void {
  Real?.call(this, options);
}

function refuse(): never {
  const message =
    "This host has no Node streams. Use TextDecoderStream or Decoder, or first call enableStreamingAPI(require('stream')).";
  throw withCode(new Error(message), 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM');
}

Object.setPrototypeOf(Transform.prototype, { write: refuse, end: refuse, pipe: refuse, on: refuse, once: refuse });

export function enableStreams(streamModule?: unknown): void {
  if (hasStreams) return;
  const given = (streamModule as { Transform?: unknown } | undefined)?.Transform;
  if (typeof given !== 'function') throw invalidType('streamModule', "a module like Node's stream", streamModule);
  Real = given as Constructor;
  Object.setPrototypeOf(Transform.prototype, given.prototype as object);
  hasStreams = true;
}

const hostStreams = builtIn('node:stream');
if (hostStreams) enableStreams(hostStreams);
