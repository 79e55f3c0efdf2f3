// `ucodec list`.
import { isatty } from 'node:tty';
import { nearestName } from '../../base/nearest-name';
import { describeEncodings, type FoundEncoding } from '../../charsets/describe';
import { listEncodings } from '../../charsets/list';
import { shown } from '../../os/paths';
import { STDOUT } from '../../os/descriptors';
import { UsageError } from '../call/getopt';
import { print, warn } from '../report/print';
import { dialectOf, type Flags } from './flags';

const LONGEST_ALIGNED_NAME = 20;

/** A line for each charset, with as many of its other names as fit. */
function table(sections: FoundEncoding[][], width: number): string {
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => text.length));
  const nameWidth = Math.min(LONGEST_ALIGNED_NAME, widest(sections.flat().map(({ name }) => name)));
  const descriptionWidth = widest(sections.flat().map(({ description }) => description));
  const lineOf = ({ name, aliases, description }: FoundEncoding): string => {
    let line = `${name.padEnd(nameWidth)}  ${description}`.padEnd(nameWidth + descriptionWidth + 3);
    for (const alias of aliases) if (line.length + alias.length < width) line += ` ${alias}`;
    return `${line.slice(0, Math.max(width, name.length)).trimEnd()}\n`;
  };
  const filled = sections.filter((entries) => entries.length > 0);
  return filled.map((entries) => entries.map(lineOf).join('')).join('\n');
}

export function list(flags: Flags): number {
  if (flags.operands.length > 1) throw new UsageError('list takes at most one word');
  const [word = ''] = flags.operands;
  const dialect = dialectOf(flags);
  const found = describeEncodings({ dialect, search: word });
  const { compare } = new Intl.Collator('en', { numeric: true });
  const matches = [...found].sort((one, other) => compare(one.name, other.name));
  if (flags.has('json')) {
    print(`${JSON.stringify(matches.map(({ name, aliases }) => ({ name, aliases })))}\n`);
  } else if (isatty(STDOUT)) {
    const rest = matches.filter(({ common }) => !common);
    rest.sort((one, other) => compare(one.description, other.description));
    print(table([found.filter(({ common }) => common), rest], process.stdout.columns || 80));
  } else {
    print(matches.map(({ name, aliases }) => `${`${name.padEnd(20)} ${aliases.join(' ')}`.trimEnd()}\n`).join(''));
  }
  if (matches.length > 0) return 0;
  const nearest = nearestName(word, [listEncodings({ dialect, aliases: true })]);
  warn(`ucodec: no encoding has '${shown(word)}' in a name${nearest ? `. Did you mean '${nearest}'?` : ''}\n`);
  return 1;
}
