// The ways in which serialized PHP is escaped inside another file. A length counts the bytes without the escapes.

const [PLAIN, BACKSLASHES, STANDARD_SQL, BACKSLASHES_AND_SQL, XML, BACKSLASHES_TWICE] = [0, 1, 2, 3, 5, 6];
export const CSV = 4;
export const WAYS_OF_ESCAPING = 7;

const ENTITIES = /&(?:quot|amp|lt|gt|apos|#0?39|#1[03]);/g;

/** JSON's `\u00e9` stands for bytes of UTF-8, and a surrogate for half of four. An escaped apostrophe is no pair's half. */
function withoutBackslashes(text: string): string {
  let [result, taken] = ['', 0];
  for (let at = text.indexOf('\\'); at >= 0 && at + 1 < text.length; at = text.indexOf('\\', taken)) {
    result += text.slice(taken, at);
    const digits = text[at + 1] === 'u' ? /^[\da-f]{4}/i.exec(text.slice(at + 2, at + 6))?.[0] : undefined;
    if (digits) {
      const unit = parseInt(digits, 16);
      result += '.'.repeat(unit < 0x80 ? 1 : unit < 0x800 || unit >> 11 === 0x1b ? 2 : 3);
    } else {
      result += text[at + 1] === "'" ? '.' : text[at + 1];
    }
    taken = at + (digits ? 6 : 2);
  }
  return result + text.slice(taken);
}

function pairsIn(text: string, pair: string): number {
  let count = 0;
  for (let at = text.indexOf(pair); at >= 0; at = text.indexOf(pair, at + 2)) count++;
  return count;
}

/** The length of a text in each way of escaping. */
export function unescapedLengths(text: string): number[] {
  const once = withoutBackslashes(text);
  const lengths = Array<number>(WAYS_OF_ESCAPING);
  lengths[PLAIN] = text.length;
  // MySQL's dumps, PostgreSQL's COPY and JSON
  lengths[BACKSLASHES] = once.length;
  lengths[STANDARD_SQL] = text.length - pairsIn(text, "''");
  // phpMyAdmin's dumps
  lengths[BACKSLASHES_AND_SQL] = once.length - pairsIn(once, "''");
  lengths[CSV] = text.length - pairsIn(text, '""');
  lengths[XML] = text.includes('&') ? text.replace(ENTITIES, '.').length : text.length;
  // JSON in a MySQL dump
  lengths[BACKSLASHES_TWICE] = withoutBackslashes(once).length;
  return lengths;
}

const WITH_BARE_QUOTES = [PLAIN, BACKSLASHES, STANDARD_SQL, BACKSLASHES_AND_SQL, XML];
const WAYS_BY_QUOTE = new Map([
  ['"', WITH_BARE_QUOTES],
  // Two quotes are CSV's one, or open a string that starts with a quote.
  ['""', [CSV, ...WITH_BARE_QUOTES]],
  ['&quot;', [XML]],
  ['\\"', [BACKSLASHES, BACKSLASHES_AND_SQL]],
]);

/** The ways that can apply to a string that opens with this quote. */
export function waysFor(quote: string): number[] {
  return WAYS_BY_QUOTE.get(quote) ?? [BACKSLASHES_TWICE];
}
