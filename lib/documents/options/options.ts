// The options about content: the command's flags, in camel case. docs/cli.md says what each does.
import type { Dialect } from '../../charsets/names';

export interface NamingOptions {
  dialect?: Dialect | undefined;
  /** For EBCDIC: 0x15 is the line feed, as on z/OS UNIX. */
  swapLfNl?: boolean | undefined;
}

export interface GuessOptions {
  /** Guesses only among these encodings. */
  candidates?: string | readonly string[] | undefined;
  /** The language of the text, as a tag such as `'pl'`. It also chooses the rules of `'translit'`. */
  language?: string | undefined;
}

export interface JudgeOptions extends NamingOptions, GuessOptions {
  /** The input's encoding. Without it, that is detected. */
  from?: string | undefined;
  /** Refuses a guess below this; 0.9 by default. */
  minConfidence?: number | undefined;
}

export interface ReadOptions extends JudgeOptions {
  /** For an input of which a part is UTF-8 or UTF-16, and the rest is not. */
  mixed?: boolean | undefined;
  invalid?: 'throw' | 'replace' | 'skip' | undefined;
  /** `'all'` also drops the BOMs inside files that were joined. */
  stripBom?: boolean | 'all' | undefined;
  eol?: 'lf' | 'crlf' | undefined;
  /** Turns records of this many bytes into lines, or lines into such records if the target is EBCDIC. */
  recordLength?: number | undefined;
  /** Does the same for records that follow a length word, alone (`'rdw'`) or in blocks (`'bdw'`). */
  framing?: 'fixed' | 'lines' | 'rdw' | 'bdw' | undefined;
}

export interface WriteOptions extends NamingOptions {
  unmappable?: 'throw' | 'replace' | 'skip' | 'html' | 'translit' | undefined;
  eol?: 'lf' | 'crlf' | undefined;
  /** Chooses the rules of `'translit'`. */
  language?: string | undefined;
}

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** The output's encoding; UTF-8 by default. */
  to?: string | undefined;
  /** Applies `from` whatever the input looks like. */
  force?: boolean | undefined;
  addBom?: boolean | undefined;
  /** Leaves the name that the input gives for its charset as it is. */
  keepDeclaration?: boolean | undefined;
}

export interface MojibakeOptions {
  /** The encodings that the garbled text may have been in. */
  was?: string | readonly string[] | undefined;
  /** The encodings that it may have been read as. */
  readAs?: string | readonly string[] | undefined;
  /** `'replace'` turns what is left of a character that lost a byte into one U+FFFD. */
  lostBytes?: 'keep' | 'replace' | undefined;
}

export interface CheckOptions extends NamingOptions {
  /** The encoding to hold the input to; UTF-8 by default. */
  from?: string | undefined;
  /** Also finds text that is valid, but garbled. */
  mojibake?: boolean | undefined;
  /** Also finds an input that declares another charset than it is in. */
  declarations?: boolean | undefined;
}

export interface TextOptions extends Omit<ReadOptions, 'invalid'> {
  /** Another name for `from`. */
  encoding?: string | undefined;
  /** `'escape'` keeps each bad byte as a lone surrogate, which `unmappable: 'escape'` writes back. */
  invalid?: ReadOptions['invalid'] | 'escape';
}

export interface FileNameOption {
  /** Its extension helps to tell the format, and it may suggest a language, as `pl.po` does. */
  fileName?: string | undefined;
}

export interface ConvertDocumentOptions extends ConvertOptions, FileNameOption {}

export interface DecodeDocumentOptions extends TextOptions, FileNameOption {}

export type ContentOptions = ConvertOptions & MojibakeOptions & CheckOptions;
