// Reads an input as if it were in the target already, to learn whether converting it would change anything.
import { NO_BYTES } from '../../base/arguments';
import { Channel } from '../../codec/channel';
import { ConversionError } from '../../codec/conversion-error';
import { readingOf } from '../../codec/options';
import { named, readerOf, writerOf, type Settings } from '../options/settings';
import { asItIs, Comparison, converting, orFault } from './comparison';

/** How an input that is valid in the target reads in that. */
export interface AsTarget {
  /** Each character that it has, once. Another encoding that reads these alike reads all of it alike. */
  characters: string;
  /** It has fewer characters than bytes, as text with escapes or shifts has. */
  isShorter: boolean;
  /** Writing its text gives the same bytes again. */
  survivesRoundTrip: boolean;
  /** The line ends are the ones that were asked for. */
  hasLineEnds: boolean;
  hasInnerBom: boolean;
}

const OTHER_LINE_END = { lf: /\r\n/, crlf: /[^\r]\n|\r\r\n/ };

export class TargetProbe {
  readonly #channel: Channel;
  readonly #roundTrip: Comparison | undefined;
  readonly #otherLineEnd: RegExp | undefined;
  /** A bit for each UTF-16 unit that was seen. UTF-8 needs none, since only ASCII is read alike by another charset. */
  readonly #seen: Uint8Array | undefined;
  readonly #characters = new Set<string>();
  #isValid = true;
  #surplus = 0;
  #tail = '  ';
  #hasLineEnds = true;
  #hasInnerBom = false;

  constructor(settings: Settings) {
    const { to, dialect, swapLfNl, eol } = settings;
    const writing = writerOf({ ...settings, unmappable: 'throw' });
    const { engine, unitSize, isUtf8 } = writing.charset;
    this.#channel = new Channel(readerOf(named(to, settings), settings, 'throw'), undefined);
    this.#otherLineEnd = eol && OTHER_LINE_END[eol];
    this.#seen = isUtf8 ? undefined : new Uint8Array(0x10000 / 8);
    // The other charsets have one way to write a text, but for duplicate codes, which are better left as they are.
    if (engine !== 'table' && unitSize === 1 && !isUtf8) {
      const reading = readingOf(to, { dialect, swapLfNl, invalid: 'throw', stripBOM: false });
      this.#roundTrip = new Comparison(converting(reading, writing), asItIs);
    }
  }

  write(block: Uint8Array, isLast = false): void {
    if (!this.#isValid) return;
    const text = orFault(() => this.#channel.decode(block, isLast));
    if (text instanceof ConversionError) return void (this.#isValid = false);
    this.#roundTrip?.write(block);
    this.#surplus += block.length - text.length;
    this.#hasInnerBom ||= text.includes('\ufeff');
    if (this.#seen) this.#collect(text, this.#seen);
    if (!this.#otherLineEnd) return;
    // The joint is tested apart, since joining the texts would copy them.
    this.#hasLineEnds &&= !this.#otherLineEnd.test(this.#tail + text.slice(0, 2)) && !this.#otherLineEnd.test(text);
    this.#tail = (this.#tail + text.slice(-2)).slice(-2);
  }

  /** Undefined if the input is not valid in the target. */
  end(): AsTarget | undefined {
    this.write(NO_BYTES, true);
    if (!this.#isValid) return undefined;
    return {
      characters: [...this.#characters].join(' '),
      isShorter: this.#surplus > 0,
      survivesRoundTrip: this.#roundTrip?.end() ?? true,
      hasLineEnds: this.#hasLineEnds,
      hasInnerBom: this.#hasInnerBom,
    };
  }

  #collect(text: string, seen: Uint8Array): void {
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (seen[unit >> 3] & (1 << (unit & 7))) continue;
      // A surrogate does not tell which character it belongs to.
      if (unit >> 10 === 0xd800 >> 10) this.#characters.add(text.slice(at, ++at + 1));
      else {
        seen[unit >> 3] |= 1 << (unit & 7);
        this.#characters.add(text[at]);
      }
    }
  }
}
