// What the first lines of a file tell an interpreter or an editor.
import {
  byLine,
  declarationAtEnd,
  DONE,
  isAmong,
  isProse,
  leavesUnicode,
  refuseBom,
  type Conversion,
  type Declaration,
  type Format,
  type Passage,
  type Reader,
} from '../format';
import { isCharset, type Naming } from '../naming';
import { EMACS, PYTHON, ROFF, RUBY, VIM_NAMES } from '../reader-names';
import { declarationsInModeline, EMACS_NAME, MODELINES } from './editor-settings';

/** A program that reads the comment, and whose names come before an editor's. */
interface Interpreter {
  title: string;
  extensions: string;
  firstLine: RegExp;
  naming: Naming;
  /** Without a comment, it reads UTF-8. */
  assumesUtf8?: boolean;
}

const LINE_END = /-(?:unix|dos|mac)$/;

/** Python takes Emacs's kind of line end for part of the name, and allows it only after utf-8. */
const PYTHON_WITH_LINE_END: Naming = {
  meaning: (name) => PYTHON.meaning(name.replace(LINE_END, '')),
  spell: (target, old) => (target.charset.isUtf8 ? `utf-8${LINE_END.exec(old)?.[0]}` : PYTHON.spell(target, old)),
  targetTable: (name) => PYTHON.targetTable?.(name),
};

const INTERPRETERS: Interpreter[] = [
  { title: 'Python code', extensions: 'py pyw pyi pyx', firstLine: /^#!.*python/, naming: PYTHON, assumesUtf8: true },
  { title: 'Ruby code', extensions: 'rb rake gemspec', firstLine: /^#!.*ruby/, naming: RUBY, assumesUtf8: true },
  { title: 'a manual page', extensions: 'man roff', firstLine: /^['.]\\["#]/, naming: ROFF },
];

/** What follows on a longer line is data. */
const LONGEST_LINE = 1024;
const MARK = /[ \t\f]{0,80}(?:[#;%]|\/[/*]|--|<!--|['.]\\["#])/.source;
const COMMENT = new RegExp(`^${MARK}`);
const EMACS_LINE = /-\*-.*-\*-/;
const CODING = new RegExp(`coding[ \\t]{0,8}[:=][ \\t]*("?)${EMACS_NAME}`, 'gi');
const RAW_BYTES = /^(?:binary|ascii-8bit|no-conversion)$/i;

class CommentReader {
  readonly #extension: string;
  readonly #conversion: Conversion | undefined;
  #interpreter: Interpreter | undefined;
  #lines = 0;
  /** Whether the interpreter has found its comment. */
  #isDeclared = false;

  constructor(extension: string, conversion: Conversion | undefined) {
    this.#extension = extension;
    this.#conversion = conversion;
  }

  read(line: string, at: number, passage: Passage): typeof DONE | undefined {
    if (++this.#lines === 1) {
      this.#interpreter = INTERPRETERS.find(
        ({ extensions, firstLine }) => isAmong(this.#extension, extensions) || firstLine.test(line),
      );
      if (/^#! ?\//.test(line)) refuseBom(this.#conversion, passage, 'is a script, and a BOM would hide its #! line');
    }
    // Of two findings in one place the first counts, so an interpreter's name comes before Vim's.
    const modeline = declarationsInModeline(line, at);
    if (this.#lines <= 2) this.#readComment(line, at, modeline, passage);
    for (const declaration of modeline) passage.report(declaration);
    return this.#lines === MODELINES ? DONE : undefined;
  }

  end({ report }: Passage): void {
    const { title, assumesUtf8 } = this.#interpreter ?? {};
    if (!assumesUtf8 || this.#isDeclared || !leavesUnicode(this.#conversion)) return;
    report({
      obstacle: `is ${title} without a coding comment, so it would still be read as UTF-8`,
      advice: 'Put "# coding: utf-8" on its first or second line, and that will be changed.',
      sparesAscii: this.#conversion?.target.charset.unitSize === 1,
      start: 0,
    });
  }

  #readComment(line: string, at: number, modeline: Declaration[], { report }: Passage): void {
    if (!/coding/i.test(line)) return;
    const isForEmacs = EMACS_LINE.test(line);
    // In Markdown, # starts a heading.
    const isComment = COMMENT.test(line) && (!isProse(this.#extension) || /\bvim?:/.test(line));
    for (const match of line.matchAll(CODING)) {
      if (!isComment && !(isForEmacs && match.index > line.indexOf('-*-'))) continue;
      // Only Ruby takes quotes. Elsewhere this is code that was commented out.
      if (match[1] && this.#interpreter?.naming !== RUBY) continue;
      const interpreter = this.#isDeclared ? undefined : this.#interpreter;
      const found = declarationAtEnd(match, interpreter?.naming ?? (isForEmacs ? EMACS : PYTHON), at);
      if (interpreter) found.title = interpreter.title;
      else if (modeline.some(({ start }) => start === found.start)) found.naming = VIM_NAMES;
      const lineEnd = /^-(?:unix|dos|mac)/.exec(line.slice(found.start - at + found.name.length))?.[0];
      if (RAW_BYTES.test(found.name)) {
        const obstacle = `declares its text to be raw bytes, by the name ${found.name}`;
        report({ obstacle, blocks: ['charset', 'text'], sparesAscii: true, start: found.start });
      } else if (!isCharset(found.naming.meaning(found.name))) continue;
      else if (lineEnd && found.naming === PYTHON) {
        report({ ...found, name: found.name + lineEnd, naming: PYTHON_WITH_LINE_END });
      } else report(found);
      // Python passes over "Coding".
      this.#isDeclared ||= found.naming !== PYTHON || match[0].startsWith('coding');
    }
  }
}

function readComments(extension: string, conversion: Conversion | undefined): Reader {
  const reader = new CommentReader(extension, conversion);
  const read = byLine((line, at, passage) => reader.read(line.slice(0, LONGEST_LINE), at, passage));
  return (passage) => {
    const consumed = read(passage);
    if (consumed !== DONE && !passage.isLast && passage.offset + passage.text.length <= 16384) return consumed;
    reader.end(passage);
    return DONE;
  };
}

/** A comment in the first two lines, as Python, Ruby, groff and Emacs read it, or a modeline in the first five. */
export const CODING_COMMENT: Format = {
  title: 'source code',
  clue: /coding|fenc=/i,
  holds: new RegExp(`coding(?<=(?:(?:^|[\\r\\n])${MARK}|-\\*-).{0,${LONGEST_LINE}})|fenc=|fileencoding=`, 'i'),
  open: readComments,
};
