// What the rules may ask about one input.
import type { Reading } from '../../codec/options';
import type { Detection, Guess } from '../../detect/detection';
import { named, readerOf, type Encoding, type Plan } from '../plan';
import type { Source } from '../read/input';
import { detectIn, faultIn, readAlike, readsAsText } from './readings';

export function guessesOf({ encoding, confidence, alternatives }: Detection): Guess[] {
  return encoding === null ? [] : [{ encoding, confidence }, ...alternatives];
}

export class Inquiry {
  /** What -f names. */
  readonly from: Encoding | undefined;
  readonly target: Encoding;
  #detection: Detection | undefined;

  /** `isRewritten` is for a file that gets an output of its own, and that an earlier run may have converted. */
  constructor(
    readonly source: Source,
    readonly plan: Plan,
    readonly isRewritten: boolean,
  ) {
    this.from = plan.from === undefined ? undefined : named(plan.from, plan);
    this.target = named(plan.to, plan);
  }

  /** Among many files, -f speaks only for those that do not plainly say otherwise. */
  get isFlagFinal(): boolean {
    return this.from !== undefined && (!this.isRewritten || this.plan.isForced);
  }

  get detection(): Detection {
    return (this.#detection ??= detectIn(this.source, this.plan));
  }

  /** Best first, and none for binary data. */
  get guesses(): Guess[] {
    return guessesOf(this.detection);
  }

  strict(encoding: Encoding): Reading {
    return readerOf(encoding, this.plan, 'throw');
  }

  isValidIn(encoding: Encoding): boolean {
    return !faultIn(this.source, this.strict(encoding));
  }

  isTextIn(encoding: Encoding): boolean {
    return readsAsText(this.source, readerOf(encoding, this.plan, 'replace'));
  }

  readsAsTarget(encoding: Encoding): boolean {
    return readAlike(this.source, this.strict(encoding), this.strict(this.target));
  }

  mayBeInLegacyTarget(): boolean {
    return this.isRewritten && !this.strict(this.target).charset.isUnicode && this.isValidIn(this.target);
  }

  /** The detector's choice between one encoding and the target. */
  contest(rival: Encoding): Guess[] {
    const candidates = [rival, this.target].map((encoding) => this.strict(encoding).charset.name);
    return guessesOf(detectIn(this.source, { candidates, language: this.plan.language }));
  }
}
