// Decides what an input is to be read as, or refuses to.
import { isUtf8 } from 'node:buffer';
import type { Reading } from '../../codec/options';
import type { Detection, Guess } from '../../detect/detection';
import type { Source } from '../read/input';
import { canBeMixed, findLine, isSurelyUtf8, isTorn, legacyLinesOf, mayBeUtf8ByChance } from './mixed';
import { detected, named, readerOf, UTF_8, writerOf, type Encoding, type Plan } from '../plan';
import { excerpt, previewsOf } from './preview';
import { detectIn, faultIn, hidesAscii, readAlike, readsAsText, survivesRoundTrip } from './readings';
import type { FileReport } from '../report';
import { Refusal, type Preview } from '../refusal';

export interface Origin {
  encoding: Encoding;
  /** Only for a guess. */
  confidence?: number;
  /** Some lines are UTF-8 instead. */
  isMixed?: boolean;
  note?: string;
}

const MOST_PREVIEWS = 4;

function guessesOf({ encoding, confidence, alternatives }: Detection): Guess[] {
  return encoding === null ? [] : [{ encoding, confidence }, ...alternatives];
}

function utf8Preview(line: string, focus: RegExp): Preview {
  return { encoding: UTF_8.name, text: excerpt(line, line.search(focus)) };
}

function refuseIfTorn(source: Source): void {
  const line = findLine(source, isTorn);
  if (line === undefined) return;
  throw new Refusal('one line is partly UTF-8, and partly not', {
    status: 'unsure',
    previews: [utf8Preview(line, /\ufffd/)],
    advice: 'Settle it with -f utf-8 --invalid replace, or with --mixed -f NAME --force to read that line as NAME.',
  });
}

class Inquiry {
  readonly #source: Source;
  readonly #plan: Plan;
  readonly #target: Encoding;

  constructor(source: Source, plan: Plan) {
    this.#source = source;
    this.#plan = plan;
    this.#target = named(plan.to, plan);
  }

