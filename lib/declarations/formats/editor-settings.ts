// The settings that a file of any format may hold for Emacs and Vim.
import { declarationAtEnd, type Declaration } from '../format';
import { isCharset } from '../naming';
import { EMACS, VIM_NAMES } from '../reader-names';

/** How many lines at each end of a file Vim looks at. */
export const MODELINES = 5;
/** How many bytes at the end of a file Emacs looks at. */
export const TRAILER_LENGTH = 3072;
export const TRAILER_CLUE = /Local Variables:|fenc=|fileencoding=/i;

/** Ends a pattern with a charset's name, to which Emacs may add the kind of line end. */
export const EMACS_NAME = /(\w(?:[\w.-]{0,40}?\w)??)(?=(?:-unix|-dos|-mac)?(?:-\*-|\.?(?![\w.-])))/.source;

const MODELINE = /(?:^|\s)(?:vi|[vV]im[<=>]?\d*|ex):/;
const FILE_ENCODING = /[\s:](?:fenc|fileencoding)=([\w-]+)/g;
const LOCAL_VARIABLES = /(?<=[\r\n])([^\r\n]{0,80}?)[ \t]*Local Variables:/i;
const CODING = new RegExp(`^[ \\t]*coding[ \\t]*:[ \\t]*${EMACS_NAME}`, 'i');

const isKnown = ({ name, naming }: Declaration): boolean => isCharset(naming.meaning(name));

/** What a line that starts at `at` declares, if it is a modeline. */
export function declarationsInModeline(line: string, at: number): Declaration[] {
  const start = line.includes('=') ? line.search(MODELINE) : -1;
  if (start < 0) return [];
  const settings = [...line.slice(start).matchAll(FILE_ENCODING)];
  return settings.map((match) => declarationAtEnd(match, VIM_NAMES, at + start)).filter(isKnown);
}

/** Each line of the list starts as its first does, and the last says "End:". */
function localVariablesIn(text: string, lines: RegExpExecArray[]): Declaration[] {
  const list = LOCAL_VARIABLES.exec(text);
  if (!list) return [];
  const prefix = list[1];
  const found: Declaration[] = [];
  for (const { 1: line, index } of lines) {
    if (index <= list.index || !line.startsWith(prefix)) continue;
    const setting = line.slice(prefix.length);
    if (/^[ \t]*End[ \t]*:/i.test(setting)) break;
    const coding = CODING.exec(setting);
    if (coding) found.push(declarationAtEnd(coding, EMACS, index + prefix.length));
  }
  return found.filter(isKnown);
}

/** What the end of a file declares, in order. */
export function declarationsAtEnd(text: string): Declaration[] {
  const lines = [...text.matchAll(/(?!$)([^\r\n]*)(?:\r\n?|\n)?/g)];
  const modelines = lines.slice(-MODELINES).flatMap(({ 1: line, index }) => declarationsInModeline(line, index));
  return [...localVariablesIn(text, lines), ...modelines].sort((a, b) => a.start - b.start);
}
