// The patterns of .gitignore and .gitattributes, as gitignore(5) gives them. They match bytes, so every string here has
// a character for each byte. No pattern takes longer than its length times that of the path.
import { hexEscaped } from '../../base/spelling';

/** Any run of bytes within a name, or any run of names. */
const STAR = Symbol('star');

type Token<Test> = Test | typeof STAR;
type NamePattern = Token<string | RegExp>[];

const CLASSES: Record<string, string | undefined> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};
const NOTHING = /(?!)/;
const TOKEN = /\*+|\[[!^]?\]?(?:\[:\w*:\]|\\[^]|[^\]\\])*\]|\\[^]|[^]/g;
const MEMBER = /\[:(\w*):\]|\\?([^])(?:-\\?([^]))?/g;

function bracketsOf(token: string): RegExp {
  const isNegated = '!^'.includes(token[1]);
  let members = '';
  for (const [, name, first, last = first] of token.slice(isNegated ? 2 : 1, -1).matchAll(MEMBER)) {
    if (name === undefined) members += hexEscaped(first) + (last > first ? `-${hexEscaped(last)}` : '');
    else if (Object.hasOwn(CLASSES, name)) members += CLASSES[name];
    else return NOTHING;
  }
  return members === '' ? NOTHING : new RegExp(`[${isNegated ? '^' : ''}${members}]`);
}

function tokenOf(token: string): Token<string | RegExp> {
  if (token[0] === '*') return STAR;
  if (token === '?') return /[^]/;
  // Git gives up on a bracket that is never closed, and on a backslash at the end.
  if (token === '[' || token === '\\') return NOTHING;
  return token[0] === '[' ? bracketsOf(token) : token.slice(-1);
}

/** After a mismatch only the latest star takes one item more, which is enough. */
function matchesAll<Test>(
  tokens: Token<Test>[],
  items: ArrayLike<string>,
  start: number,
  fits: (test: Test, item: string) => boolean,
): boolean {
  let [next, star, resume] = [0, -1, 0];
  for (let at = start; at < items.length;) {
    const token = tokens[next];
    if (token === STAR) [star, resume] = [next++, at];
    else if (next < tokens.length && fits(token, items[at])) [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return tokens.slice(next).every((token) => token === STAR);
}

function matchesName(pattern: NamePattern, name: string): boolean {
  return matchesAll(pattern, name, 0, (test, byte) => (typeof test === 'string' ? test === byte : test.test(byte)));
}

export class GitPattern {
  readonly #names: Token<NamePattern>[] = [];
  readonly #isAnchored: boolean;
  readonly #isForFolders: boolean;

  constructor(text: string) {
    this.#isForFolders = text.endsWith('/');
    const body = this.#isForFolders ? text.slice(0, -1) : text;
    this.#isAnchored = body.includes('/');
    const names: string[][] = [[]];
    for (const token of body.replace(/^\//, '').match(TOKEN) ?? []) {
      if (token === '/') names.push([]);
      else names[names.length - 1].push(token);
    }
    for (const [at, tokens] of names.entries()) {
      const spansFolders = this.#isAnchored && tokens.length === 1 && tokens[0].startsWith('**');
      // At the end, two stars match what is in a folder, and not the folder.
      if (!spansFolders || at === names.length - 1) this.#names.push(tokens.map(tokenOf));
      if (spansFolders) this.#names.push(STAR);
    }
  }

  /** `path` is a list of names, of which the first `depth` lead to the pattern's own folder. */
  matches(path: string[], depth: number, isFolder: boolean): boolean {
    if (this.#isForFolders && !isFolder) return false;
    return matchesAll(this.#names, path, this.#isAnchored ? depth : path.length - 1, matchesName);
  }
}
