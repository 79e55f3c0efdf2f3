// Tells UTF-8 from legacy text that is valid UTF-8 by chance, and finds inputs whose lines are in two charsets.
import { concat } from '../base/bytes';
import type { Charset } from '../charsets/names';
import { decodeWhole } from '../codec/whole';
import { evidenceOf, isValidUtf8, sampleLinesOf, type Evidence, type SampleLine } from './evidence';
import type { DetectOptions } from './options';
import { evidenceOfUtf8, TELLING } from './utf8-evidence';

/** Some lines are really UTF-8, and some are not. */
export interface Utf8Mixture {
  kind: 'utf-8';
  utf8Line: SampleLine;
  otherLine: SampleLine;
  /** A line that is itself partly UTF-8, so that either charset would spoil a part of it. */
  tornLine?: SampleLine;
  /** The evidence of the lines that are not UTF-8. */
  others: Evidence;
}

/** The lines are in two legacy charsets. The larger part comes first. */
export interface LegacyMixture {
  kind: 'legacy';
  parts: { encoding: string; lines: SampleLine[] }[];
}

export type Mixture = Utf8Mixture | LegacyMixture;

const isTelling = (bytes: Uint8Array): boolean => evidenceOfUtf8(decodeWhole(bytes, 'utf-8')) >= TELLING;

/** `legacy` is the charset that the user has named, if any. */
export function mixtureIn(evidence: Evidence, _options?: DetectOptions | null, legacy?: Charset): Mixture | undefined {
  if (evidence.isUtf8) return undefined;
  const lines = sampleLinesOf(evidence);
  const utf8Line = lines.find(({ bytes }) => isValidUtf8(bytes) && (isTelling(bytes) || legacy?.hasLeads === false));
  if (!utf8Line) return undefined;
  const others = lines.filter(({ bytes }) => !isValidUtf8(bytes));
  const joined = concat(others.flatMap(({ bytes }) => [bytes, Uint8Array.of(0x0a)]));
  return { kind: 'utf-8', utf8Line, otherLine: others[0], others: evidenceOf(joined) };
}

/** How likely it is that an input which is valid UTF-8 was written as that. `rival` is the charset that the user named. */
export function likelihoodOfUtf8(evidence: Evidence, _options?: DetectOptions | null, rival?: Charset): number {
  return rival?.hasLeads && !evidence.isAscii && !isTelling(evidence.head) ? 0.5 : 1;
}

/** Whether a line of a mixed input is UTF-8 rather than `legacy`. One that could be either goes with the line before. */
export function isUtf8Line(line: Uint8Array, legacy: Charset, followsUtf8: boolean): boolean {
  return isValidUtf8(line) && (followsUtf8 || !legacy.hasLeads || isTelling(line));
}
