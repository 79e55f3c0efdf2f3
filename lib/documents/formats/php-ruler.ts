// Measures the strings of serialized PHP in converted text: as they are now, and as they were when they were counted.
import { latin1Bytes } from '../../base/bytes';
import { CSV, unescapedLengths, WAYS_OF_ESCAPING, waysFor } from './php-escapes';

export interface RulerOptions {
  /**
   * How many bytes a piece of the converted text had in the source. A piece is whole characters. Leave it out for a
   * repair: lengths are then taken to count either the repaired text, or its UTF-8 misread as Latin-1 or windows-1252.
   */
  lengthBefore?: ((piece: Uint8Array) => number) | undefined;
  /** What the line ends were changed to, if they were. */
  eol?: 'lf' | 'crlf' | undefined;
  /** Whether characters may have been replaced or dropped, so that even a string of ASCII may have changed. */
  isLossy?: boolean | undefined;
}

/** Running totals over the text that has been added. */
interface Totals {
  /** Its length in each way of escaping. */
  lengths: number[];
  /** How much longer it was when it was counted, by each measure. The last measure is the text as it is now. */
  surpluses: number[];
  /** How much longer it was with its old line ends. */
  lineEndSurplus: number;
  /** The digits that recounting has added to it. */
  addedDigits: number;
  /** How many pieces of it the conversion may have changed. */
  changes: number;
}

/** Where a string starts. */
export interface Mark {
  totals: Totals;
  ways: number[];
  /** The length that the string states, with that of the `";` or the brace after it. */
  size: number;
  stated: number;
}

/** How much the text after a `";` looks like the end of a string. Code that a string holds has `";` too. */
export type Ending = 'likely' | 'possible' | 'unlikely';

/** A way of escaping and a measure in which a string has the length that it states. */
interface Fit {
  way: number;
  measure: number;
  newLength: number;
}

/** The bytes whose character in windows-1252 takes three bytes of UTF-8. */
const WIDE_IN_1252 = /[\x80\x82\x84-\x87\x89\x8b\x91-\x97\x99\x9b]/g;

const occurrences = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const agree = (fits: Fit[]): boolean => fits.every(({ newLength }) => newLength === fits[0].newLength);

export class Ruler {
  readonly #options: RulerOptions;
  readonly #totals: Totals;
  /** Text that is not in the totals yet, with a character for each byte. */
  #unmeasured = '';
  /** What fitted the latest string that could tell the ways, or the measures, apart. */
  #usualWays: number[] = [];
  #usualMeasures: number[] = [];

  constructor(options: RulerOptions) {
    this.#options = options;
    const lengths = Array<number>(WAYS_OF_ESCAPING).fill(0);
    const surpluses = options.lengthBefore ? [0, 0] : [0, 0, 0];
    this.#totals = { lengths, surpluses, lineEndSurplus: 0, addedDigits: 0, changes: 0 };
  }

  add(text: string): void {
    this.#unmeasured += text;
  }

  addDigits(count: number): void {
    this.#totals.addedDigits += count;
  }

  /** Drops text that no string needs any more. */
  forget(): void {
    this.#unmeasured = '';
  }

  /** Takes note of a plain string that was right between two of these quotes. */
  noteQuote(quote: string): void {
    if (quote === '""') this.#usualWays = [CSV];
  }

