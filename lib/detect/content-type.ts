// Content-Type, as the Fetch and MIME Sniffing standards parse it.
import { invalidType } from '../base/errors';

const VALUE = /(?:[^",]+|"(?:[^"\\]+|\\[^]?)*"?)+/g;
const ESSENCE = /^[\t\n\r ]*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?:;|$)/;
// What follows a closing quote is dropped.
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]+|\\[^]?)*)"?[^;]*|([^;]*)))?/g;
const NOT_IN_VALUE = /[^\t\x20-\x7e\x80-\xff]/;
/** No server sends more, and the patterns need room for each piece that they match. */
const LONGEST = 1 << 16;

/** The first well-formed one counts. */
function charsetParameter(mimeType: string): string | undefined {
  for (const [, name, quoted, bare = ''] of mimeType.matchAll(PARAMETER)) {
    if (name.toLowerCase() !== 'charset') continue;
    const value = quoted?.replace(/\\([^])/g, '$1') ?? bare.trimEnd();
    if ((quoted !== undefined || value !== '') && !NOT_IN_VALUE.test(value)) return value;
  }
  return undefined;
}

/** The label in a Content-Type. Of a repeated header the last counts, with the charset of earlier ones of its type. */
export function labelIn(contentType: unknown): string | undefined {
  if (contentType === undefined || contentType === null) return undefined;
  if (typeof contentType !== 'string') throw invalidType('options.contentType', 'a string', contentType);
  let essence: string | undefined;
  let first: string | undefined;
  let label: string | undefined;
  for (const [value] of contentType.slice(0, LONGEST).matchAll(VALUE)) {
    const next = ESSENCE.exec(value)?.[1].toLowerCase();
    if (next === undefined || next === '*/*') continue;
    label = charsetParameter(value);
    if (next === essence) label ??= first;
    else [essence, first] = [next, label];
  }
  return label;
}
