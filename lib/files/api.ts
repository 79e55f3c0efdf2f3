// The functions of 'ucodec/files'. docs/files.md is their manual.
import { toOptions } from '../base/arguments';
import { invalidType } from '../base/errors';
import { checkOptions, OPTIONS_OF, pathOf, planOf } from './check-options';
import type { FileText } from './jobs/whole-text';
import type * as Options from './options';
import { asFile } from './paths';
import type { FileReport } from './report';
import { inThread, runTask } from './run';
import { taskOf, type Action } from './task';

export type Paths = Options.Path | readonly Options.Path[];
export type Reports = AsyncGenerator<FileReport, void>;

async function* reportsOf(action: Action, paths: Paths, options: Options.AnyOptions | null | undefined): Reports {
  const list = Array.isArray(paths)
    ? Array.from(paths, (path, at) => pathOf(path, `paths[${at}]`))
    : [pathOf(paths, 'paths')];
  yield* runTask(taskOf(action, list, options), { signal: options?.signal, blocksFor: 'nothing' });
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

/** Reads a file, whatever its encoding. Rejects where `ucodec convert` would refuse it. */
export async function readText(path: Options.Path, options?: Options.ReadTextOptions | null): Promise<FileText> {
  const { encoding, ...rest } = toOptions(options);
  const plan = planOf(checkOptions({ ...rest, from: encoding ?? rest.from }, OPTIONS_OF.readText));
  const file = asFile(pathOf(path));
  return inThread(rest.signal, (call) => call('readWhole', file, plan));
}

/** Gives a file this text, at once or not at all. */
export async function writeText(
  path: Options.Path,
  text: string,
  options?: Options.WriteTextOptions | null,
): Promise<void> {
  if (typeof text !== 'string') throw invalidType('text', 'a string', text);
  const { encoding, bom, ...rest } = toOptions(options);
  if (bom !== undefined && typeof bom !== 'boolean') throw invalidType('options.bom', 'a boolean', bom);
  const plan = planOf(
    checkOptions(
      { ...rest, ...(encoding !== undefined && { to: encoding }), addBom: bom, stripBom: bom === false },
      OPTIONS_OF.writeText,
    ),
  );
  const file = asFile(pathOf(path));
  return inThread(rest.signal, (call) => call('writeWhole', file, text, plan));
}
