// The refusals of the rules, in words.
import type { Plan } from '../plan';
import type { Source } from '../read/input';
import { Refusal, type Preview } from '../refusal';
import { findLine, isSurelyUtf8, isTorn, legacyLinesOf } from './mixed';
import { excerpt, previewsOf, type Candidate } from './preview';
import { detectIn } from './readings';
import { partOf, type ByteOrder } from './widths';

const MOST_PREVIEWS = 4;

function utf8Preview(line: string, focus: RegExp): Preview {
  return { encoding: 'utf-8', text: excerpt(line, line.search(focus)) };
}

/** `extra` are the flags that the best guess needs beside -f. */
export function unsure(
  source: Source,
  plan: Plan,
  guesses: Candidate[],
  advice?: string,
  extra: string[] = [],
): Refusal {
  const likely = guesses.filter(({ confidence = 0 }, at) => at < 2 || confidence >= 0.01).slice(0, MOST_PREVIEWS);
  const best = likely.at(0)?.encoding;
  const flags = ['-f', best ?? 'NAME', ...(best === 'utf-8' ? ['--invalid', 'replace'] : extra)];
  const narrowing = 'or narrow the guess with --candidates or --language';
  return new Refusal('unsure of its encoding', {
    status: 'unsure',
    previews: best ? previewsOf(source, likely, plan) : [],
    advice: advice ?? `Settle it with -f NAME (such as ${flags.join(' ')}), ${narrowing}.`,
    settle: best ? flags : undefined,
  });
}

export function refuseBinary(): never {
  const advice = 'If it is text, name its encoding with -f.';
  throw new Refusal('it looks like binary data', { status: 'failed', advice }, { code: 'ERR_UCODEC_BINARY' });
}

export function refuseIfTorn(source: Source): void {
  const line = findLine(source, isTorn);
  if (line === undefined) return;
  throw new Refusal('one line is partly UTF-8, and partly not', {
    status: 'unsure',
    previews: [utf8Preview(line, /\ufffd/)],
    advice: 'Settle it with -f utf-8 --invalid replace, or with --mixed -f NAME --force to read that line as NAME.',
  });
}

function adviceOnMixed(override: string): Pick<Refusal['details'], 'advice' | 'settle'> {
  return {
    advice: `Settle it with --mixed, or with ${override} to read all of it in one encoding.`,
    settle: ['--mixed'],
  };
}

/** For a source that is not all UTF-8. */
export function refuseIfPartlyUtf8(source: Source, plan: Plan, override: string): void {
  const line = findLine(source, isSurelyUtf8);
  if (line === undefined) return;
  refuseIfTorn(source);
  const lines = legacyLinesOf(source);
  const encoding = plan.from ?? detectIn(lines, plan).encoding;
  const others = encoding === null ? [] : previewsOf(lines, [{ encoding }], plan);
  throw new Refusal('some of its lines are UTF-8, and some are not', {
    status: 'unsure',
    previews: [utf8Preview(line, /[^\0-\x7f]/), ...others.map(({ encoding, text }) => ({ encoding, text }))],
    ...adviceOnMixed(override),
  });
}

export function partlyWide(source: Source, plan: Plan, order: ByteOrder, override: string): Refusal {
  const narrow = partOf(source, order, 'narrow');
  const firstLineOf = (part: Source, encoding: string): Preview[] =>
    previewsOf(part, [{ encoding }], plan, /\S/).map(({ text }) => ({ encoding, text }));
  return new Refusal('a part of it is UTF-16, and a part is eight-bit text', {
    status: 'unsure',
    previews: [
      ...firstLineOf(partOf(source, order, 'wide'), order),
      ...firstLineOf(narrow, detectIn(narrow, plan).encoding ?? 'ascii'),
    ],
    ...adviceOnMixed(override),
  });
}
