import { UsageError } from '../usage-error';
import { shown } from '../paths';

const TOKEN = /\*\*\/|\*+|\[[!^]?\]?[^\]]*\]|\\?[^]/gu;

function translate(pattern: string): string {
  let openBraces = 0;
  return pattern.replace(TOKEN, (token, at: number) => {
    if (token === '**/') return '(?:.*/)?';
    if (token[0] === '*') return token === '*' ? '[^/]*' : '.*';
    if (token === '?') return '[^/]';
    if (token[0] === '[' && token.length > 2) {
      const members = token.slice(1, -1).replace(/^!/, '^');
      return `[${members.replace(/[\\\]]/g, '\\$&')}]`;
    }
    if (token === '{' && /^[^}]*,.*\}/.test(pattern.slice(at))) {
      openBraces++;
      return '(?:';
    }
    if (token === ',' && openBraces > 0) return '|';
    if (token === '}' && openBraces > 0) {
      openBraces--;
      return ')';
    }
    return token.replace(/^\\(?=[^])/, '').replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
  });
}

function compile(pattern: string): RegExp {
  const isAnchored = /^\.?\//.test(pattern);
  const body = translate(pattern.replace(/^\.?\/|\/+$/g, ''));
  try {
    return new RegExp(`${isAnchored ? '^(?:\\.?/)?' : '(?:^|/)'}${body}(?:/|$)`, 'su');
  } catch {
    throw new UsageError(`'${shown(pattern)}' is not a valid pattern; write a literal [ or { as \\[ or \\{`);
  }
}

/** Shell patterns. One that matches a folder matches all that is in it. */
export class Globs {
  readonly #patterns: { expression: RegExp; hasSlash: boolean }[];

  constructor(patterns: string[]) {
    this.#patterns = patterns.map((text) => ({ expression: compile(text), hasSlash: /\/./.test(text) }));
  }

  get isEmpty(): boolean {
    return this.#patterns.length === 0;
  }

  /** `relative` starts below the folder that was named. A pattern with a slash may also spell out the whole `path`. */
  match(relative: string, path: string): boolean {
    return this.#patterns.some(
      ({ expression, hasSlash }) => expression.test(relative) || (hasSlash && expression.test(path)),
    );
  }
}
