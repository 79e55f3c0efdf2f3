// Surveys an input, judges it, and rewrites it. Every entry point that converts goes through here.
import { noteOnReader, BodyScanner } from './formats';
import { peek, streamOf, type Source } from './input/source';
import { startsWithBom, SURE } from './judge/facts';
import { headNeededFor } from './judge/records';
import { describeOrigin, judge, judgeStream, type Rewriting, type Verdict } from './judge/verdict';
import { isMentionOf, MentionFinder, type Mention } from './mentions';
import { charsetOf, detected, namedSource, UTF_8, writerOf, type Purpose, type Settings } from './options/settings';
import { isRefusal, type Change, type DocumentReport, type Refusal } from './reports/report';
import { Conversion, CONVERTED_HERE, findGarbled } from './rewrite/conversion';
import { orRefusal } from './rewrite/refused';
import type { Sink } from './rewrite/sink';
import { Surveyor, type Survey } from './survey/survey';

/** A report that has no `mentions` yet, since which charsets are old may depend on other inputs. */
export interface Outcome extends DocumentReport {
  /** The lines that name any charset. */
  namings?: Mention[] | undefined;
}

export interface Inspection {
  survey: Survey;
  /** Of a repair: what a search found in the survey's pass, on the assumption that the input is in this charset. */
  search?: { charset: number; first: Change | undefined; doubtful: Change[] } | undefined;
}

/** The first pass. What it gives is plain data, and can be judged more than once. */
export function inspect(source: Source, settings: Settings, purpose: Purpose): Inspection {
  const findsMentions = purpose === 'replace' && !settings.repairs;
  const surveyor = new Surveyor(source, settings, { converts: true, findsMentions });
  if (!settings.repairs || purpose !== 'replace') return { survey: surveyor.end() };
  // Nearly all files that are repaired are Unicode, so the search shares this pass. A fault ends it.
  const { head, source: shared } = peek(streamOf(surveyor.blocks()), 1);
  const marked = ['utf-32le', 'utf-16le', 'utf-16be'].map(detected).find((form) => startsWithBom(head, form, settings));
  const encoding = marked ?? namedSource(settings) ?? UTF_8;
  const strict = { ...settings, invalid: 'throw' } as const;
  const found = orRefusal(() => findGarbled(shared, { origin: { encoding }, settings: strict }));
  const search = isRefusal(found) ? undefined : { charset: charsetOf(encoding, settings).index, ...found };
  return { survey: surveyor.end(), search };
}

/** A file without garbled text is left alone, whatever its encoding. */
function unlessGarbled(source: Source, rewriting: Rewriting, { survey, search }: Inspection): Outcome | undefined {
  const { origin, settings } = rewriting;
  const isPlain = !origin.isMixed && !origin.wide;
  const isAscii = survey.evidence.isAscii && origin.encoding.name === 'ascii';
  const isKnown = isPlain && search && (isAscii || search.charset === charsetOf(origin.encoding, settings).index);
  const found = isKnown ? search : orRefusal(() => findGarbled(source, rewriting));
  if (isRefusal(found)) return found;
  if (found.first) return undefined;
  const doubtful = found.doubtful.length > 0 ? found.doubtful : undefined;
  return { status: 'unchanged', ...describeOrigin(origin, settings), doubtful };
}

/** The second pass. A refusal means that what the sink got is of no use. */
function rewrite(source: Source, rewriting: Rewriting, sink: Sink, survey?: Survey): Outcome {
  const { origin, settings } = rewriting;
  const conversion = new Conversion(source, rewriting);
  // The declaration that is edited is no mention any more.
  const finder = survey?.mentions?.length ? new MentionFinder() : undefined;
  const refusal = orRefusal(() => {
    for (const chunk of conversion.chunks(sink.takeOver)) {
      finder?.write(chunk);
      sink.write(chunk);
    }
  });
  if (refusal) return refusal;
  const { notes, repairs, hasBom } = conversion;
  const report: Outcome = { status: 'converted', ...describeOrigin(origin, settings), notes, namings: finder?.end() };
  if (survey?.mentions && !survey.evidence.isAscii && rewriting.edit === 'charset') {
    const note = noteOnReader(survey.fileName, survey.head, { name: writerOf(settings).charset.name, hasBom });
    if (note) notes.push(note);
  }
  if (!settings.repairs) return report;
  const { count, changes, doubtful } = repairs;
  const listed = { repaired: count, changes: settings.listsChanges ? changes : undefined };
  return {
    ...report,
    ...(count > 0 ? { status: 'repaired', ...listed } : { status: 'unchanged' }),
    doubtful: doubtful.length > 0 ? doubtful : undefined,
  };
}

