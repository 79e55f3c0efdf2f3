// `parseCopybook`.
import { toOptions, toText } from '../../base/arguments';
import { invalidValue, printable } from '../../base/errors';
import { toChoice, type Layout } from '../layout';
import { recordsOf, type Item } from './entries';
import { isCopybookError, type CopybookError } from './error';
import { layoutOf } from './listing';
import type { StorageOptions } from './storage';
import { wordsOf, type SourceFormat } from './words';

export interface CopybookOptions extends StorageOptions {
  /** The name of the level 01 to use, where the copybook has others that are no part of the file. */
  record?: string | undefined;
  /** The default is the first of `'free'`, `'variable'` and `'fixed'` in which the whole copybook is valid. */
  format?: SourceFormat | undefined;
}

/** Each drops more of a line than the one before. A margin is only dropped if it is not valid code. */
const FORMATS = ['free', 'variable', 'fixed'] as const;

function recordsInAnyFormat(lines: string[], formats: readonly SourceFormat[]): Item[] {
  const failures: { error: CopybookError; progress: number }[] = [];
  for (const format of formats) {
    const words = wordsOf(lines, format);
    let progress = 0;
    try {
      return recordsOf({ next: () => (progress++, words.next()) });
    } catch (error) {
      if (!isCopybookError(error)) throw error;
      failures.push({ error, progress });
    }
  }
  // The format that got furthest is the likely one. Within a line, that is the one which took more words.
  throw failures.sort((one, other) => other.error.line - one.error.line || other.progress - one.progress)[0].error;
}

/** The layout that a COBOL data description gives. What it does not support is an error with the `line`. */
export function parseCopybook(source: string, options?: CopybookOptions | null): Layout {
  const given = toOptions(options);
  const format = toChoice(given.format, 'format', FORMATS);
  const binarySize = toChoice(given.binarySize, 'binarySize', ['2-4-8', '1-2-4-8', '1--8']);
  const nsymbol = toChoice(given.nsymbol, 'nsymbol', ['national', 'dbcs']);
  // Editors add a byte order mark, and DOS a Ctrl-Z.
  const lines = toText(source, 'source')
    .replace(/^\ufeff/, '')
    .replaceAll('\x1a', ' ')
    .split(/\r\n|[\r\n\x85]/);
  const records = recordsInAnyFormat(lines, format ? [format] : FORMATS);
  if (given.record === undefined) return layoutOf(records, { binarySize, nsymbol });
  const wanted = toText(given.record, 'record').toUpperCase();
  const record = records.find(({ name }) => name?.toUpperCase() === wanted);
  if (record) return layoutOf([record], { binarySize, nsymbol });
  const names = records.flatMap(({ name }) => name ?? []).join(', ');
  throw invalidValue('record', `the name of a level 01 in the copybook (${printable(names, 200)})`, given.record);
}
