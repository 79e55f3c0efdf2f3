// Tells UTF-8 from legacy text that is valid UTF-8 by chance, and finds inputs whose lines are in two charsets.
import { binding } from '../backend/binding';
import { succeeded } from '../backend/report';
import { concat } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { evidenceOf, inputOf, type Evidence, type SampleLine } from './evidence';
import { narrowingOf, type DetectOptions } from './options';
import { charsetNumber, readLineGroups, writeHints } from './wire';

/** Some lines are really UTF-8, and some are not. */
export interface Utf8Mixture {
  kind: 'utf-8';
  /** If the only real UTF-8 is in a part of a line, this is `tornLine`. */
  utf8Line: SampleLine;
  otherLine: SampleLine;
  /** A line that is itself partly UTF-8, so that either charset would spoil a part of it. */
  tornLine?: SampleLine;
  /** The evidence of the sampled lines that are not UTF-8. */
  others: Evidence;
}

/** The lines are in two legacy charsets. The one that `detect` names comes first. */
export interface LegacyMixture {
  kind: 'legacy';
  parts: { encoding: string; lines: SampleLine[] }[];
}

export type Mixture = Utf8Mixture | LegacyMixture;

const LINE_FEED = Uint8Array.of(0x0a);

/** `legacy` is the charset that the user has named, if any. */
export function mixtureIn(evidence: Evidence, options?: DetectOptions | null, legacy?: Charset): Mixture | undefined {
  if (evidence.isUtf8) return undefined;
  const hints = writeHints(narrowingOf(options), evidence.head);
  const groups = readLineGroups(succeeded(binding.findMixture(...inputOf(evidence), hints, charsetNumber(legacy))));
  if (groups.length === 0) return undefined;
  if (groups[0].name !== 'utf-8') {
    return { kind: 'legacy', parts: groups.map(({ name, lines }) => ({ encoding: name, lines })) };
  }
  const [[utf8Line], torn, lines] = groups.map((group) => group.lines);
  const others = { ...evidenceOf(concat(lines.flatMap(({ bytes }) => [bytes, LINE_FEED]))), lines };
  return { kind: 'utf-8', utf8Line, otherLine: lines[0], ...(torn.length > 0 && { tornLine: torn[0] }), others };
}

/**
 * How likely it is that an input which is valid UTF-8 was written as that. `rival` is the charset that the user has
 * named. Without one it is weighed against `options.neighbours`, and with neither the answer is 0.5 at least.
 */
export function likelihoodOfUtf8(evidence: Evidence, options?: DetectOptions | null, rival?: Charset): number {
  if (evidence.isAscii) return 1;
  const hints = writeHints(narrowingOf(options), evidence.head);
  return succeeded(binding.likelihoodOfUtf8(...inputOf(evidence), hints, charsetNumber(rival))) / 1000;
}

/** Whether a line of a mixed input is UTF-8 rather than `legacy`. One that could be either goes with the line before. */
export function isUtf8Line(line: Uint8Array, legacy: Charset, followsUtf8: boolean): boolean {
  return succeeded(binding.isUtf8InMixture(line, charsetNumber(legacy), Number(followsUtf8))) === 1;
}

/** Whether a line is UTF-8, in an input that has been `legacy` text so far, with so many lines valid by chance. */
export function isUtf8AmongLegacy(line: Uint8Array, legacy: Charset, chances: number): boolean {
  return succeeded(binding.isUtf8AmongLegacy(line, charsetNumber(legacy), chances)) === 1;
}
