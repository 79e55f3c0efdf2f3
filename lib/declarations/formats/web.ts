// XML, CSS and HTML.
import { declarationAtEnd, DONE, isAmong, isProse, type Format, type Passage, type Reader } from '../format';
import { isCharset, LABELS } from '../naming';

/** A reader for a declaration that opens the file, and is over at `closer`. */
function opener(pattern: RegExp, closer: string): Reader {
  return ({ text, isForced, report }) => {
    if (!isForced && !text.includes(closer) && text.length < 4096) return 0;
    const match = pattern.exec(text);
    if (match && isCharset(match[1])) report(declarationAtEnd(match, LABELS));
    return DONE;
  };
}

// These two need no whole line to be recognized, since a stream of XML may have none.
export const XML: Format = {
  title: 'XML',
  clue: /^\s*<\?xml/,
  open: () => opener(/^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)(?=["'])/, '>'),
};

export const CSS: Format = {
  title: 'a style sheet',
  clue: /^@charset/i,
  open: () => opener(/^@charset\s+["']([\w.:-]+)(?=["'])/i, ';'),
};

const PAGES = 'html htm shtml xhtml xht hta php phtml asp aspx jsp jspf cfm tpl tmpl vm ftl erb ejs hbs twig vue';
/** In these, markup is data. */
const QUOTING = 'sql po pot tex csv tsv json vcf ged log diff patch';
/** How far a meta tag is looked for in a page, and in a file that may be anything. */
const [PAGE_REACH, OTHER_REACH] = [64 << 10, 4096];

const TAG = /<!--[^]*?(?:-->|$)|<meta[\s/][^>]*|<(?:html|head|!doctype html|body)(?=[\s>])/gi;
const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"[^"]*"?|'[^']*'?|\S*))?/g;
const CHARSET = /charset\s*=\s*(?:["']\s*)?([\w.:-]+)/i;

/** A meta tag declares a charset in an attribute of that name, or in the content of a Content-Type pragma. */
function readMeta(tag: string, at: number, { report }: Passage): void {
  if (!/charset/i.test(tag)) return;
  const isPragma = /\bhttp-equiv\s*=\s*(?:["']\s*)?content-type/i.test(tag);
  for (const attribute of tag.matchAll(ATTRIBUTE)) {
    const key = attribute[1].toLowerCase();
    const match = key === 'charset' || (key === 'content' && isPragma) ? CHARSET.exec(attribute[0]) : null;
    if (match && isCharset(match[1])) report(declarationAtEnd(match, LABELS, at + attribute.index));
  }
}

/** In a script that prints a page, a tag starts a line or a string. Elsewhere it is only being talked about. */
const BEFORE_MARKUP = /(?:^|[\r\n>"'])[ \t]*$/;

function readHtml(extension: string): Reader {
  let isPage = isAmong(extension, PAGES);
  let isBlank = true;
  let reach = PAGE_REACH;
  let consumedEnd = '';
  return (passage) => {
    const { text, offset, isForced } = passage;
    if (isBlank) isPage ||= /^\s*</.test(text);
    isBlank &&= !/\S/.test(text);
    if (!isPage && !isBlank && extension === 'txt') return DONE;
    const isBeyondReach = (at: number): boolean => offset + at >= (isPage ? reach : OTHER_REACH);
    const before = (at: number): string => (consumedEnd + text.slice(Math.max(0, at - 32), at)).slice(-32);
    // The end may be the start of a tag.
    let consumed = isForced ? text.length : Math.max(0, text.length - '<!doctype html'.length);
    for (const { 0: tag, index } of text.matchAll(TAG)) {
      if (isBeyondReach(index)) return DONE;
      if (index + tag.length === text.length && !isForced) {
        consumed = index;
        break;
      }
      consumed = Math.max(consumed, index + tag.length);
      if (tag.startsWith('<!-') || !(isPage || BEFORE_MARKUP.test(before(index)))) continue;
      if (/^<body/i.test(tag)) reach = OTHER_REACH;
      else if (!/^<meta/i.test(tag)) isPage = true;
      else if (isPage || extension !== '') readMeta(tag, index, passage);
    }
    consumedEnd = before(consumed);
    return isBeyondReach(consumed) ? DONE : consumed;
  };
}

export const HTML: Format = {
  title: 'HTML',
  clue: /^<meta/i,
  open: (extension) => (isProse(extension) || isAmong(extension, QUOTING) ? () => DONE : readHtml(extension)),
};
