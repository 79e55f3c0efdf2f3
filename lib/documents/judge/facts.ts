// What the rules may ask about one input. Each answer comes from its survey.
import { latin1Bytes } from '../../base/bytes';
import type { Charset } from '../../charsets/names';
import { Channel } from '../../codec/channel';
import { declarationIn, type FileDeclaration } from '../../detect/declared-charset';
import type { Detection, Guess } from '../../detect/detection';
import { detectFrom, detectWith } from '../../detect/evidence';
import { mixtureIn, type Mixture } from '../../detect/mixture';
import { narrowingOf, type DetectOptions } from '../../detect/options';
import { charsetOf, detected, hintsOf, named, namedSource, readerOf, writerOf } from '../options/settings';
import type { Encoding, Purpose, Settings } from '../options/settings';
import type { AsTarget } from '../survey/as-target';
import type { Survey } from '../survey/survey';

export const SURE = 0.9;

const ASCII = latin1Bytes(String.fromCharCode(...Array(128).keys()));
/** What holds of valid UTF-8, where the options ask for nothing that the survey had to look for. */
const AS_UTF_8: AsTarget = {
  characters: '',
  isShorter: false,
  survivesRoundTrip: true,
  hasLineEnds: true,
  hasInnerBom: false,
};

export function guessesOf({ encoding, confidence, alternatives }: Detection): Guess[] {
  return encoding === null ? [] : [{ encoding, confidence }, ...alternatives];
}

/** The text of some bytes, with U+FFFD for what is invalid. The bytes may end inside a character. */
export function textOf(bytes: Uint8Array, encoding: Encoding, settings: Settings, isWhole = true): string {
  return new Channel(readerOf(encoding, settings, 'replace'), undefined).decode(bytes, isWhole);
}

export function startsWithBom(head: Uint8Array, encoding: Encoding, settings: Settings): boolean {
  const reading = readerOf(encoding, settings, 'replace');
  let hasBom = false;
  if (reading.charset.isUnicode) {
    new Channel({ ...reading, onBom: () => (hasBom = true) }, undefined).decode(head.subarray(0, 256), true);
  }
  return hasBom;
}

export class Facts {
  readonly target: Encoding;
  readonly hints: DetectOptions;
  readonly #named: Encoding | undefined;
  #detection: Detection | undefined;
  #declaration: [FileDeclaration | undefined] | undefined;

  constructor(
    readonly survey: Survey,
    readonly settings: Settings,
    readonly purpose: Purpose,
  ) {
    this.target = named(settings.to, settings);
    this.hints = hintsOf(settings, survey.fileName);
    this.#named = namedSource(settings);
  }

  /** What -f names, or else the repository, which yields to a sure guess of a legacy charset. */
  get from(): Encoding | undefined {
    if (!this.#named || this.settings.from !== undefined) return this.#named;
    const best = this.guesses.at(0);
    return best && best.confidence >= SURE && this.isLegacy(detected(best.encoding)) ? undefined : this.#named;
  }

  /** Among many files, -f speaks only for those that do not plainly say otherwise. */
  get isFlagFinal(): boolean {
    return this.settings.from !== undefined && (this.purpose !== 'replace' || this.settings.isForced);
  }

  /** Whether the survey's head is all of the input. */
  get isWhole(): boolean {
    return this.survey.head.length === this.survey.evidence.size;
  }

  get detection(): Detection {
    const { survey, hints } = this;
    return (this.#detection ??= detectWith(survey.evidence, {
      ...narrowingOf(hints),
      declared: this.declaration?.charset ?? '',
    }));
  }

  /** Best first, and none for binary data. */
  get guesses(): Guess[] {
    return guessesOf(this.detection);
  }

  get declaration(): FileDeclaration | undefined {
    return (this.#declaration ??= [declarationIn(this.survey.head, this.survey.fileName)])[0];
  }

  /** Undefined if the input is not valid in the target. */
  get asTarget(): AsTarget | undefined {
    const { asTarget, evidence } = this.survey;
    return asTarget ?? (evidence.isUtf8 && this.charset(this.target).isUtf8 ? AS_UTF_8 : undefined);
  }

  charset(encoding: Encoding): Charset {
    return charsetOf(encoding, this.settings);
  }

  isLegacy(encoding: Encoding): boolean {
    return encoding.name !== 'ascii' && !this.charset(encoding).isUnicode;
  }

  mixture(): Mixture | undefined {
    return mixtureIn(this.survey.evidence, this.hints, this.from && this.charset(this.from));
  }

  /** Whether the start of the input has words and hardly a control. */
  isTextIn(encoding: Encoding): boolean {
    const text = textOf(this.survey.head, encoding, this.settings, false);
    const oddities = text.match(/[\0-\x08\x10-\x19\x7f-\x84\x86-\x9f\ufffd]/g)?.length ?? 0;
    return this.survey.head.length === 0 || (/[ \t\r\n\x85]/.test(text) && oddities <= 1 + text.length / 200);
  }

  /** Whether the input is valid in the target, and has the same text in that as in `encoding`. */
  readsAsTarget(encoding: Encoding): boolean {
    const { asTarget, settings, survey, target } = this;
    if (!asTarget) return false;
    const [one, other] = [encoding, target].map((side) => this.charset(side));
    if (one.index === other.index) return true;
    if (encoding === this.#named) return survey.sourceReadsAsTarget === true;
    if (other.isUtf8 && !survey.evidence.isAscii) return one.isUtf8;
    const specimen = other.isUtf8
      ? ASCII
      : new Channel(undefined, writerOf({ ...settings, unmappable: 'skip' })).encode(asTarget.characters, true);
    return textOf(specimen, encoding, settings) === textOf(specimen, target, settings);
  }

  mayBeInLegacyTarget(): boolean {
    return this.purpose === 'replace' && !this.charset(this.target).isUnicode && this.asTarget !== undefined;
  }

  /** The detector's choice between one encoding and the target. */
  contest(rival: Encoding): Guess[] {
    const candidates = [rival, this.target].map((encoding) => this.charset(encoding).name);
    return guessesOf(detectFrom(this.survey.evidence, { ...this.hints, candidates, neighbours: undefined }));
  }
}
