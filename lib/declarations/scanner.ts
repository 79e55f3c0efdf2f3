import {
  DONE,
  isAmong,
  isProse,
  type Conversion,
  type Finding,
  type Format,
  type Passage,
  type Reader,
} from './format';
import { FORMATS } from './table';

/** No reader waits for more than this, which bounds both memory and the text that is read twice. */
const LONGEST_WAIT = 128 << 10;
/** How much of a file's first line tells its format. */
const OPENING_LENGTH = 256;
const SPACE = /\s*/y;

type OnFinding = (finding: Finding, format: Format) => void;

interface Candidate {
  readonly format: Format;
  /** Undefined until the file is known to be of the format. */
  reader: Reader | undefined;
  unread: string;
  offset: number;
}

/** `Makefile.in` and `dump.sql.bak` are named for what comes before. */
export function extensionOf(fileName: string): string {
  const name = fileName.slice(-64).toLowerCase();
  return /\.(\w+)$/.exec(name.replace(/(?:\.in|\.bak|\.orig|~)$/, ''))?.[1] ?? '';
}

/** Whether a text starts as the format does. Undefined if only more text can tell. */
function opensAs({ comments = SPACE, opening }: Format, text: string, isForced: boolean): boolean | undefined {
  comments.lastIndex = 0;
  const start = comments.test(text) ? comments.lastIndex : 0;
  const head = text.slice(start, start + OPENING_LENGTH);
  const end = head.search(/[\r\n]/);
  if (end < 0 && head.length < OPENING_LENGTH && !isForced) return undefined;
  return opening?.test(end < 0 ? head : head.slice(0, end));
}

/** Runs the readers of every format that a text may be in. The text comes in pieces, and without its BOM. */
export class Scanner {
  readonly #extension: string;
  readonly #report: OnFinding;
  readonly #conversion: Conversion | undefined;
  #candidates: Candidate[] = [];
  #length = 0;

  /** Findings are placed from the start of the text. Those of different formats come in no order. */
  constructor(fileName: string | undefined, report: OnFinding, conversion?: Conversion) {
    const extension = extensionOf(fileName ?? '');
    this.#extension = extension;
    this.#report = report;
    this.#conversion = conversion;
    for (const format of FORMATS) {
      const isKnown = format.extensions ? isAmong(extension, format.extensions) : !format.opening;
      if (!isKnown && (!format.opening || isProse(extension))) continue;
      this.#candidates.push({
        format,
        reader: isKnown ? format.open(extension, conversion) : undefined,
        unread: '',
        offset: 0,
      });
    }
  }

  get isDone(): boolean {
    return this.#candidates.length === 0;
  }

  /** No name will be found before this place. */
  get settled(): number {
    const waiting = this.#candidates.filter(
      ({ format, unread }) => (format.holds ?? format.clue)?.test(unread) ?? true,
    );
    return Math.min(this.#length, ...waiting.map(({ offset }) => offset));
  }

  write(text: string, isLast: boolean): void {
    this.#length += text.length;
    this.#candidates = this.#candidates.filter((candidate) => this.#feed(candidate, text, isLast) && !isLast);
  }

  /** Returns whether the candidate wants more. */
  #feed(candidate: Candidate, more: string, isLast: boolean): boolean {
    const { format, offset } = candidate;
    const text = (candidate.unread += more);
    const isForced = isLast || text.length > LONGEST_WAIT;
    if (!candidate.reader) {
      const isRecognized = opensAs(format, text, isForced);
      if (!isRecognized) return isRecognized === undefined;
      candidate.reader = format.open(this.#extension, this.#conversion);
    }
    const report: Passage['report'] = (finding) => this.#report({ ...finding, start: offset + finding.start }, format);
    const consumed = candidate.reader({ text, offset, isForced, isLast, report });
    if (consumed === DONE) return false;
    candidate.unread = text.slice(consumed);
    candidate.offset += consumed;
    return true;
  }
}
