// The options of 'ucodec/files': the command's flags, in camel case. docs/cli.md says what each does.
import type * as Content from '../documents/options/options';

/** A byte that is not UTF-8 may be given in a Buffer, or as a lone surrogate, as reports spell it. */
export type Path = string | URL | Uint8Array;

export interface StopOptions {
  /** Stops the work, with every file whole and no temporary file left. */
  signal?: AbortSignal | undefined;
}

export interface ChooseOptions {
  /** Only files that match one of these patterns. */
  include?: string | readonly string[] | undefined;
  /** No file or folder that matches one of these patterns. */
  exclude?: string | readonly string[] | undefined;
  /** Leaves out what git ignores. */
  gitignore?: boolean | undefined;
}

export interface RepositoryOptions extends ChooseOptions {
  /** `gitignore`, and each file's charset as `.editorconfig` and `.gitattributes` give it. */
  repository?: boolean | undefined;
}

export interface ThreadOptions extends StopOptions {
  /** The most threads to work in. By default that depends on the cores and on the container's CPU quota. */
  threads?: number | undefined;
  /** Lets the calling thread list files itself, and do small tasks if there is no `signal`. A command starts sooner so. */
  blocking?: boolean | undefined;
}

export interface UndoOption {
  /** Keeps what the call replaces or renames, for `undoFiles`. */
  undo?: boolean | undefined;
}

export interface DestinationOptions extends UndoOption {
  /** Keeps the time of the last change. */
  keepDate?: boolean | undefined;
  /** Replaces each file. */
  inPlace?: boolean | undefined;
  /** Builds a converted copy in this folder. */
  outDir?: Path | undefined;
  /** Writes all inputs to this one file. */
  output?: Path | undefined;
  /** Does all the work and reports it, but writes nothing. */
  dryRun?: boolean | undefined;
  /** With `inPlace`: keeps each original, under this suffix or `.bak`. */
  backup?: boolean | string | undefined;
}

export interface ConvertFilesOptions
  extends Content.ConvertOptions, RepositoryOptions, DestinationOptions, ThreadOptions {}

export interface RepairFilesOptions
  extends
    Omit<ConvertFilesOptions, 'to' | 'unmappable' | 'addBom' | 'stripBom' | 'eol' | 'recordLength' | 'framing'>,
    Content.MojibakeOptions {}

export interface DetectFilesOptions extends Content.GuessOptions, RepositoryOptions, ThreadOptions {}

export interface CheckFilesOptions extends Content.CheckOptions, RepositoryOptions, ThreadOptions {}

export interface RenameFilesOptions extends Content.JudgeOptions, ChooseOptions, UndoOption, ThreadOptions {
  normalize?: 'nfc' | 'nfd' | undefined;
  dryRun?: boolean | undefined;
}

export interface UndoFilesOptions extends StopOptions, Pick<ThreadOptions, 'blocking'> {
  dryRun?: boolean | undefined;
}

export interface ReadTextOptions extends Content.TextOptions, StopOptions {}

export interface WriteTextOptions extends Omit<Content.WriteOptions, 'unmappable'>, StopOptions {
  /** UTF-8 by default. */
  encoding?: string | undefined;
  /** By default only plain `utf-16` and `utf-32` get a BOM. */
  bom?: boolean | undefined;
  unmappable?: Content.WriteOptions['unmappable'] | 'escape';
  /** Keeps the time of the last change. */
  keepDate?: boolean | undefined;
}

export type AnyOptions = ConvertFilesOptions & RepairFilesOptions & RenameFilesOptions & CheckFilesOptions;
