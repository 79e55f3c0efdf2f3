// The options of 'ucodec/files': the command's flags, in camel case. docs/cli.md says what each does.
import type { Dialect } from '../charsets/names';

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

export interface NamingOptions {
  dialect?: Dialect | undefined;
  /** For EBCDIC: 0x15 is the line feed, as on z/OS UNIX. */
  swapLfNl?: boolean | undefined;
}

export interface GuessOptions {
  /** Guesses only among these encodings. */
  candidates?: string | readonly string[] | undefined;
  /** The language of the text, as a tag such as `'pl'`. */
  language?: string | undefined;
}

export interface JudgeOptions extends NamingOptions, GuessOptions {
  /** The input's encoding. Without it, that is detected. */
  from?: string | undefined;
  /** Refuses a guess below this; 0.9 by default. */
  minConfidence?: number | undefined;
}

export interface ReadOptions extends JudgeOptions {
  /** For a file of which a part is UTF-8 or UTF-16, and the rest is not. */
  mixed?: boolean | undefined;
  invalid?: 'throw' | 'replace' | 'skip' | undefined;
  /** `'all'` also drops the BOMs inside files that were joined. */
  stripBom?: boolean | 'all' | undefined;
  eol?: 'lf' | 'crlf' | undefined;
  /** Turns records of this many bytes into lines, or lines into such records if the target is EBCDIC. */
  recordLength?: number | undefined;
}

export interface WriteOptions extends NamingOptions {
  unmappable?: 'throw' | 'replace' | 'skip' | 'html' | 'translit' | undefined;
  eol?: 'lf' | 'crlf' | undefined;
  /** Keeps the time of the last change. */
  keepDate?: boolean | undefined;
}

export interface DestinationOptions {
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

export interface ConvertFilesOptions extends ChooseOptions, ReadOptions, WriteOptions, DestinationOptions, StopOptions {
  /** The output's encoding; UTF-8 by default. */
  to?: string | undefined;
  /** Applies `from` to every file, whatever it looks like. */
  force?: boolean | undefined;
  addBom?: boolean | undefined;
  /** Leaves the name that a file gives for its charset as it is. */
  keepDeclaration?: boolean | undefined;
}

export type RepairFilesOptions = Omit<
  ConvertFilesOptions,
  'to' | 'unmappable' | 'addBom' | 'stripBom' | 'eol' | 'recordLength'
>;

export interface DetectFilesOptions extends ChooseOptions, GuessOptions, StopOptions {}

export interface CheckFilesOptions extends ChooseOptions, NamingOptions, StopOptions {
  /** Also finds text that is valid, but garbled. */
  mojibake?: boolean | undefined;
  /** The encoding to hold files to; UTF-8 by default. */
  from?: string | undefined;
}

export interface RenameFilesOptions extends ChooseOptions, JudgeOptions, StopOptions {
  normalize?: 'nfc' | 'nfd' | undefined;
  dryRun?: boolean | undefined;
}

export interface ReadTextOptions extends ReadOptions, StopOptions {
  /** Another name for `from`. */
  encoding?: string | undefined;
}

export interface WriteTextOptions extends WriteOptions, StopOptions {
  /** UTF-8 by default. */
  encoding?: string | undefined;
  /** By default only plain `utf-16` and `utf-32` get a BOM. */
  bom?: boolean | undefined;
}

export type AnyOptions = ConvertFilesOptions & RenameFilesOptions & CheckFilesOptions;
