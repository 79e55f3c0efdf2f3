import picomatch from 'picomatch/posix';
import { hexEscaped } from '../../base/spelling';
import { shown, withSlashes } from '../../os/paths';
import { UsageError } from '../../base/usage-error';

const TOKEN = /\*\*\/|\*+|\[[!^]?\]?[^\]]*\]|\\?[^]/gu;
const SYNTAX = { dot: true, fastpaths: false, literalBrackets: false, strictBrackets: true, strictSlashes: true };

function literal(text: string): string {
  return text.replace(/[^\w/\x80-\uffff-]/g, hexEscaped);
}

/**
 * picomatch's syntax is wider than ours: it gives a meaning to `!`, quotes, parentheses and `{1..3}`, which are common
 * in names. And its `**` crosses folders only where it is a whole name.
 */
function forPicomatch(pattern: string): string {
  let openBraces = 0;
  return pattern.replace(TOKEN, (token, at: number) => {
    if (token === '**/') return '{,*/,*/**/*/}';
    if (token.startsWith('**')) return '{*,*/**/*}';
    if (token === '*' || token === '?') return token;
    if (token[0] === '[' && token.length > 2) {
      const isNegated = '!^'.includes(token[1]);
      return `[${isNegated ? '^' : ''}${literal(token.slice(isNegated ? 2 : 1, -1))}]`;
    }
    const opens = token === '{' && /^[^}]*,.*\}/.test(pattern.slice(at));
    if (!opens && !(openBraces > 0 && ',}'.includes(token))) return literal(token.replace(/^\\(?=[^])/, ''));
    if (token !== ',') openBraces += opens ? 1 : -1;
    return token;
  });
}

function compile(pattern: string, isExact: boolean): RegExp {
  const isAnchored = /^\.?\//.test(pattern);
  try {
    const body = picomatch.parse(forPicomatch(pattern.replace(/^\.?\/|\/+$/g, '')), SYNTAX as object).output;
    return new RegExp(`${isAnchored ? '^(?:\\.?/)?' : '(?:^|/)'}${body}${isExact ? '$' : '(?:/|$)'}`, 'su');
  } catch {
    throw new UsageError(`'${shown(pattern)}' is not a valid pattern; write a literal [ or { as \\[ or \\{`);
  }
}

/** Shell patterns. One that matches a folder matches all that is in it, unless it `isExact`. */
export class Patterns {
  readonly #patterns: { expression: RegExp; hasSlash: boolean }[];

  constructor(patterns: string[], { isExact = false } = {}) {
    this.#patterns = patterns.map((text) => ({ expression: compile(text, isExact), hasSlash: /\/./.test(text) }));
  }

  get isEmpty(): boolean {
    return this.#patterns.length === 0;
  }

  /** `relative` starts below the folder that was named. A pattern with a slash may also spell out the whole `path`. */
  match(relative: string, path: string): boolean {
    return this.#patterns.some(
      ({ expression, hasSlash }) =>
        expression.test(withSlashes(relative)) || (hasSlash && expression.test(withSlashes(path))),
    );
  }
}
