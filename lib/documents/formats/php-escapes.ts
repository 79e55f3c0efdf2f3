// The ways in which serialized PHP is escaped inside another file. A length counts the bytes without the escapes.

const BACKSLASHED = /\\(?:u([\da-fA-F]{4})|[^])/g;
const ENTITIES = /&(?:quot|amp|lt|gt|apos|#0?39|#1[03]);/g;

/** JSON's `\u00e9` stands for the bytes of UTF-8, and a surrogate for half of four. */
function withoutBackslashes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(BACKSLASHED, (escape: string, digits: string | undefined) => {
    if (digits === undefined) return escape[1] === "'" ? '.' : escape[1];
    const unit = parseInt(digits, 16);
    return '.'.repeat(unit < 0x80 ? 1 : unit < 0x800 || unit >> 11 === 0x1b ? 2 : 3);
  });
}

/** The length of a text in each way of escaping. */
export function unescapedLengths(text: string): number[] {
  const once = withoutBackslashes(text);
  return [
    text.length,
    // MySQL's dumps, PostgreSQL's COPY and JSON
    once.length,
    // Standard SQL
    text.replaceAll("''", '.').length,
    // phpMyAdmin's dumps
    once.replaceAll("''", '.').length,
    // CSV
    text.replaceAll('""', '.').length,
    // XML
    text.replace(ENTITIES, '.').length,
    // JSON in a MySQL dump
    withoutBackslashes(once).length,
  ];
}

export const WAYS_OF_ESCAPING = unescapedLengths('').length;

/** Which of those lengths can apply to a string that opens with this quote. */
export function waysFor(quote: string): number[] {
  if (quote === '"') return [0, 1, 2, 3, 5];
  // Two quotes are CSV's one, or a string that starts with a quote.
  if (quote === '""') return [4, 0, 1, 2, 3, 5];
  if (quote === '&quot;') return [5];
  return quote === '\\"' ? [1, 3] : [6];
}
