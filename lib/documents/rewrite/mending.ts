// Finds and repairs garbled text in UTF-8 of any size.
import { Channel } from '../../codec/channel';
import { readingOf } from '../../codec/options';
import { findMojibake } from '../../repair/repair';
import type { Settings } from '../options/settings';
import type { Change } from '../reports/report';

/** Some whole lines, as they are once repaired. */
export interface MendedBlock {
  text: string;
  changes: Change[];
  /** What would have changed too, had the repair been surer. */
  doubtful: Change[];
}

const BLOCK = 1 << 18;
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
function* textsOf(utf8: Iterable<Uint8Array>): Generator<string, void> {
  const decoder = new Channel(readingOf('utf-8', { stripBOM: false }), undefined);
  let text = '';
  for (const chunk of utf8) {
    for (text += decoder.decode(chunk, false); text.length > BLOCK;) {
      const cut = cutIn(text);
      yield text.slice(0, cut);
      text = text.slice(cut);
    }
  }
  yield text;
}

export function* mendedBlocksOf(utf8: Iterable<Uint8Array>, settings: Settings): Generator<MendedBlock, void> {
  let line = 1;
  for (const text of textsOf(utf8)) {
    const block: MendedBlock = { text: '', changes: [], doubtful: [] };
    let done = 0;
    const countUpTo = (end: number): unknown => (line += text.slice(done, end).match(LINE_END)?.length ?? 0);
    for (const { start, end, text: mended, steps, confidence } of findMojibake(text, settings.mojibake)) {
      countUpTo(start);
      const gap = text.slice(done, start);
      const lead = gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1).replace(/^\ufeff/, '');
      const tail = /[^\r\n]*/y;
      tail.lastIndex = end;
      const rest = tail.exec(text)?.[0] ?? '';
      const [before, after] = [text.slice(start, end), mended].map((middle) => lead + middle + rest);
      const isSure = confidence >= settings.leastConfidence;
      const change = { line, column: [...lead].length + 1, before, after, steps, confidence };
      (isSure ? block.changes : block.doubtful).push(change);
      block.text += gap + (isSure ? mended : text.slice(start, end));
      done = end;
    }
    countUpTo(text.length);
    block.text += text.slice(done);
    yield block;
  }
}
