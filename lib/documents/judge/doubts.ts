// The refusals of the rules, in words.
import { detectFrom, type SampleLine } from '../../detect/evidence';
import type { LegacyMixture, Utf8Mixture } from '../../detect/mixture';
import type { Format } from '../formats';
import type { Settings } from '../options/settings';
import type { Refusal } from '../reports/report';
import type { Sample } from '../survey/sample';
import type { TwoWidths } from '../survey/two-widths';
import type { Facts } from './facts';
import { linePreview, previewsOf, type Candidate } from './preview';

const MOST_PREVIEWS = 4;
const MOST_LINE_NUMBERS = 5;
/** On the tuning files a best guess was right 9 times in 10 from here up, and 3 times in 4 just below. */
const WORTH_SUGGESTING = 0.8;

/** `extra` are the flags that the best guess needs beside -f. */
export function unsure(
  sample: Sample,
  settings: Settings,
  guesses: Candidate[],
  advice?: string,
  extra: string[] = [],
): Refusal {
  const likely = guesses.filter(({ confidence = 0 }, at) => at < 2 || confidence >= 0.01).slice(0, MOST_PREVIEWS);
  const { encoding, confidence = 0 } = likely.at(0) ?? {};
  const flags = encoding && [
    '-f',
    encoding,
    ...(encoding === 'utf-8' && !sample.evidence.isUtf8 ? ['--invalid', 'replace'] : extra),
  ];
  const settle = flags && confidence >= WORTH_SUGGESTING ? flags : undefined;
  const example = settle ? ` (such as ${settle.join(' ')})` : '';
  return {
    status: 'unsure',
    message: 'unsure of its encoding',
    previews: encoding ? previewsOf(sample, likely, settings) : [],
    advice: advice ?? `Settle it with -f NAME${example}, or narrow the guess with --candidates or --language.`,
    settle,
  };
}

/** The flags that read all of an input in one encoding. */
function overrideFor({ settings, purpose }: Facts, name = 'NAME'): string {
  return settings.from ? '--force' : purpose === 'replace' ? `-f ${name} --force` : `-f ${name}`;
}

/** `guess` is the encoding that it would be read in, if it reads as text. */
export function notPlainText(facts: Facts, { title, knownBy, reason }: Format, guess?: string): Refusal {
  if (knownBy === 'header') return { status: 'binary', message: `it seems to be ${title}` };
  if (knownBy === 'signature') return { status: 'binary', message: `it seems to be ${title}, which is binary` };
  const message = `it seems to be ${title}: ${reason}`;
  if (!guess) return { status: 'binary', message };
  const override = overrideFor(facts, guess);
  if (knownBy === 'extension')
    return { status: 'binary', message, advice: `If it is text, convert it with ${override}.` };
  const advice = `Convert it with a program that knows the format. To convert it as plain text, and so break it, use ${override}.`;
  return { status: 'failed', message, advice };
}

export function binaryInside(facts: Facts, offset: number): Refusal {
  const advice = `If it is text all the same, convert it with ${overrideFor(facts)}.`;
  return { status: 'binary', message: `it starts as text, but has binary data at byte offset ${offset}`, advice };
}

export function tornLine({ settings }: Facts, { number, bytes }: SampleLine): Refusal {
  return {
    status: 'unsure',
    message: 'one line is partly UTF-8, and partly not',
    previews: [{ ...linePreview(bytes, 'utf-8', settings, /\ufffd/), line: number }],
    advice: 'Settle it with -f utf-8 --invalid replace, or with --mixed -f NAME --force to read that line as NAME.',
  };
}

function adviceOnMixed(facts: Facts): Pick<Refusal, 'advice' | 'settle'> {
  return {
    advice: `Settle it with --mixed, or with ${overrideFor(facts)} to read all of it in one encoding.`,
    settle: ['--mixed'],
  };
}

export function partlyUtf8(facts: Facts, mixture: Utf8Mixture): Refusal {
  const { settings, hints } = facts;
  if (mixture.tornLine) return tornLine(facts, mixture.tornLine);
  const other = settings.from ?? detectFrom(mixture.others, hints).encoding;
  return {
    status: 'unsure',
    message: 'some of its lines are UTF-8, and some are not',
    previews: [
      linePreview(mixture.utf8Line.bytes, 'utf-8', settings),
      ...(other === null ? [] : [linePreview(mixture.otherLine.bytes, other, settings)]),
    ],
    notes: [`Line ${mixture.utf8Line.number} is UTF-8, and line ${mixture.otherLine.number} is not.`],
    ...adviceOnMixed(facts),
  };
}

export function inTwoCharsets(facts: Facts, { parts }: LegacyMixture): Refusal {
  const [main, lesser] = parts;
  const numbers = [...new Set(lesser.lines.map(({ number }) => number))];
  const listed =
    numbers.slice(0, MOST_LINE_NUMBERS).join(', ') + (numbers.length > MOST_LINE_NUMBERS ? ' and more' : '');
  const subject = numbers.length > 1 ? `lines ${listed} are` : `line ${listed} is`;
  return {
    status: 'unsure',
    message: `most of it is ${main.encoding}, but ${subject} ${lesser.encoding}`,
    previews: parts.map(({ encoding, lines }) => linePreview(lines[0].bytes, encoding, facts.settings)),
    advice: `Convert those lines by themselves, or use ${overrideFor(facts, main.encoding)} to read all of it in one encoding.`,
  };
}

export function partlyWide(facts: Facts, { order, wideHead, narrow }: TwoWidths): Refusal {
  const { settings, hints } = facts;
  return {
    status: 'unsure',
    message: 'a part of it is UTF-16, and a part is eight-bit text',
    previews: [
      linePreview(wideHead, order, settings, /\S/),
      linePreview(narrow.head, detectFrom(narrow.evidence, hints).encoding ?? 'ascii', settings, /\S/),
    ],
    ...adviceOnMixed(facts),
  };
}
