// Every format that names its own charset. README.md has the same rows.
import type { Format } from './format';
import { CODING_COMMENT } from './formats/coding-comment';
import { GETTEXT } from './formats/gettext';
import { HUNSPELL, HYPHENATION, THESAURUS } from './formats/hunspell';
import { GEDCOM, OFX, RTF, VCARD } from './formats/interchange';
import { LATEX } from './formats/latex';
import { MAIL } from './formats/mail';
import { PERL, TEXINFO } from './formats/manuals';
import { ASP, JSP } from './formats/server-pages';
import { SQL } from './formats/sql';
import { VIM } from './formats/vim';
import { CSS, HTML, XML } from './formats/web';
import { BATCH, INNO_SETUP, RESOURCE_SCRIPT } from './formats/windows';

/** A file may be in several, as a JSP page with a meta tag is. Detection believes the earliest in this list. */
export const FORMATS: readonly Format[] = [
  XML,
  CSS,
  GETTEXT,
  SQL,
  LATEX,
  TEXINFO,
  PERL,
  HUNSPELL,
  HYPHENATION,
  THESAURUS,
  VIM,
  RESOURCE_SCRIPT,
  INNO_SETUP,
  BATCH,
  JSP,
  ASP,
  OFX,
  GEDCOM,
  VCARD,
  MAIL,
  RTF,
  CODING_COMMENT,
  HTML,
];
