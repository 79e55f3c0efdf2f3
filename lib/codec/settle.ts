// Ends a step of a Transform. A stream that fails drops what it has buffered, so a fault waits for the reader.
import type { Readable, TransformCallback } from 'node:stream';
import { nextTurn } from '../base/host';

/** A reader who comes after the error can still iterate over what was buffered. */
function keepForLateReader(stream: Readable, error: Error): void {
  stream[Symbol.asyncIterator] = async function* () {
    for (let chunk: unknown; (chunk = stream.read()) !== null;) yield chunk;
    throw error;
  };
}

function failOnceRead(stream: Readable, error: Error, callback: TransformCallback): void {
  const { read } = stream;
  let hasFailed = false;
  const fail = (): void => {
    stream.read = read;
    hasFailed = true;
    callback(error);
  };
  stream.read = (size): unknown => {
    const chunk: unknown = read.call(stream, size);
    // A reader of fixed sizes gets null, and would wait for bytes that never come.
    if (size !== 0 && (chunk === null || stream.readableLength === 0)) fail();
    return chunk;
  };
  void nextTurn().then(() => {
    if (hasFailed || stream.destroyed) return;
    if (stream.listenerCount('readable') > 0) stream.emit('readable');
    // Whoever only listens for the error must not wait for a reader.
    else if (stream.readableFlowing === null && stream.listenerCount('error') > 0) {
      keepForLateReader(stream, error);
      fail();
    }
  });
}

/** Runs `work` and calls back: at once, or with what it threw when the output before that has been read. */
export function settle(stream: Readable, callback: TransformCallback, work: () => void): void {
  try {
    work();
  } catch (thrown) {
    const error = (thrown || new Error('A callback threw nothing')) as Error;
    if (stream.readableLength === 0) callback(error);
    else failOnceRead(stream, error, callback);
    return;
  }
  callback();
}
