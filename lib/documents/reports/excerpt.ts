export const EXCERPT_WIDTH = 60;
const LEAD = 24;

/** The part of a line around a position. */
export function excerpt(line: string, position: number): string {
  const start = line.length > EXCERPT_WIDTH ? Math.max(0, position - LEAD) : 0;
  const end = start + EXCERPT_WIDTH;
  const part = line.slice(start, end).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${start > 0 ? '...' : ''}${part.replaceAll('\t', ' ').trim()}${end < line.length ? '...' : ''}`;
}
