// What a row of the table is made of.
import type { Charset } from '../charsets/names';
import type { Naming, Target } from './naming';

/** What is done to a file: it gets another charset, or keeps its own while its text is repaired or its BOM changes. */
export type Change = 'charset' | 'text' | 'bom';

export interface Conversion {
  change: Change;
  /** The charset that the input is read in, if it is known. */
  from: Charset | undefined;
  target: Target;
  /** Whether the output starts with a BOM. */
  hasBom: boolean;
}

/** A charset's name in a text: it starts at `start`. */
export interface Declaration {
  name: string;
  start: number;
  naming: Naming;
  /** It speaks only for the text from here to the next one, so a file may be in several charsets. */
  isSwitch?: boolean;
  /** What a message calls the file, if more is known than the format's title says. */
  title?: string;
}

/** Why converting would break the file, whatever is edited. It completes "it ...". */
export interface Obstacle {
  obstacle: string;
  /** What the user can do about it, in full sentences. */
  advice?: string;
  /** The changes that it stands in the way of. The default is a change of charset alone. */
  blocks?: Change[];
  /** It does not hold for a file that is all ASCII. */
  sparesAscii?: boolean;
  start: number;
}

export type Finding = Declaration | Obstacle;

/** The text that a reader has not consumed yet. Places count from its start. */
export interface Passage {
  readonly text: string;
  /** The place of the text in the file. */
  readonly offset: number;
  /** The reader cannot wait for more: the file ends here, or too much has piled up. */
  readonly isForced: boolean;
  readonly isLast: boolean;
  report(finding: Finding): void;
}

/** What a reader returns when the rest of the file is no concern of its. */
export const DONE = -1;

/** Reads one file. It returns how much it has consumed, or `DONE`, and gets the rest again with the next text. */
export type Reader = (passage: Passage) => number;

export interface Format {
  /** As a message calls it: "a gettext catalogue". */
  title: string;
  /** A file with one of these extensions is of this format. */
  extensions?: string;
  /** Any other file is, if its first line that is no `comment` matches `opening`. With neither, the reader decides. */
  opening?: RegExp;
  /** Sticky. It matches a run of white space and comments, even if the last is unfinished. */
  comments?: RegExp;
  /**
   * Words, of which one comes before any name. Detection passes over a text that has none, in any case, and stays fast
   * only while they are plain. A format without a clue starts with the name, and is known by its extension alone.
   */
  clue?: RegExp;
  /** An unfinished line is held back from a pipe if it matches. The default is the clue. */
  holds?: RegExp;
  /** Matches the start of a file that is read as UTF-8 only if it has a BOM, given one of the `extensions`. */
  needsBom?: { extensions: string; opening: RegExp };
  /** `extension` is in lower case, and empty if the file has none or no name. Detection gives no `conversion`. */
  open(extension: string, conversion: Conversion | undefined): Reader;
}

export const OUTSIDE_ASCII = /[^\0-\x7f]/;

export function isAmong(extension: string, extensions: string): boolean {
  return extension !== '' && ` ${extensions} `.includes(` ${extension} `);
}

/** Documents that are about other formats as often as not. */
export function isProse(extension: string): boolean {
  return isAmong(extension, 'md markdown mdx rst adoc asciidoc org textile wiki pod texi');
}

/** For a format whose reader stumbles over a BOM. One that only told the byte order of the input broke it already. */
export function refuseBom(conversion: Conversion | undefined, { report }: Passage, obstacle: string): void {
  if (!conversion?.hasBom || !conversion.target.charset.isUtf8 || (conversion.from?.unitSize ?? 1) > 1) return;
  report({ obstacle, advice: 'Convert it without a BOM.', blocks: ['charset', 'bom'], start: 0 });
}

/** Whether a file that its reader takes for UTF-8, and that may have been so, will be in something else. */
export function leavesUnicode(conversion: Conversion | undefined): boolean {
  return conversion !== undefined && !conversion.target.charset.isUtf8 && conversion.from?.isUnicode !== false;
}

/** The declaration in a match that ends with the name, as its last group. The match's input starts at `at`. */
export function declarationAtEnd(match: RegExpExecArray | RegExpMatchArray, naming: Naming, at = 0): Declaration {
  const name = match[match.length - 1];
  return { name, start: at + (match.index ?? 0) + match[0].length - name.length, naming };
}

/** The length of the whole lines of a passage. A CR at its very end may be half of a line end. */
export function wholeLines({ text, isForced }: Passage): number {
  if (isForced) return text.length;
  const afterLf = text.lastIndexOf('\n') + 1;
  return afterLf + text.slice(afterLf, -1).lastIndexOf('\r') + 1;
}

/** A reader that is shown each line, without its end. `read` returns `DONE` to stop. */
export function byLine(read: (line: string, at: number, passage: Passage) => typeof DONE | undefined): Reader {
  const lines = /([^\r\n]*)(?:\r\n?|\n)?/y;
  return (passage) => {
    const end = wholeLines(passage);
    for (let at = (lines.lastIndex = 0); at < end; at = lines.lastIndex) {
      if (read(lines.exec(passage.text)?.[1] ?? '', at, passage) === DONE) return DONE;
    }
    return end;
  };
}

/** A reader for a format that may switch its charset on any line. `pattern` is global, and ends with the name. */
export function switchesBy(pattern: RegExp, naming: Naming): Reader {
  return (passage) => {
    const end = wholeLines(passage);
    for (const match of passage.text.slice(0, end).matchAll(pattern)) {
      passage.report({ ...declarationAtEnd(match, naming), isSwitch: true });
    }
    return end;
  };
}
