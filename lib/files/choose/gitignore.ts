// Which paths git ignores. All paths here are real ones.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { childOf, foldersAbove, lstatOf, pathFromBytes, systemPath, withSlashes } from '../paths';
import { ifPossible } from '../system-fault';

/** The rules of one file, which speak of the paths below `folder`. */
interface Rules {
  folder: string;
  matcher: Ignore;
}

// A matcher remembers every path that it was asked about.
const MOST_REMEMBERED = 1000;

function matcherOf(...rules: (string | Ignore)[]): Ignore {
  return rules.reduce<Ignore>((all, rule) => all.add(rule), ignore({ ignorecase: false, allowRelativePaths: true }));
}

/** Git does not follow a link to a file of rules. */
function textOf(path: string): string | undefined {
  if (!lstatOf(path)?.isFile()) return undefined;
  return ifPossible(() => pathFromBytes(readFileSync(systemPath(path))).replace(/^\ufeff/, ''));
}

function rulesIn(path: string, folder: string): Rules[] {
  const text = textOf(path);
  return text === undefined ? [] : [{ folder, matcher: matcherOf(text) }];
}

function isRepository(folder: string): boolean {
  return lstatOf(childOf(folder, '.git')) !== undefined;
}

/** In a submodule or a further worktree, `.git` is a file that says where the repository is. */
function excludeFileOf(root: string): string {
  const git = resolve(root, /^gitdir: (.*)/.exec(textOf(childOf(root, '.git')) ?? '')?.[1] ?? '.git');
  return resolve(git, textOf(childOf(git, 'commondir'))?.trim() ?? '.', 'info/exclude');
}

function below(folder: string, path: string, isFolder: boolean): string {
  return withSlashes(path.slice(childOf(folder, '').length)) + (isFolder ? '/' : '');
}

/** The rules that hold in one folder. */
export class Gitignore {
  /** Those of the nearest file first. */
  #rules: Rules[];
  #asked = 0;

  private constructor(rules: Rules[]) {
    this.#rules = rules;
  }

  /** The rules in a folder, with those from above it in its repository; undefined if they ignore the folder. */
  static of(folder: string): Gitignore | undefined {
    const hasRulesAbove = !isRepository(folder) && [...foldersAbove(folder)].some(isRepository);
    const above = hasRulesAbove ? Gitignore.of(dirname(folder)) : new Gitignore([]);
    return above && !above.ignores(folder, true) ? above.enter(folder) : undefined;
  }

  /** For a path in this folder. The nearest file that has a rule for it decides. */
  ignores(path: string, isFolder: boolean): boolean {
    if (++this.#asked % MOST_REMEMBERED === 0) {
      this.#rules = this.#rules.map(({ folder, matcher }) => ({ folder, matcher: matcherOf(matcher) }));
    }
    for (const { folder, matcher } of this.#rules) {
      const { ignored, unignored } = matcher.test(below(folder, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The rules in a folder below this one, which is not ignored. */
  enter(path: string): Gitignore {
    const own = rulesIn(childOf(path, '.gitignore'), path);
    if (isRepository(path)) return new Gitignore([...own, ...rulesIn(excludeFileOf(path), path)]);
    const inherited = this.#rules.map(({ folder, matcher }) => {
      // A matcher ignores all that is in a folder which it ignores, also where a nearer file has taken that back.
      const name = below(folder, path, true);
      const pardon = matcher.ignores(name) ? [`!/${name.replace(/[*?[\\]/g, '\\$&')}`] : [];
      return { folder, matcher: matcherOf(matcher, ...pardon) };
    });
    return new Gitignore([...own, ...inherited]);
  }
}
