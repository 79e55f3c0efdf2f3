// Text has to be shown to be text: what a file seems to be, if converting it would break it.
import { latin1Text } from '../../base/bytes';
import { BINARY_EXTENSIONS } from './generated/lists';
import { headerOf } from './header';
import { ROWS, type FileStart } from './rows';
import { signatureOf } from './signatures';

export interface Format {
  /** Completes "It seems to be", as `a tar archive` does. */
  title: string;
  /** With `signature` and `header` the file is binary. With `lengths` and `extension` it reads as text. */
  knownBy: 'signature' | 'extension' | 'header' | 'lengths';
  /** A clause in lower case, which says why the file is left alone. */
  reason: string;
}

const LONGEST_START = 320;

let anyStart: RegExp | undefined;
let extensions: Set<string> | undefined;

function bySignature(title: string): Format {
  return { title, knownBy: 'signature', reason: 'it starts with the signature of that format' };
}

function byRow(file: FileStart): Format | undefined {
  anyStart ??= new RegExp(`^(?:${ROWS.map(({ start }) => start.source).join('|')})`);
  const first = latin1Text(file.head.subarray(0, LONGEST_START));
  if (!anyStart.test(first)) return undefined;
  const row = ROWS.find(({ start, confirm }) => {
    return start.exec(first)?.index === 0 && (!confirm || confirm(latin1Text(file.head), file));
  });
  if (!row) return undefined;
  return row.counts ? { title: row.title, knownBy: 'lengths', reason: row.counts } : bySignature(row.title);
}

function binaryExtensionOf(fileName = ''): string | undefined {
  const dot = fileName.lastIndexOf('.');
  const extension = fileName.slice(dot + 1).toLowerCase();
  extensions ??= new Set(BINARY_EXTENSIONS.trim().split(/\s/));
  return dot >= 0 && extensions.has(extension) ? extension : undefined;
}

function byHeaderAndName({ head, fileName }: FileStart): Format | undefined {
  const header = headerOf(head);
  const name = signatureOf(head, header);
  if (name) return bySignature(`a file in the ${name} format`);
  const extension = binaryExtensionOf(fileName);
  const title = extension ? `a .${extension} file` : 'binary data';
  if (header === 'binary' || (header === 'odd' && extension)) {
    return { title, knownBy: 'header', reason: 'it starts with bytes that are not text' };
  }
  return extension ? { title, knownBy: 'extension', reason: 'its extension is that of a binary format' } : undefined;
}

/** Undefined for a file that may be plain text, in any charset. */
export function formatOf(file: FileStart): Format | undefined {
  return file.head.length === 0 ? undefined : (byRow(file) ?? byHeaderAndName(file));
}
