// What is said of one input.
import type { ConversionFault } from '../../codec/conversion-error';
import type { Detection } from '../../detect/detection';
import type { RepairStep } from '../../repair/findings';

export type DocumentStatus =
  'converted' | 'repaired' | 'unchanged' | 'detected' | 'valid' | 'binary' | 'invalid' | 'unsure' | 'failed';

export interface Place {
  /** From 1. */
  line: number;
  /** In characters, from 1. */
  column: number;
  /** In bytes, from 0. */
  offset: number;
}

/** A telling line of the input, as one likely encoding would read it. */
export interface Preview {
  encoding: string;
  confidence?: number | undefined;
  text: string;
  /** The number of that line, where the encodings differ on it. */
  line?: number;
  /** Later lines on which they differ in another way. */
  more?: { line: number; text: string }[];
}

/** A garbled line. */
export interface Change {
  line: number;
  /** Of the first character that changes. */
  column: number;
  before: string;
  after: string;
  steps: RepairStep[];
  confidence: number;
}

/** A line that names a charset. */
export interface Mention {
  line: number;
  text: string;
}

/** A row of `--json`, without its path. */
export interface DocumentReport extends Partial<Detection>, Partial<Place> {
  status: DocumentStatus;
  /** Only a part was in `encoding`, and the rest in `mixedWith`. */
  mixed?: boolean;
  mixedWith?: string[];
  /** How many lines were garbled, and in a dry run which. */
  repaired?: number;
  changes?: Change[] | undefined;
  /** The lines that may be garbled, and were left because the repair was not sure enough. */
  doubtful?: Change[] | undefined;
  /** Why it was left alone, or what went wrong. */
  message?: string | undefined;
  /** What to try. */
  advice?: string | undefined;
  previews?: Preview[];
  /** The flags that would take the best guess, if that is likely to be right. */
  settle?: string[] | undefined;
  notes?: string[] | undefined;
  /** The lines that still name the old charset. */
  mentions?: Mention[] | undefined;
}

/** The reason that an input is not converted. */
export interface Refusal extends DocumentReport {
  status: 'binary' | 'unsure' | 'failed';
  /** For a caller that throws: the bytes or the character at fault. It is no part of a report. */
  fault?: ConversionFault;
}

export function isRefusal(answer: object): answer is Refusal {
  return 'status' in answer && ['binary', 'unsure', 'failed'].includes(answer.status as string);
}

/** The report as `--json` prints it: without the fields that say nothing. */
export function tidied<Row extends object>(report: Row): Row {
  const row: Partial<Row> = {};
  for (const field in report) {
    const value = report[field];
    const isEmptyList = (field === 'notes' || field === 'mentions') && (value as unknown[] | undefined)?.length === 0;
    if (value !== undefined && field !== 'fault' && !isEmptyList) row[field] = value;
  }
  return row as Row;
}
