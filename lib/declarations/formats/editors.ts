// What is written for editors and interpreters: coding comments, and Vim scripts.
import { byLine, declarationAtEnd, DONE, isProse, switchesBy, type Format } from '../format';
import { ASCII_LABELS, isCharset, LABELS, type Naming } from '../naming';

const COMMENT = /^[ \t\f]*(?:[#;%]|\/[/*]|--|<!--)/;
// Emacs may add the kind of line end.
const CODING = /coding[ \t]?[:=][ \t]*(\w(?:[\w.-]{0,40}?\w)??)(?=(?:-unix|-dos|-mac)?(?:-\*-|\.?(?![\w.-])))/;

/** A comment in the first two lines, as Python, Ruby, Emacs and Vim read it. */
export const CODING_COMMENT: Format = {
  title: 'source code',
  clue: new RegExp(`${COMMENT.source}.*coding`),
  open(extension) {
    let count = 0;
    const read = byLine((line, at, { report }) => {
      // In Markdown, # starts a heading.
      const isComment = COMMENT.test(line) && (!isProse(extension) || /-\*-|\bvim?:/.test(line));
      const match = isComment ? CODING.exec(line) : null;
      if (match && isCharset(match[1])) report(declarationAtEnd(match, LABELS, at));
      return ++count === 2 ? DONE : undefined;
    });
    return (passage) => {
      const consumed = read(passage);
      return passage.offset + passage.text.length > 16384 ? DONE : consumed;
    };
  },
};

/** Vim hands a name that it does not know to iconv. */
const VIM_NAMES: Naming = {
  meaning: (name) => name.replace(/^(?:8bit|2byte)-/i, ''),
  spell: (target, old) => ASCII_LABELS.spell(target, old)?.replace(/^windows-/i, 'cp'),
};

export const VIM: Format = {
  title: 'a Vim script',
  extensions: 'vim vimrc gvimrc exrc',
  comments: /(?:\s+|".*)*/y,
  opening:
    /^:?(?:scripte(?:ncoding)?[ \t]+[\w-]+\s*(?:$|["|])|vim9script|if !?(?:exists|has)\(|let [gsb]:|set (?:nocompatible|enc))/,
  clue: /scripte/,
  open: () => switchesBy(/^[ \t:]*scripte(?:n|nc|nco|ncod|ncodi|ncodin|ncoding)?[ \t]+(\w[\w.-]*)/gm, VIM_NAMES),
};