  /** A string starts here. The payload of an object has no quotes of its own, and ends in a brace. */
  mark(stated: number, quote: string, isPayload: boolean): Mark {
    this.#measure();
    const { lengths, surpluses, lineEndSurplus, addedDigits, changes } = this.#totals;
    const totals = { lengths: lengths.slice(), surpluses: surpluses.slice(), lineEndSurplus, addedDigits, changes };
    const isCsv = quote === '""' && (isPayload || this.#usualWays.includes(CSV));
    const ways = isCsv ? [CSV] : waysFor(quote);
    // But for CSV, the second of two quotes belongs to the string.
    if (quote === '""') for (const way of ways) if (way !== CSV) totals.lengths[way]--;
    return { totals, ways, stated, size: stated + (isPayload ? 1 : 2) };
  }

  hasChangedSince(mark: Mark): boolean {
    return this.#options.isLossy === true || this.#totals.changes > mark.totals.changes;
  }

  /** Whether the string is already too long, by every measure. */
  isPast(mark: Mark): boolean {
    const least = Math.min(...this.#surplusesSince(mark)) + Math.min(0, this.#lineEndSurplusSince(mark));
    return mark.ways.every((way) => this.#lengthSince(mark, way) + least > mark.size);
  }

  /**
   * The new length of a string that can end here. An escape may take as many bytes as the conversion adds, and then
   * the strings before this one decide, or it is `unclear`.
   */
  newLength(mark: Mark, ending: Ending): number | 'unclear' | undefined {
    this.#measure();
    const allFits = this.#fits(mark);
    const fits = allFits.filter(({ measure }) => this.#isTrusted(measure, ending));
    if (fits.length === 0) return undefined;
    if (agree(fits)) {
      this.#learnFrom(allFits, mark);
      return fits[0].newLength;
    }
    const usual = [
      fits.filter(({ measure }) => this.#usualMeasures.includes(measure)),
      fits.filter(({ way }) => this.#usualWays.includes(way)),
    ].find((some) => some.length > 0 && agree(some));
    return usual ? usual[0].newLength : 'unclear';
  }

  /** The less a place looks like an end, the fewer measures may end a string there. */
  #isTrusted(measure: number, ending: Ending): boolean {
    if (ending === 'likely') return true;
    if (this.#usualMeasures.length > 0) return this.#usualMeasures.includes(measure);
    return ending === 'possible' || measure === 0;
  }

  #learnFrom(fits: Fit[], mark: Mark): void {
    if (fits.length === mark.ways.length * mark.totals.surpluses.length) return;
    const [ways, measures] = [new Set(fits.map(({ way }) => way)), new Set(fits.map(({ measure }) => measure))];
    if (ways.size < mark.ways.length) this.#usualWays = [...ways];
    if (measures.size < mark.totals.surpluses.length) this.#usualMeasures = [...measures];
  }

  #fits(mark: Mark): Fit[] {
    const fits: Fit[] = [];
    const surpluses = this.#surplusesSince(mark);
    const lineEnds = this.#lineEndSurplusSince(mark);
    const addedDigits = this.#totals.addedDigits - mark.totals.addedDigits;
    for (let measure = 0; measure < surpluses.length; measure++) {
      for (const way of mark.ways) {
        const growth = this.#lengthSince(mark, way) - mark.size;
        if (growth + surpluses[measure] !== 0 && growth + surpluses[measure] + lineEnds !== 0) continue;
        fits.push({ way, measure, newLength: mark.stated + growth + addedDigits });
      }
    }
    return fits;
  }

  #lengthSince({ totals }: Mark, way: number): number {
    return this.#totals.lengths[way] - totals.lengths[way];
  }

  #surplusesSince({ totals }: Mark): number[] {
    return this.#totals.surpluses.map((total, measure) => total - totals.surpluses[measure]);
  }

  #lineEndSurplusSince({ totals }: Mark): number {
    return this.#totals.lineEndSurplus - totals.lineEndSurplus;
  }

  #measure(): void {
    const text = this.#unmeasured;
    if (text === '') return;
    this.#unmeasured = '';
    const totals = this.#totals;
    const { lengthBefore, eol } = this.#options;
    const lengths = unescapedLengths(text);
    for (let way = 0; way < WAYS_OF_ESCAPING; way++) totals.lengths[way] += lengths[way];
    if (/[\x1b\x80-\xff]/.test(text)) {
      totals.changes++;
      if (lengthBefore) {
        totals.surpluses[0] += lengthBefore(latin1Bytes(text)) - text.length;
      } else {
        const high = occurrences(text, /[\x80-\xff]/g);
        totals.surpluses[0] += high + occurrences(text, WIDE_IN_1252);
        totals.surpluses[1] += high;
      }
    }
    if (eol && text.includes('\n')) {
      totals.changes++;
      totals.lineEndSurplus += occurrences(text, /\n/g) * (eol === 'lf' ? 1 : -1);
    }
  }
}