/**
 * Treats an input as a file that is to be replaced. The sink gets output only if the input has to change, and that
 * output is whole only if the status is `converted` or `repaired`.
 */
export function convertSource(source: Source, settings: Settings, inspection: Inspection, sink: Sink): Outcome {
  const { survey } = inspection;
  const verdict = judge(survey, settings, 'replace');
  if (isRefusal(verdict)) return verdict;
  if (verdict.status === 'converted') {
    const sound = settings.repairs ? unlessGarbled(source, verdict, inspection) : undefined;
    return sound ?? rewrite(source, verdict, sink, survey);
  }
  const { origin } = verdict;
  const notes = origin.note === undefined ? [] : [origin.note];
  return { status: 'unchanged', ...describeOrigin(origin, settings), notes, namings: survey.mentions };
}

/** Whether the input has to be read more than once, if it goes to a single output. */
export function needsRereading({ from, isMixed }: Settings): boolean {
  return from === undefined || isMixed;
}

/** The verdict for a single output, or for reading. Under -f it rests on the first bytes, so that a pipe streams. */
export function judgeAlone(given: Source, settings: Settings, purpose: Purpose): { source: Source; verdict: Verdict } {
  if (needsRereading(settings)) {
    return { source: given, verdict: judge(inspect(given, settings, purpose).survey, settings, purpose) };
  }
  const { head, source } = peek(given, headNeededFor(settings));
  return { source, verdict: judgeStream(head, given.size, settings as Settings & { from: string }) };
}

/** A large file can be converted on all cores only if it has no lengths to recount, so that is worth a look. */
function hasSerializedPhp(source: Source): boolean {
  const scanner = new BodyScanner();
  for (const chunk of source.chunks()) scanner.write(chunk);
  return scanner.end().hasSerializedPhp;
}

/** Writes an input to a single output, whether or not it changes. */
export function printSource(given: Source, settings: Settings, sink: Sink): DocumentReport {
  const { source, verdict } = judgeAlone(given, settings, 'print');
  if (isRefusal(verdict)) return verdict;
  if (verdict.status === 'unchanged') {
    for (const chunk of source.chunks()) sink.write(chunk);
    return { status: 'unchanged', ...describeOrigin(verdict.origin, settings) };
  }
  if (sink.takeOver && (source.size ?? 0) > CONVERTED_HERE) verdict.hasSerializedPhp ??= hasSerializedPhp(source);
  return rewrite(source, verdict, sink);
}

/** For a single output that replaces its own input: what is known not to be plain text is refused, also under -f. */
export function refuseFormat(source: Source, settings: Settings): Refusal | undefined {
  if (settings.isForced) return undefined;
  const { survey } = inspect(source, settings, 'print');
  const verdict = survey.format || survey.body?.binaryAt !== undefined ? judge(survey, settings, 'replace') : undefined;
  if (!verdict || !isRefusal(verdict) || verdict.status === 'unsure') return undefined;
  return { advice: 'If it is text, convert it with -f NAME --force.', ...verdict };
}

/** Whether knowing what the files around it are in could change what is said of an input. */
export function isOpenToNeighbours({
  status,
  encoding,
  confidence = 1,
}: Pick<DocumentReport, 'encoding' | 'confidence'> & { status: string }): boolean {
  if (status === 'unsure') return true;
  // A few legacy characters can be valid UTF-8 by chance.
  const isLeftAlone = status === 'detected' || status === 'unchanged';
  return isLeftAlone && confidence < (encoding === 'utf-8' ? 0.99 : status === 'detected' ? SURE : 0);
}

/** The charsets that an input was, or would have been, converted from. */
export function sourcesOf(
  { status, encoding }: { status: string; encoding?: string | null },
  settings: Settings,
): string[] {
  const from = namedSource(settings);
  return [...(from ? [charsetOf(from, settings).name] : []), ...(status === 'converted' && encoding ? [encoding] : [])];
}

/** Of the lines that name any charset, those that name one of `sources`, and not the target. */
export function mentionsOf(
  all: Mention[],
  sources: Iterable<string>,
  settings: Settings,
): NonNullable<DocumentReport['mentions']> {
  const { name: target, isUnicode } = writerOf(settings).charset;
  const old = [...sources];
  const isStale = (mention: Mention): boolean =>
    old.some((source) => isMentionOf(mention, source)) && (isUnicode || !isMentionOf(mention, target));
  return [...new Map(all.filter(isStale).map(({ line, text }) => [line, { line, text }])).values()];
}
