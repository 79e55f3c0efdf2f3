// The functions of 'ucodec/files'. docs/files.md is their manual.
import { toOptions } from '../base/arguments';
import { invalidType } from '../base/errors';
import { TEXT_KINDS } from '../documents/options/check';
import type { DocumentText } from '../documents/text';
import { asFile } from '../os/paths';
import { checked, pathOf, pathsOf, planOf } from './check-options';
import type * as Options from './options';
import type { FileReport } from './report';
import { inThread, runTask } from './run';
import { taskOf, type Action } from './task';
import type { UndoableRun } from './undo/store';

export type Paths = Options.Path | readonly Options.Path[];
export type Reports = AsyncGenerator<FileReport, void>;
export type FileText = DocumentText;

async function* reportsOf(action: Action, paths: Paths, options: Options.AnyOptions | null | undefined): Reports {
  yield* runTask(taskOf(action, pathsOf(paths), options), options ?? {});
}

/** Converts files, and those in folders, as `ucodec convert` does. Nothing happens until the reports are read. */
export function convertFiles(paths: Paths, options: Options.ConvertFilesOptions): Reports {
  return reportsOf('convert', paths, options);
}

/** Tells each file's encoding, as `ucodec detect` does. */
export function detectFiles(paths: Paths, options?: Options.DetectFilesOptions | null): Reports {
  return reportsOf('detect', paths, options);
}

/** Finds the first bad byte of each file, as `ucodec check` does. */
export function checkFiles(paths: Paths, options?: Options.CheckFilesOptions | null): Reports {
  return reportsOf('check', paths, options);
}

/** Gives files and folders names in UTF-8, as `ucodec rename` does. */
export function renameFiles(paths: Paths, options?: Options.RenameFilesOptions | null): Reports {
  return reportsOf('rename', paths, options);
}

/** Repairs garbled text in files, as `ucodec repair` does. */
export function repairFiles(paths: Paths, options: Options.RepairFilesOptions): Reports {
  return reportsOf('repair', paths, options);
}

/** Takes back the last run that kept its originals, or the one that is named, as `ucodec undo` does. */
export async function* undoFiles(run?: string | null, options?: Options.UndoFilesOptions | null): Reports {
  if (typeof (run ?? '') !== 'string') throw invalidType('run', 'a string', run);
  yield* reportsOf('undo', typeof run === 'string' ? [run] : [], options);
}

/** The runs that can be taken back, the latest first. */
export function listUndoableRuns(): Promise<UndoableRun[]> {
  return inThread(undefined, (call) => call('listRuns'));
}

/** How many files are below the paths, as for a progress bar. */
export async function countFiles(
  paths: Paths,
  options?: (Options.RepositoryOptions & Options.StopOptions) | null,
): Promise<number> {
  const task = taskOf('check', pathsOf(paths), options);
  return inThread(options?.signal, (call) => call('countOf', task));
}

/** Reads a file, whatever its encoding. Rejects where `ucodec convert` would refuse it. */
export async function readText(path: Options.Path, options?: Options.ReadTextOptions | null): Promise<FileText> {
  const { encoding, ...rest } = toOptions(options);
  const plan = planOf(checked('readText', { ...rest, from: encoding ?? rest.from }, TEXT_KINDS));
  const file = asFile(pathOf(path));
  return inThread(rest.signal, (call) => call('readWhole', file, plan));
}

/** Gives a file this text, at once or not at all. As its options it also takes what `readText` gave. */
export async function writeText(
  path: Options.Path,
  text: string,
  options?: Options.WriteTextOptions | null,
): Promise<void> {
  if (typeof text !== 'string') throw invalidType('text', 'a string', text);
  const { encoding, bom, ...rest } = toOptions(options);
  if (bom !== undefined && typeof bom !== 'boolean') throw invalidType('options.bom', 'a boolean', bom);
  const asFlags = { ...(encoding !== undefined && { to: encoding }), addBom: bom, stripBom: bom === false };
  const plan = planOf(
    checked('writeText', { ...rest, ...asFlags, text: undefined, confidence: undefined }, TEXT_KINDS),
  );
  const file = asFile(pathOf(path));
  return inThread(rest.signal, (call) => call('writeWhole', file, text, plan));
}