  /** Without -f. `mayBeConverted` is for a file that an earlier run may have left in the target encoding. */
  guess(detection: Detection, mayBeConverted: boolean): Origin | undefined {
    const [best] = guessesOf(detection);
    if (!best) return undefined;
    const { confidence } = best;
    const encoding = detected(best.encoding);
    const isLegacy =
      detection.source !== 'bom' && !this.#strict(encoding).charset.isUnicode && best.encoding !== 'ascii';
    if (isLegacy ? canBeMixed(this.#strict(encoding)) : best.encoding === 'utf-8' && confidence < 0.99) {
      this.#refuseIfMixed(mayBeConverted ? '-f NAME --force' : '-f NAME');
    }
    if (isLegacy && this.#readsAsTarget(encoding)) return { encoding: this.#target, confidence };
    // A BOM leaves no doubt about the encoding, and the conversion will say where the damage is.
    if (detection.source !== 'bom' && confidence < this.#plan.leastConfidence) throw this.#unsure(guessesOf(detection));
    if (isLegacy && mayBeConverted && this.#mayBeInLegacyTarget()) {
      // Converting a file twice ruins it, so here the doubt has to be five times smaller.
      const [winner, ...others] = this.#contest(encoding);
      const isSure = 1 - winner.confidence <= (1 - this.#plan.leastConfidence) / 5;
      if (!isSure || this.#readsAsTarget(detected(winner.encoding))) throw this.#unsure([winner, ...others]);
    }
    return { encoding, confidence };
  }

  /** With -f, which among many files speaks only for those that do not plainly say otherwise. */
  weigh(detection: Detection, from: Encoding): Origin | undefined {
    const [best] = guessesOf(detection);
    const reading = this.#strict(from);
    const isText = (): boolean => readsAsText(this.#source, readerOf(from, this.#plan, 'replace'));
    if (!best) return hidesAscii(reading) && isText() ? { encoding: from } : undefined;

    const encoding = detected(best.encoding);
    const { isUnicode, unitSize } = this.#strict(encoding).charset;
    const isSure = best.confidence >= 0.9;
    if (detection.source === 'bom') return { encoding };
    // Between two forms of one width, such as the byte orders of UTF-16, -f knows better than a guess.
    const isRival = unitSize > 1 && unitSize === reading.charset.unitSize && !reading.charset.guessesOrder;
    if (isUnicode && isSure && (!isRival || !isText())) return { encoding };
    if (best.encoding === 'ascii') return { encoding: hidesAscii(reading) ? encoding : from };

    if (canBeMixed(reading)) this.#refuseIfMixed('--force');
    const converted = this.#mayBeInLegacyTarget() ? this.#ifConverted(detection, from) : undefined;
    if (converted) return converted;
    if (reading.charset.unitSize > 1 && !isUnicode && isSure && !isText()) {
      throw this.#unsure([best, { encoding: from.name }], `Add --force if it is ${from.name}.`);
    }
    return { encoding: from };
  }

  /** With --mixed, for a source that has lines which are not UTF-8. */
  mix(from: Encoding | undefined): Origin {
    if (from) return { encoding: from, isMixed: true };
    const lines = legacyLinesOf(this.#source);
    const guesses = guessesOf(detectIn(lines.chunks(), this.#plan));
    const [best] = guesses;
    if (best?.confidence >= this.#plan.leastConfidence && canBeMixed(this.#strict(detected(best.encoding)))) {
      return { encoding: detected(best.encoding), confidence: best.confidence, isMixed: true };
    }
    const advice = 'Settle it with --mixed -f NAME, where NAME is the encoding of the lines that are not UTF-8.';
    throw this.#unsure(guesses, advice, lines);
  }

  #ifConverted(detection: Detection, from: Encoding): Origin | undefined {
    if (this.#readsAsTarget(from)) return { encoding: this.#target };
    const { to, leastConfidence } = this.#plan;
    const isContest = !this.#strict(from).charset.isUnicode && !faultIn(this.#source, this.#strict(from));
    const guesses = isContest ? this.#contest(from) : guessesOf(detection);
    if (!this.#readsAsTarget(detected(guesses[0].encoding))) return undefined;
    const advice = `Add --force if it is ${from.name}.`;
    if (isContest && guesses[0].confidence < leastConfidence) throw this.#unsure(guesses, advice);
    return { encoding: this.#target, note: isContest ? `It already reads as ${to}. ${advice}` : undefined };
  }

  #strict(encoding: Encoding): Reading {
    return readerOf(encoding, this.#plan, 'throw');
  }

  #readsAsTarget(encoding: Encoding): boolean {
    return readAlike(this.#source, this.#strict(encoding), this.#strict(this.#target));
  }

  #mayBeInLegacyTarget(): boolean {
    const reading = this.#strict(this.#target);
    return !reading.charset.isUnicode && !faultIn(this.#source, reading);
  }

  /** The detector's choice between one encoding and the target. */
  #contest(rival: Encoding): Guess[] {
    const candidates = [rival, this.#target].map((encoding) => this.#strict(encoding).charset.name);
    return guessesOf(detectIn(this.#source.chunks(), { candidates, language: this.#plan.language }));
  }

  #refuseIfMixed(override: string): void {
    const line = findLine(this.#source, isSurelyUtf8);
    if (line === undefined) return;
    refuseIfTorn(this.#source);
    const lines = legacyLinesOf(this.#source);
    const { from } = this.#plan;
    const encoding = from ?? detectIn(lines.chunks(), this.#plan).encoding;
    const others = encoding === null ? [] : previewsOf(lines, [{ encoding }], this.#plan);
    throw new Refusal('some of its lines are UTF-8, and some are not', {
      status: 'unsure',
      previews: [utf8Preview(line, /[^\0-\x7f]/), ...others],
      advice: `Settle it with --mixed, or with ${override} to read all of it in one encoding.`,
    });
  }

  #unsure(guesses: Omit<Preview, 'text'>[], advice?: string, source = this.#source): Refusal {
    const likely = guesses.filter(({ confidence = 0 }, at) => at < 2 || confidence >= 0.01).slice(0, MOST_PREVIEWS);
    const example = likely[0]?.encoding;
    const flags = example === 'utf-8' ? '-f utf-8 --invalid replace' : `-f ${example}`;
    return new Refusal('unsure of its encoding', {
      status: 'unsure',
      previews: likely.length > 0 ? previewsOf(source, likely, this.#plan) : [],
      advice:
        advice ?? `Settle it with -f NAME (such as ${flags}), or narrow the guess with --candidates or --language.`,
    });
  }
}

/** Any other file is treated as it would be without --mixed. */
function isMixed(source: Source, detection: Detection, plan: Plan): boolean {
  if (detection.encoding === null) return false;
  const likeliest = readerOf(detected(detection.encoding), plan);
  if (hidesAscii(likeliest) || !faultIn(source, readerOf(UTF_8, plan, 'throw'))) return false;
  refuseIfTorn(source);
  const legacy = readerOf(plan.from ? named(plan.from, plan) : detected(detection.encoding), plan, 'replace');
  return findLine(source, (line) => isUtf8(line) && !mayBeUtf8ByChance(line, legacy)) !== undefined;
}

/** UTF-7, HZ and ISO 2022 pass for ASCII, but ASCII hardly has their escapes just as an encoder writes them. */
function isInShiftedTarget(source: Source, detection: Detection, plan: Plan): boolean {
  const writing = writerOf({ ...plan, unmappable: 'throw' });
  if (detection.encoding !== 'ascii' || !/^(?:utf-7|hz|iso-2022)/.test(writing.charset.engine)) return false;
  const reading = readerOf(named(plan.to, plan), plan, 'throw');
  const hasEscapes = !readAlike(source, reading, readerOf(UTF_8, plan, 'throw'));
  return hasEscapes && survivesRoundTrip(source, reading, writing);
}

export function describeOrigin(
  { encoding, confidence, isMixed }: Origin,
  plan: Plan,
): { encoding: string } & Pick<FileReport, 'confidence' | 'mixed'> {
  return { encoding: readerOf(encoding, plan).charset.name, confidence, mixed: isMixed || undefined };
}

export function refuseBinary(): never {
  const advice = 'If it is text, name its encoding with -f.';
  throw new Refusal('it looks like binary data', { status: 'failed', advice }, { code: 'ERR_UCODEC_BINARY' });
}

/** Whether the input has to be read more than once. */
export function needsRereading(plan: Plan): boolean {
  return plan.from === undefined || plan.isMixed;
}

/**
 * Returns undefined for binary data, and throws a `Refusal` rather than take a risk.
 * `isRewritten` is for a file that gets an output of its own, in place or in another folder.
 */
export function chooseOrigin(source: Source, plan: Plan, isRewritten: boolean): Origin | undefined {
  const from = plan.from === undefined ? undefined : named(plan.from, plan);
  if (from && (!isRewritten || plan.isForced)) {
    if (plan.isMixed && !plan.isForced) refuseIfTorn(source);
    return { encoding: from, isMixed: plan.isMixed };
  }
  const inquiry = new Inquiry(source, plan);
  const detection = detectIn(source.chunks(), plan);
  if (isRewritten && isInShiftedTarget(source, detection, plan)) return { encoding: named(plan.to, plan) };
  if (plan.isMixed && isMixed(source, detection, plan)) return inquiry.mix(from);
  return from ? inquiry.weigh(detection, from) : inquiry.guess(detection, isRewritten);
}
