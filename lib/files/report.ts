import { tmpdir } from 'node:os';
import type { DocumentReport, DocumentStatus } from '../documents/reports/report';
import { Stopped } from '../os/stop';
import { SystemFault } from '../os/system-fault';

export type Status = DocumentStatus | 'renamed' | 'restored' | 'skipped';

/** What became of one input. `--json` prints it as it is. */
export interface FileReport extends Omit<DocumentReport, 'status'> {
  path: string;
  status: Status;
  /** The guess was unsure by itself, and this many sure files nearby settled it. */
  neighbours?: number | undefined;
  /** The path under its new last name. The folders above it are renamed later. */
  newPath?: string;
  backup?: string | undefined;
  /** The run that keeps what was replaced or renamed, as `undoFiles` takes it. It is not enumerable. */
  undo?: string | undefined;
  /** Why that could not be kept. */
  undoFault?: string | undefined;
}

/** Whether a report makes the command exit with 1. */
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
  if (error instanceof SystemFault) return { path, status: 'failed', ...describeFault(error) };
  return { path, status: 'failed', message: (error as Error).message };
}
