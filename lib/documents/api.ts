// The functions of 'ucodec/documents'. docs/files.md is their manual.
import { toBytes, toOptions, type Bytes } from '../base/arguments';
import { concat, copyOf } from '../base/bytes';
import { printable } from '../base/errors';
import { checkOptions } from '../base/option-kinds';
import { convertSource, inspect, mentionsOf, sourcesOf } from './convert';
import { sourceOf } from './input/source';
import { CONTENT_KINDS, CONTENT_OPTIONS, settingsOf, TEXT_KINDS } from './options/check';
import type { ContentOptions, ConvertDocumentOptions, DecodeDocumentOptions } from './options/options';
import { errorOf } from './reports/refusal-error';
import { isRefusal, tidied, type DocumentReport } from './reports/report';
import { readSource, type DocumentText } from './text';

export interface ConvertedDocument {
  report: DocumentReport;
  /** There if the status is `converted` or `unchanged`. In the second case they are the input, not a copy. */
  bytes?: Uint8Array;
}

/** Treats some bytes as `ucodec convert --in-place` would treat a file that holds them. A refusal does not throw. */
export function convertDocument(input: Bytes, options?: ConvertDocumentOptions | null): ConvertedDocument {
  const bytes = toBytes(input, 'bytes');
  const checked = checkOptions(options, [...CONTENT_OPTIONS.convert, 'fileName'], CONTENT_KINDS);
  const [source, settings] = [sourceOf(bytes, checked.fileName), settingsOf(checked)];
  const parts: Uint8Array[] = [];
  const sink = { write: (part: Uint8Array): void => void parts.push(copyOf(part)) };
  const { namings = [], ...outcome } = convertSource(source, settings, inspect(source, settings, 'replace'), sink);
  const mentions = mentionsOf(namings, sourcesOf(outcome, settings), settings);
  const report = tidied({ ...outcome, mentions });
  return isRefusal(report) ? { report } : { report, bytes: report.status === 'unchanged' ? bytes : concat(parts) };
}

/** Reads some bytes as text, whatever their encoding. Throws where `ucodec convert` would refuse them. */
export function decodeDocument(input: Bytes, options?: DecodeDocumentOptions | null): DocumentText {
  const bytes = toBytes(input, 'bytes');
  const { encoding, ...rest } = toOptions(options);
  const known = [...CONTENT_OPTIONS.read, 'fileName'];
  const { fileName, ...checked } = checkOptions({ ...rest, from: encoding ?? rest.from }, known, {
    ...CONTENT_KINDS,
    ...TEXT_KINDS,
  });
  const result = readSource(sourceOf(bytes, fileName), settingsOf(checked as ContentOptions));
  if (isRefusal(result)) throw errorOf(result, fileName ? printable(fileName, Infinity) : 'Cannot read the document');
  return result;
}
