// Edits line ends in the bytes of the output, so that no other byte of a file has to change.
import { latin1Bytes, latin1Text } from '../../base/bytes';
import { hexEscaped } from '../../base/spelling';
import { signsOf } from '../options/line-signs';
import type { Settings } from '../options/settings';

/** So many CRs in a row are no line end, and are not held back. */
const MOST_HELD = 1 << 20;

function patternOf(bytes: string): string {
  return bytes.replace(/[^]/g, hexEscaped);
}

/** A line end is an LF with any CRs before it. A CR by itself is none, as for dos2unix. */
export function* withLineEnds(chunks: Iterable<Uint8Array>, settings: Settings): Generator<Uint8Array, void> {
  const { cr, lf } = signsOf(settings);
  const wanted = settings.eol === 'crlf' ? cr + lf : lf;
  // CRs match without an LF too, so that a long row of them is searched once.
  const signs = new RegExp(`(?:${patternOf(cr)})+(?:${patternOf(lf)})?|${patternOf(lf)}`, 'g');
  const replaced = (found: string, at: number): string => (at % lf.length === 0 && found.endsWith(lf) ? wanted : found);
  let held = '';
  for (const chunk of chunks) {
    const text = held + latin1Text(chunk);
    let end = text.length;
    while (text.length - end < MOST_HELD && text.endsWith(cr, end)) end -= cr.length;
    held = text.slice(end);
    const ready = text.slice(0, end);
    const isPlain = lf.length === 1 && !ready.includes(cr + cr);
    yield latin1Bytes(isPlain ? ready.replaceAll(cr + lf, lf).replaceAll(lf, wanted) : ready.replace(signs, replaced));
  }
  yield latin1Bytes(held);
}
