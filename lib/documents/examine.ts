// What only reads an input: telling its encoding, and checking it.
import type { Charset } from '../charsets/names';
import { writingOf } from '../codec/options';
import { agreesWith } from '../detect/declared-charset';
import { BLOCK_SIZE, peek, sourceOf, streamOf, type Source } from './input/source';
import { Facts, SURE } from './judge/facts';
import { refuseMixture } from './judge/origin';
import { hasHiddenText } from './judge/verdict';
import { keepsAscii, named, namedSource, readerOf, UTF_8, type Encoding, type Settings } from './options/settings';
import { excerpt } from './reports/excerpt';
import { isRefusal, type Change, type DocumentReport } from './reports/report';
import { findGarbled } from './rewrite/conversion';
import { refusalOf } from './rewrite/faults';
import { Locator } from './rewrite/locator';
import { orRefusal } from './rewrite/refused';
import { isAllUtf8 } from './survey/all-utf8';
import { converting, Validation } from './survey/comparison';
import { isBinaryFormat, Surveyor, surveyOf } from './survey/survey';

/** Nothing is changed here, so a file that surely reads as text counts as that, whatever its extension. */
function isBinary(facts: Facts): boolean {
  const { format } = facts.survey;
  if (format?.knownBy === 'signature') return true;
  const [best] = facts.guesses;
  const seemsBinary = !best || isBinaryFormat(format) || (format?.knownBy === 'extension' && best.confidence < SURE);
  return seemsBinary && !hasHiddenText(facts);
}

export function detectSource(source: Source, settings: Settings): DocumentReport {
  const facts = new Facts(surveyOf(source, settings, { converts: false }), settings, 'read');
  if (isBinary(facts))
    return { status: 'binary', encoding: null, confidence: 1, source: 'structure', alternatives: [] };
  const { detection, from } = facts;
  const { evidence } = facts.survey;
  const isEvident = evidence.isAscii || (detection.encoding !== null && detection.confidence >= SURE);
  const mixture = detection.confidence <= 0.5 ? refuseMixture(facts) : undefined;
  if (!from || isEvident) return { status: 'detected', ...detection, message: mixture?.message };
  const encoding = facts.charset(from).name;
  return { status: 'detected', encoding, confidence: SURE, source: 'declaration', alternatives: [] };
}

function describeGarbled({ line, column, before, after, steps }: Change): Partial<DocumentReport> {
  const chain = steps.map(({ was, readAs }) => `${was} read as ${readAs}`).reverse();
  const previews = [
    { encoding: 'as it is', text: excerpt(before, column) },
    { encoding: 'repaired', text: excerpt(after, column) },
  ];
  const message = `garbled text (${chain.join(', then ')})`;
  return { line, column, message, previews, advice: "Repair it with 'ucodec repair'." };
}

/** Plain ASCII is true to any name of a charset that keeps ASCII. */
function describeMisdeclared(facts: Facts, encoding: Encoding): Partial<DocumentReport> | undefined {
  const { declaration, survey } = facts;
  const charset = facts.charset(encoding);
  if (!declaration || agreesWith(declaration, charset, false)) return undefined;
  if (survey.evidence.isAscii && keepsAscii(facts.charset(declaration))) return undefined;
  const message = `it declares ${declaration.spelling}, but is ${charset.name}`;
  return { line: declaration.line, column: 1, message, advice: `Make it declare ${charset.name}.` };
}

/** Any bytes are valid Latin-1, so a file that was converted would pass under its repository's old word. */
function describeStaleRepository(
  { settings, detection, survey }: Facts,
  { isUnicode, name }: Charset,
): DocumentReport | undefined {
  const isUtf8 = survey.evidence.isUtf8 && detection.encoding === 'utf-8' && detection.confidence >= SURE;
  if (!settings.expected || isUnicode || !isUtf8) return undefined;
  const message = `it is utf-8, but its repository gives it ${name}`;
  return { status: 'invalid', encoding: name, message, advice: 'Update .editorconfig or .gitattributes.' };
}

/** The source has to be rereadable, since it is read again up to a fault, to count its lines. */
export function checkSource(source: Source, given: Settings): DocumentReport {
  // A file's own charset is more specific than the one that all files are held to.
  const settings: Settings = given.expected ? { ...given, from: given.expected, dialect: 'default' } : given;
  const encoding = namedSource(settings) ?? named(UTF_8.name, settings);
  const strict = readerOf(encoding, settings, 'throw');
  // A file that is valid UTF-8 passes whatever it is, so its start is enough to tell whether it counts as text.
  const asksOnlyUtf8 = strict.charset.isUtf8 && !settings.checksMojibake && !settings.checksDeclaration;
  const isValidAndLong = asksOnlyUtf8 && (source.size ?? 0) > BLOCK_SIZE && isAllUtf8(source.chunks());
  const surveyed = isValidAndLong ? sourceOf(peek(source, 1).head, source.fileName) : source;
  const surveyor = new Surveyor(surveyed, settings, { converts: false });
  const validation = new Validation(converting(strict, writingOf('utf-8', undefined)));
  // The survey itself tells whether it is UTF-8.
  const isSurveyed = strict.charset.isUtf8;
  function* blocks(): Generator<Uint8Array, void> {
    for (const block of surveyor.blocks()) {
      if (!isSurveyed) validation.write(block);
      yield block;
    }
  }
  const search =
    settings.checksMojibake && orRefusal(() => findGarbled(streamOf(blocks()), { origin: { encoding }, settings }));
  for (const rest = blocks(); !rest.next().done;);
  const facts = new Facts(surveyor.end(), settings, 'read');
  if (isBinary(facts)) return { status: 'binary' };
  const stale = describeStaleRepository(facts, strict.charset);
  if (stale) return stale;

  if (isSurveyed && !isValidAndLong && !facts.survey.evidence.isUtf8) {
    for (const block of source.chunks()) if ((validation.write(block), validation.fault)) break;
  }
  validation.end();
  const report: DocumentReport = { status: 'invalid', encoding: strict.charset.name };
  const { fault } = validation;
  if (fault) {
    const location = new Locator(readerOf(encoding, settings, 'replace')).locate(fault.offset, source.chunks());
    return { ...report, ...location.place, message: refusalOf(fault, location).message };
  }
  const garbled = search && !isRefusal(search) ? search.first : undefined;
  const finding = garbled
    ? describeGarbled(garbled)
    : settings.checksDeclaration && describeMisdeclared(facts, encoding);
  return finding ? { ...report, ...finding } : { ...report, status: 'valid' };
}
