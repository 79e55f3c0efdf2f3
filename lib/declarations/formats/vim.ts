import { switchesBy, type Format } from '../format';
import type { Naming } from '../naming';
import { VIM_NAMES } from '../reader-names';

/** Vim takes a script for ASCII until it comes to the name. */
const NAMES: Naming = {
  ...VIM_NAMES,
  spell: (target, old) => (target.charset.unitSize > 1 ? undefined : VIM_NAMES.spell(target, old)),
};

export const VIM: Format = {
  title: 'a Vim script',
  extensions: 'vim vimrc gvimrc exrc',
  comments: /(?:\s+|".*)*/y,
  opening:
    /^:?(?:scripte(?:ncoding)?[ \t]+[\w-]+\s*(?:$|["|])|vim9script|if !?(?:exists|has)\(|let [gsb]:|set (?:nocompatible|enc))/,
  clue: /scripte/,
  open: () => switchesBy(/^[ \t:]*scripte(?:n|nc|nco|ncod|ncodi|ncodin|ncoding)?[ \t]+(\w[\w.-]*)/gm, NAMES),
};
