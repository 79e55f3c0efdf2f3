import { invalidType, withCode } from './errors';

/** Checks the option `signal`. One from another realm or a polyfill will do. */
export function toSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal !== undefined && typeof signal?.aborted !== 'boolean')
    throw invalidType('signal', 'an AbortSignal', signal);
  return signal;
}

/** Throws as Node's own functions do, with the signal's reason as the cause. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  const error = new Error('The operation was aborted', { cause: signal.reason });
  throw withCode(Object.assign(error, { name: 'AbortError' }), 'ABORT_ERR');
}
