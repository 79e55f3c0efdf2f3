// Finds and repairs garbled text in a file of any size.
import { Buffer } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { findMojibake } from '../../repair/repair';
import type { Origin } from '../judge/origin';
import { readerOf, UTF_8, type Plan } from '../plan';
import type { Source } from '../read/input';
import type { Change, FileReport } from '../report';
import { Conversion } from './conversion';

/** A run of whole lines, as it is once repaired. */
interface Block {
  text: string;
  changes: Change[];
}

const BLOCK = 1 << 18;
const MOST_CHANGES = 100_000;
const LINE_END = /\r\n?|\n/g;

/** After the last line end, or in a line too long to hold, between two ASCII characters. */
function cutIn(text: string): number {
  const head = text.slice(0, BLOCK);
  let cut = head.lastIndexOf('\n') + 1 || head.lastIndexOf('\r', BLOCK - 2) + 1;
  for (let at = BLOCK - 1; cut === 0 && at > 1; at--)
    if (head[at] < '\x80' && head[at - 1] < '\x80' && head[at - 1] !== '\r') cut = at;
  return cut || BLOCK - Number(/[\ud800-\udbff]$/.test(head));
}

/** The cuts do not depend on the chunks, since a line is judged with the help of those in its block. */
function* textsOf(utf8: Iterable<Buffer>): Generator<string, void> {
  const decoder = new StringDecoder();
  let text = '';
  for (const chunk of utf8) {
    for (text += decoder.write(chunk); text.length > BLOCK;) {
      const cut = cutIn(text);
      yield text.slice(0, cut);
      text = text.slice(cut);
    }
  }
  yield text;
}

function* blocksOf(utf8: Iterable<Buffer>): Generator<Block, void> {
  let line = 1;
  for (const text of textsOf(utf8)) {
    const block: Block = { text: '', changes: [] };
    let done = 0;
    const countUpTo = (end: number): unknown => (line += text.slice(done, end).match(LINE_END)?.length ?? 0);
    for (const { start, end, text: mended, steps } of findMojibake(text)) {
      countUpTo(start);
      const gap = text.slice(done, start);
      const lead = gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1).replace(/^\ufeff/, '');
      const tail = /[^\r\n]*/y;
      tail.lastIndex = end;
      const rest = tail.exec(text)?.[0] ?? '';
      const [before, after] = [text.slice(start, end), mended].map((middle) => lead + middle + rest);
      block.changes.push({ line, column: [...lead].length + 1, before, after, steps });
      block.text += gap + mended;
      done = end;
    }
    countUpTo(text.length);
    block.text += text.slice(done);
    yield block;
  }
}

function inUtf8(source: Source, origin: Origin, plan: Plan, keepsDeclaration: boolean): Conversion {
  return new Conversion(source, origin, { ...plan, to: 'utf-8', bom: 'keep', eol: undefined, keepsDeclaration });
}

export function firstGarbledLine(source: Source, origin: Origin, plan: Plan): Change | undefined {
  for (const { changes } of blocksOf(inUtf8(source, origin, plan, true).chunks()))
    if (changes.length > 0) return changes[0];
  return undefined;
}

/** A file in a form of Unicode stays in that. A legacy charset could seldom hold what the text really is. */
export function planToMend({ encoding, wide }: Origin, plan: Plan): Plan {
  const { isUnicode, name } = readerOf(encoding, plan).charset;
  return isUnicode && !wide ? { ...plan, to: name, dialect: encoding.dialect, keepsDeclaration: true } : plan;
}

/** As `Conversion`, with the text repaired on the way. */
export class Mending {
  notes: string[] = [];
  /** After `chunks` has ended: how many lines changed, and in a dry run which. */
  facts: { repaired: number; changes?: Change[] } = { repaired: 0 };

  readonly #source: Source;
  readonly #origin: Origin;
  readonly #plan: Plan;

  constructor(source: Source, origin: Origin, plan: Plan) {
    this.#source = source;
    this.#origin = origin;
    this.#plan = plan;
  }

  *chunks(): Generator<Buffer, void> {
    const plan = this.#plan;
    const facts: typeof this.facts = (this.facts = { repaired: 0, changes: plan.isDryRun ? [] : undefined });
    const reading = inUtf8(this.#source, this.#origin, plan, plan.keepsDeclaration);
    function* chunks(): Generator<Buffer, void> {
      for (const { text, changes } of blocksOf(reading.chunks())) {
        for (const change of changes) if (++facts.repaired <= MOST_CHANGES) facts.changes?.push(change);
        yield Buffer.from(text);
      }
    }
    yield* new Conversion(
      { isRereadable: false, chunks },
      { encoding: UTF_8 },
      { ...plan, keepsDeclaration: true },
    ).chunks();
    this.notes = reading.notes;
  }
}

/** What to report, once the chunks have ended. */
export function resultOf(work: Conversion | Mending): Pick<FileReport, 'status' | 'repaired' | 'changes'> {
  if (work instanceof Conversion) return { status: 'converted' };
  return work.facts.repaired > 0 ? { status: 'repaired', ...work.facts } : { status: 'unchanged' };
}
