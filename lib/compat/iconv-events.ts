// node-iconv emits `error` and `end` before `write` and `end` return, where a Transform waits for a later tick.
import type { Transform, TransformCallback, TransformOptions } from 'node:stream';
import type { Channel } from '../codec/channel';
import { convertingThrough } from '../codec/transforms';

/** Converts through a channel, and emits each of the two events at once unless a reader still has output to come. */
export function convertingPromptly(
  stream: Transform,
  channel: Channel,
  reword: (error: unknown) => unknown,
): TransformOptions {
  const emitted = new Set<string>();
  let isEnding = false;
  const isHeard = (): boolean => stream.listenerCount('error') > 0;

  function emitNow(event: 'end' | 'error', ...values: unknown[]): void {
    if (emitted.has(event) || stream.destroyed) return;
    const { emit } = stream;
    emit.call(stream, event, ...values);
    // The only listener was `pipe`'s, which has passed the error on so that it is not lost.
    if (event === 'error' && stream.destroyed && !isHeard()) return;
    emitted.add(event);
    // The Transform's own comes later, and is held back.
    stream.emit = (name: string, ...later: unknown[]): boolean => name === event || emit.call(stream, name, ...later);
  }

  const { transform, flush, ...options } = convertingThrough(channel, (thrown) => {
    const error = reword(thrown);
    if (isEnding && stream.readableFlowing === null && isHeard()) emitNow('error', error);
    return error;
  });

  const promptly =
    (callback: TransformCallback): TransformCallback =>
    (error) => {
      if (error && isHeard()) emitNow('error', error);
      // As in node-iconv, a cut-off last character does not keep the stream from ending.
      const mayEnd = isEnding && (!error || emitted.has('error'));
      if (mayEnd && stream.readableFlowing && stream.readableLength === 0) emitNow('end');
      callback(error);
    };

  return {
    ...options,
    transform: (chunk, encoding, callback) => transform?.call(stream, chunk, encoding, promptly(callback)),
    flush(callback): void {
      isEnding = true;
      flush?.call(stream, promptly(callback));
    },
  };
}
