// The rules of one .gitignore.
import { GitPattern } from './git-pattern';

export interface IgnoreRule {
  pattern: GitPattern;
  isNegated: boolean;
}

/** The last rule comes first, since it decides. The text has a character for each byte. */
export function ignoreRulesOf(text: string): IgnoreRule[] {
  const rules = text.split(/\r?\n/).flatMap((line) => {
    // A space at the end counts only after a backslash.
    const trimmed = /^(?:\\[^]?| *[^ \\]| +(?=\\))*/.exec(line)?.[0] ?? '';
    if (trimmed === '' || trimmed.startsWith('#')) return [];
    const isNegated = trimmed.startsWith('!');
    return { pattern: new GitPattern(trimmed.slice(Number(isNegated))), isNegated };
  });
  return rules.reverse();
}
