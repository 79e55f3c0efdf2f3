// The shells of Windows leave `*.txt` to the program.
import { readdirSync } from 'node:fs';
import { lstatOf } from '../../os/paths';
import { ifPossible } from '../../os/system-fault';

/** As in cmd, case does not matter, brackets are plain, and `*.*` is any name. As elsewhere, `*` passes by `.name`. */
function matcherOf(part: string): RegExp {
  const signs: Record<string, string> = { '*': '.*', '?': '.' };
  const body = part.replace(/^\*\.\*$/, '*').replace(/\*+|[?^$.+()[\]{}|]/g, (sign) => signs[sign[0]] ?? `\\${sign}`);
  return new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${body}$`, 'isu');
}

function matchesOf(operand: string): string[] {
  // The question mark of \\?\C:\ is no wildcard.
  const [, root, rest] = /^([\\/]{2}[?.][\\/]|[a-z]:|)(.*)$/is.exec(operand) as RegExpExecArray;
  let paths = [root];
  for (const part of rest.split(/([\\/])/)) {
    const matcher = /[*?]/.test(part) ? matcherOf(part) : undefined;
    paths = paths.flatMap((path) => {
      const names = matcher ? ifPossible(() => readdirSync(path || '.'))?.filter((name) => matcher.test(name)) : [part];
      return (names ?? []).sort().map((name) => path + name);
    });
  }
  return paths.filter((path) => lstatOf(path));
}

/** No name there has `*` or `?`. A pattern that matches nothing stays, to be reported as a missing file. */
export function withWildcardsExpanded(operands: string[]): string[] {
  if (process.platform !== 'win32') return operands;
  return operands.flatMap((operand) => {
    const matches = /[*?]/.test(operand) ? matchesOf(operand) : [];
    return matches.length > 0 ? matches : [operand];
  });
}
