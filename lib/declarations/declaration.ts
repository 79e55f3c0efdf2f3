/** The charset name that a file gives for itself, and where it stands: `head.slice(start, end)` is `name`. */
export interface Declaration {
  name: string;
  start: number;
  end: number;
}

/** How much of a file is searched for a declaration, in bytes. */
export const HEAD_LENGTH = 4096;

// Each pattern ends with the name, as its only group. A BOM may have been decoded, or read as Latin-1.
const XML = /^(?:\ufeff|\xef\xbb\xbf)?\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)(?=["'])/;
const CSS = /^(?:\ufeff|\xef\xbb\xbf)?@charset\s+["']([\w.:-]+)(?=["'])/i;
// A comment in the first two lines, as Python, Ruby, Emacs and Vim read it. Emacs may add the kind of line end.
const CODING =
  /^(?:\ufeff|\xef\xbb\xbf|.*(?:\r\n?|\n))??[ \t\f]*(?:[#;%]|\/[/*]|--|<!--).*?coding[ \t]?[:=][ \t]*(\w(?:[\w.-]*?\w)??)(?=(?:-unix|-dos|-mac)?(?:-\*-|\.?(?![\w.-])))/;

const COMMENT_OR_META = /<!--[^]*?(?:-->|$)|<meta[\s/][^>]*/gi;
const ATTRIBUTE = /([^\s=/"']+)(?:\s*=\s*(?:"[^"]*"?|'[^']*'?|\S*))?/g;
const CHARSET = /charset\s*=\s*["']?\s*([\w.:-]+)/i;

function nameIn(text: string, pattern: RegExp, offset = 0): Declaration | undefined {
  const match = pattern.exec(text);
  if (match?.[1] === undefined) return undefined;
  const end = offset + match.index + match[0].length;
  return { name: match[1], start: end - match[1].length, end };
}

/** A meta tag declares a charset in an attribute of that name, or in the content of a Content-Type pragma. */
function nameInMeta(tag: string, offset: number): Declaration | undefined {
  const isPragma = /\bhttp-equiv\s*=\s*["']?\s*content-type/i.test(tag);
  for (const attribute of tag.matchAll(ATTRIBUTE)) {
    const key = attribute[1]?.toLowerCase();
    if (key !== 'charset' && !(key === 'content' && isPragma)) continue;
    const found = nameIn(attribute[0], CHARSET, offset + attribute.index);
    if (found) return found;
  }
  return undefined;
}

function nameInHtml(head: string): Declaration | undefined {
  for (const match of head.matchAll(COMMENT_OR_META)) {
    const found = match[0].startsWith('<!') ? undefined : nameInMeta(match[0], match.index);
    if (found) return found;
  }
  return undefined;
}

/**
 * Finds the charset name of an XML declaration, a CSS `@charset` rule, a `coding:` comment or an HTML meta tag, in
 * the start of a file that was decoded or read as Latin-1. The name may be one that no charset has.
 */
export function findDeclaration(head: string): Declaration | undefined {
  if (!/charset|coding/i.test(head)) return undefined;
  return nameIn(head, XML) ?? nameIn(head, CSS) ?? nameIn(head, CODING) ?? nameInHtml(head);
}
