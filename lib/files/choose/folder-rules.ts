// What a repository says of the paths in one folder. All paths here are real ones.
import { Buffer } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defaultNames } from '../../charsets/names';
import { bytesOfPath, childOf, foldersAbove, lstatOf, pathFromBytes, systemPath } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';
import { editorConfigOf, type EditorConfig } from './editorconfig';
import { attributeFileOf, attributesOf, type AttributeFile } from './gitattributes';
import { ignoreRulesOf, type IgnoreRule } from './gitignore';

/** Which of a repository's files are read. */
export interface RuleChoice {
  gitignore: boolean;
  /** What .gitattributes marks as not to be converted. */
  heedsAttributes: boolean;
  /** The charsets of .editorconfig and .gitattributes. */
  readsCharsets: boolean;
}

export interface Marks {
  /** Why git needs the file to stay as it is. */
  mark?: string | undefined;
  expected?: string | undefined;
}

/** A file of rules, for the paths below the first `depth` names. */
interface Placed<File> {
  depth: number;
  file: File;
}

interface Files {
  /** Those of the nearest folder come first. */
  ignores: Placed<IgnoreRule[]>[];
  attributes: Placed<AttributeFile>[];
  /** The repository's own, which beats all others. */
  overrides: Placed<AttributeFile>[];
  configs: Placed<EditorConfig>[];
}

const NO_FILES: Files = { ignores: [], attributes: [], overrides: [], configs: [] };
const LARGEST_FILE = 16 << 20;

/** In a work tree git does not follow a link to a file of rules. In its own folder it does. */
function contentOf(path: string, followsLinks: boolean): Buffer | undefined {
  const stats = followsLinks ? ifPossible(() => statSync(systemPath(path))) : lstatOf(path);
  if (!stats?.isFile() || stats.size > LARGEST_FILE) return undefined;
  const bytes = ifPossible(() => readFileSync(systemPath(path)));
  return bytes?.subarray(bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0);
}

function isRepository(folder: string): boolean {
  return lstatOf(childOf(folder, '.git')) !== undefined;
}

/** In a submodule or a further worktree, `.git` is a file that says where the repository is. */
function infoFolderOf(root: string): string {
  const textOf = (path: string): string => pathFromBytes(contentOf(path, true) ?? Buffer.alloc(0));
  const git = resolve(root, /^gitdir: (.*)/.exec(textOf(childOf(root, '.git')))?.[1] ?? '.git');
  return resolve(git, textOf(childOf(git, 'commondir')).trim(), 'info');
}

const inBytes = (name: string): string => (/[^\0-\x7f]/.test(name) ? bytesOfPath(name).toString('latin1') : name);

export class FolderRules {
  readonly #choice: RuleChoice;
  /** The names that lead to the folder, with a character for each byte. */
  readonly #path: string[];
  readonly #files: Files;

  private constructor(choice: RuleChoice, path: string[], files: Files) {
    this.#choice = choice;
    this.#path = path;
    this.#files = files;
  }

  /** The rules that reach a folder from above, for `enter`, and whether they ignore it. Outside a repository git has none. */
  static above(folder: string, choice: RuleChoice): { rules: FolderRules; isIgnored: boolean } {
    const above = [...foldersAbove(folder)].reverse();
    const root = isRepository(folder) ? -1 : above.findLastIndex(isRepository);
    let [rules, isIgnored] = [new FolderRules(choice, [], NO_FILES), false];
    for (const [at, ancestor] of above.entries()) {
      rules = rules.enter(ancestor, undefined, root >= 0 && at >= root);
      isIgnored ||= rules.ignores(basename(above[at + 1] ?? folder), true);
    }
    return { rules, isIgnored };
  }

  /** The rules in the next folder down. Its `names`, where they are known, save looking for files that it lacks. */
  enter(folder: string, names?: string[], readsGit = true): FolderRules {
    const choice = this.#choice;
    const path = [...this.#path, inBytes(basename(folder))];
    const has = (name: string): boolean => names?.includes(name) ?? true;
    const placed = <File>(content: Buffer | undefined, parse: (text: string) => File): Placed<File>[] =>
      content ? [{ depth: path.length, file: parse(content.toString('latin1')) }] : [];
    const own = (name: string): Buffer | undefined => (has(name) ? contentOf(childOf(folder, name), false) : undefined);
    const readsAttributes = readsGit && (choice.heedsAttributes || choice.readsCharsets);
    let { ignores, attributes, overrides, configs } = this.#files;
    if (readsGit && has('.git') && isRepository(folder)) {
      const info = (name: string): Buffer | undefined => contentOf(childOf(infoFolderOf(folder), name), true);
      ignores = choice.gitignore ? placed(info('exclude'), ignoreRulesOf) : [];
      [attributes, overrides] = [[], readsAttributes ? placed(info('attributes'), attributeFileOf) : []];
    }
    if (readsGit && choice.gitignore) ignores = [...placed(own('.gitignore'), ignoreRulesOf), ...ignores];
    if (readsAttributes) attributes = [...placed(own('.gitattributes'), attributeFileOf), ...attributes];
    const config = choice.readsCharsets && has('.editorconfig') && contentOf(childOf(folder, '.editorconfig'), true);
    if (config) {
      const file = editorConfigOf(pathFromBytes(config));
      configs = [{ depth: path.length, file }, ...(file.isRoot ? [] : configs)];
    }
    return new FolderRules(this.#choice, path, { ignores, attributes, overrides, configs });
  }

  /** For a name in this folder. The nearest file that has a rule for it decides. */
  ignores(name: string, isFolder: boolean): boolean {
    const { ignores } = this.#files;
    const path = ignores.length > 0 ? [...this.#path, inBytes(name)] : [];
    for (const { depth, file } of ignores) {
      const rule = file.find(({ pattern }) => pattern.matches(path, depth, isFolder));
      if (rule) return !rule.isNegated;
    }
    return false;
  }

  marksOf(name: string): Marks {
    const { attributes, overrides, configs } = this.#files;
    if (attributes.length + overrides.length + configs.length === 0) return {};
    const path = [...this.#path, inBytes(name)];
    const given = attributesOf(path, [...overrides, ...attributes]);
    const [inWorkTree, shownAs] = [given.get('working-tree-encoding'), given.get('encoding')];
    const isBinary = given.get('binary') === true && !given.get('text');
    const attribute = isBinary
      ? 'binary'
      : inWorkTree && typeof inWorkTree === 'string'
        ? 'working-tree-encoding'
        : undefined;
    const mark = attribute && (this.#choice.heedsAttributes || isBinary) ? `${attribute} in .gitattributes` : undefined;
    if (!this.#choice.readsCharsets) return { mark };
    const charset = [inWorkTree, shownAs, this.#configured(path)].find((one) => typeof one === 'string');
    return { mark, expected: charset ? defaultNames.find(charset)?.name : undefined };
  }

  #configured(path: string[]): string | undefined {
    for (const { depth, file } of this.#files.configs) {
      const relative = pathFromBytes(Buffer.from(path.slice(depth).join('/'), 'latin1'));
      const section = file.sections.find(({ files }) => files.match(relative, relative));
      if (section) return section.charset;
    }
    return undefined;
  }
}
