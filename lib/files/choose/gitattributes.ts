// The rules of one .gitattributes, as gitattributes(5) gives them. The text has a character for each byte.
import { GitPattern } from './git-pattern';

/** Set, unset, given a value, or made unspecified again. */
type State = boolean | string | undefined;
type Assignments = [name: string, state: State][];

export type Attributes = Map<string, State>;

export interface AttributeFile {
  /** The last line comes first, since it decides. */
  rules: { pattern: GitPattern; assignments: Assignments }[];
  macros: Map<string, Assignments>;
}

const ESCAPES: Record<string, string | undefined> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unquoted(word: string): string {
  if (!/^".*"$/.test(word)) return word;
  return word.slice(1, -1).replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) => {
    return code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code);
  });
}

function assignmentOf(word: string): Assignments[number] {
  if (word[0] === '-' || word[0] === '!') return [word.slice(1), word[0] === '-' ? false : undefined];
  const equals = word.indexOf('=');
  return equals < 0 ? [word, true] : [word.slice(0, equals), word.slice(equals + 1)];
}

export function attributeFileOf(text: string): AttributeFile {
  const file: AttributeFile = { rules: [], macros: new Map() };
  for (const line of text.split('\n')) {
    const [first, ...words] = line.match(/^[ \t]*"(?:\\.|[^"\\])*"|[^ \t\r]+/g) ?? [];
    const pattern = unquoted(first?.trim() ?? '');
    if (pattern === '' || '#!'.includes(pattern[0])) continue;
    const assignments = words.map(assignmentOf).reverse();
    if (pattern.startsWith('[attr]')) file.macros.set(pattern.slice('[attr]'.length), assignments);
    else file.rules.push({ pattern: new GitPattern(pattern), assignments });
  }
  file.rules.reverse();
  return file;
}

/** The files come in the order of their precedence, each with the depth of its folder in `path`. */
export function attributesOf(path: string[], files: { depth: number; file: AttributeFile }[]): Attributes {
  const attributes: Attributes = new Map();
  const assign = (assignments: Assignments): void => {
    for (const [name, state] of assignments) {
      if (attributes.has(name)) continue;
      attributes.set(name, state);
      if (state !== true) continue;
      const macro = files.find(({ file }) => file.macros.has(name))?.file.macros.get(name);
      assign(macro ?? (name === 'binary' ? [['text', false]] : []));
    }
  };
  for (const { depth, file } of files) {
    for (const { pattern, assignments } of file.rules) if (pattern.matches(path, depth, false)) assign(assignments);
  }
  return attributes;
}
