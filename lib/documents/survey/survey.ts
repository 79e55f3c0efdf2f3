// The one pass over an input. It keeps, as plain data of bounded size, all that the rules may ask.
import { NO_BYTES } from '../../base/arguments';
import { concat } from '../../base/bytes';
import { writingOf } from '../../codec/options';
import { BodyScanner, formatOf, type BodyFindings, type Format } from '../formats';
import { BLOCK_SIZE, type Source } from '../input/source';
import { MentionFinder, type Mention } from '../mentions';
import { named, namedSource, readerOf, writerOf, type Encoding, type Settings } from '../options/settings';
import { TargetProbe, type AsTarget } from './as-target';
import { Comparison, converting, Validation, type Step } from './comparison';
import { Sampler, type Sample } from './sample';
import { TwoWidthsProbe, type TwoWidths } from './two-widths';

export interface Survey extends Sample {
  fileName?: string | undefined;
  /** What it seems to be, if that is not plain text. */
  format?: Format | undefined;
  /** The last few bytes, where records are asked for. */
  tail?: Uint8Array;
  body?: BodyFindings | undefined;
  twoWidths?: TwoWidths | undefined;
  /** Absent if it is not valid in the target, and for UTF-8 where `evidence` tells enough. */
  asTarget?: AsTarget | undefined;
  /** Of the named source. The first is known only where a rule asks for it. */
  isValidInSource?: boolean | undefined;
  sourceReadsAsTarget?: boolean | undefined;
  mentions?: Mention[] | undefined;
}

/** What the survey is for decides what it has to look at. */
export interface Scope {
  /** The input may be converted, so what that would change is of interest. */
  converts: boolean;
  findsMentions?: boolean;
}

interface Probe {
  write(block: Uint8Array): void;
}

const TAIL = 4;

/** Whether the start of a file has shown it to be binary. */
export function isBinaryFormat(format: Format | undefined): boolean {
  return format?.knownBy === 'signature' || format?.knownBy === 'header';
}

export class Surveyor {
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #sampler = new Sampler();
  readonly #body = new BodyScanner();
  readonly #widths: TwoWidthsProbe | undefined;
  readonly #target: TargetProbe | undefined;
  readonly #validation: Validation | undefined;
  readonly #comparison: Comparison | undefined;
  readonly #mentions: MentionFinder | undefined;
  readonly #blocks: Iterator<Uint8Array>;
  #format: Format | undefined;
  #tail: Uint8Array = NO_BYTES;
  #isDone = false;

  constructor(source: Source, settings: Settings, { converts, findsMentions }: Scope) {
    this.#source = source;
    this.#settings = settings;
    this.#blocks = source.chunks()[Symbol.iterator]();
    if (findsMentions) this.#mentions = new MentionFinder();
    if (!converts) return;
    this.#widths = new TwoWidthsProbe(settings.isMixed);
    const target = writerOf(settings).charset;
    if (!target.isUtf8 || settings.eol || settings.stripsInnerBoms) this.#target = new TargetProbe(settings);
    const from = namedSource(settings);
    if (!from) return;
    const toUtf8 = (encoding: Encoding): Step =>
      converting(readerOf(encoding, settings, 'throw'), writingOf('utf-8', undefined));
    this.#comparison = new Comparison(toUtf8(from), toUtf8(named(settings.to, settings)));
    if (!target.isUnicode || readerOf(from, settings).charset.engine === 'utf-8-mac') {
      this.#validation = new Validation(toUtf8(from));
    }
  }

  /** The blocks that have not been surveyed yet. What reads them shares the survey's pass, and may stop at any point. */
  *blocks(): Generator<Uint8Array, void> {
    while (!this.#isDone) {
      const { done, value } = this.#blocks.next();
      if (done) return void (this.#isDone = true);
      this.#write(value);
      yield value;
    }
  }

  end(): Survey {
    const blocks = this.blocks();
    while (!blocks.next().done);
    this.#blocks.return?.();
    return {
      ...this.#sampler.end(),
      fileName: this.#source.fileName,
      format: this.#format,
      tail: this.#tail,
      body: this.#body.end(),
      twoWidths: this.#widths?.end(),
      asTarget: this.#target?.end(),
      isValidInSource: this.#validation?.end(),
      sourceReadsAsTarget: this.#comparison?.end(),
      mentions: this.#mentions?.end(),
    };
  }

  #write(block: Uint8Array): void {
    const isFirst = this.#sampler.head.length === 0;
    this.#sampler.write(block);
    if (isFirst) this.#recognize(block);
    if (this.#settings.records) this.#tail = concat([this.#tail, block.subarray(-TAIL)]).subarray(-TAIL);
    this.#widths?.write(block, this.#sampler.head);
    const probes: (Probe | undefined)[] = [
      this.#body,
      this.#target,
      this.#validation,
      this.#comparison,
      this.#mentions,
    ];
    for (const probe of probes) probe?.write(block);
  }

  /** The rest of a binary file is not read, unless -f is taken at its word. */
  #recognize(head: Uint8Array): void {
    const size = head.length < BLOCK_SIZE ? head.length : this.#source.size;
    this.#format = formatOf({ head: head.subarray(0, 1 << 16), size, fileName: this.#source.fileName });
    const { isForced, isMixed } = this.#settings;
    this.#isDone = this.#format?.knownBy === 'signature' && !isForced && !isMixed;
  }
}

export function surveyOf(source: Source, settings: Settings, scope: Scope): Survey {
  return new Surveyor(source, settings, scope).end();
}
