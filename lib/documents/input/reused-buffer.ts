import { allocate } from '../../base/bytes';
import type { Channel } from '../../codec/channel';

/** A shorter chunk costs less in a buffer of its own. */
const LONG = 16 << 10;
/** What `convertInto` needs beyond the longest output, to write in place. */
const SLACK = 64 << 10;

/** Converts chunk after chunk into the same memory, so that a stream of any length makes no garbage. */
export class ReusedBuffer {
  #memory = allocate(0);

  /** The output is valid until the next call. */
  convert(channel: Channel, bytes: Uint8Array, isLast: boolean): Uint8Array {
    if (bytes.length < LONG) return channel.convert(bytes, isLast);
    const room = 4 * bytes.length + SLACK;
    if (this.#memory.length < room) this.#memory = allocate(room);
    return channel.convertInto(bytes, isLast, this.#memory);
  }
}
