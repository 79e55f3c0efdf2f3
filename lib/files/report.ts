import { tmpdir } from 'node:os';
import type { Detection } from '../detect/detection';
import { Stopped } from './stop';
import { SystemFault } from './system-fault';
import { Refusal, type RefusalDetails } from './refusal';

export type Status =
  | 'converted'
  | 'renamed'
  | 'repaired'
  | 'unchanged'
  | 'detected'
  | 'valid'
  | 'binary'
  | 'skipped'
  | 'invalid'
  | 'unsure'
  | 'failed';

/** A garbled line. */
export interface Change {
  line: number;
  /** Of the first character that changes. */
  column: number;
  before: string;
  after: string;
  steps: { was: string; readAs: string }[];
}

/** What became of one input. `--json` prints it as it is. */
export interface FileReport extends Partial<Detection>, Partial<Omit<RefusalDetails, 'status' | 'encoding'>> {
  path: string;
  status: Status;
  /** Only a part was in `encoding`, and the rest in `mixedWith`. */
  mixed?: boolean;
  mixedWith?: string[];
  /** The guess was unsure by itself, and this many sure files nearby settled it. */
  neighbours?: number;
  /** The path under its new last name. The folders above it are renamed later. */
  newPath?: string;
  /** How many lines were garbled, and in a dry run which. */
  repaired?: number;
  changes?: Change[];
  /** Why it was skipped, or what went wrong. */
  message?: string;
  notes?: string[];
  backup?: string;
}

export function isTrouble({ status }: FileReport): boolean {
  return status === 'invalid' || status === 'unsure' || status === 'failed';
}

const ADVICE: Record<string, string | undefined> = {
  ENOSPC: 'Free some space, and run the command again.',
  EDQUOT: 'Free some space, and run the command again.',
  ECHANGED: 'Stop that program, and run the command again.',
};

function describeFault({ action, code, message }: SystemFault): Pick<FileReport, 'message' | 'advice'> {
  if (action === 'open' || action === 'read') return { message: `cannot read it: ${message}` };
  if (action === 'rename') return { message: `cannot rename it: ${message}` };
  if (action === 'spool') {
    return {
      message: `cannot keep a copy in ${tmpdir()}: ${message}`,
      advice: 'Set TMPDIR to another folder, or name a file.',
    };
  }
  const isDenied = code === 'EACCES' || code === 'EROFS' || code === 'EPERM';
  const advice = isDenied ? 'The output and its folder have to be writable; or write somewhere else.' : ADVICE[code];
  return { message: `cannot write its output: ${message}`, advice };
}

export function failureOf(path: string, error: unknown): FileReport {
  if (error instanceof Stopped) throw error;
  if (error instanceof Refusal) return { path, ...error.details, message: error.message };
  if (error instanceof SystemFault) return { path, status: 'failed', ...describeFault(error) };
  return { path, status: 'failed', message: (error as Error).message };
}

/** The report as `--json` prints it: without the fields that say nothing. */
export function tidied(report: FileReport): FileReport {
  const row: Record<string, unknown> = {};
  for (const field in report) {
    const value = report[field as keyof FileReport];
    if (value !== undefined && (field !== 'notes' || report.notes?.length)) row[field] = value;
  }
  return row as unknown as FileReport;
}
