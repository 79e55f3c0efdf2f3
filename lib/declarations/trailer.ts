// Emacs and Vim also read settings from the end of any file. Decoding every file to its end would halve our speed, so
// only the last bytes of each chunk are looked at, as they are. That takes a charset in which ASCII is itself.
import { NO_BYTES } from '../base/arguments';
import { concat, copyOf, latin1Bytes, latin1Text } from '../base/bytes';
import type { Declaration } from './format';
import { declarationsAtEnd, TRAILER_CLUE, TRAILER_LENGTH } from './formats/editor-settings';

export class Trailer {
  readonly #respell: (declaration: Declaration) => string;
  /** The last bytes so far, a character for each. */
  #window = '';
  #hasClue = false;
  /** The end of those, from the chunk that brought a clue. */
  #held: Uint8Array = NO_BYTES;

  constructor(respell: (declaration: Declaration) => string) {
    this.#respell = respell;
  }

  get isHolding(): boolean {
    return this.#held.length > 0;
  }

  /** Returns what is ready, which may share memory with `parts`. */
  pass(parts: Uint8Array[], isLast: boolean): Uint8Array[] {
    this.#slide(parts);
    const ready = this.#held.length > 0 ? [this.#held, ...parts] : parts;
    this.#held = NO_BYTES;
    if (!this.#hasClue) return ready;
    const bytes = concat(ready);
    const cut = Math.max(0, bytes.length - this.#window.length);
    if (isLast) return [bytes.subarray(0, cut), this.#edited(bytes.length - cut)];
    this.#held = copyOf(bytes.subarray(cut));
    return [bytes.subarray(0, cut)];
  }

  #slide(parts: Uint8Array[]): void {
    let added = '';
    for (let at = parts.length - 1; at >= 0 && added.length < TRAILER_LENGTH; at--) {
      added = latin1Text(parts[at].subarray(added.length - TRAILER_LENGTH)) + added;
    }
    if (added === '') return;
    this.#window = added.length < TRAILER_LENGTH ? (this.#window + added).slice(-TRAILER_LENGTH) : added;
    this.#hasClue = TRAILER_CLUE.test(this.#window);
  }

  /** The last `length` bytes. A name comes after its clue, so it is among them. */
  #edited(length: number): Uint8Array {
    const text = this.#window;
    let [edited, at] = ['', text.length - length];
    for (const declaration of declarationsAtEnd(text)) {
      if (declaration.start < at) continue;
      edited += text.slice(at, declaration.start) + this.#respell(declaration);
      at = declaration.start + declaration.name.length;
    }
    return latin1Bytes(edited + text.slice(at));
  }
}
