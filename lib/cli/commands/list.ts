// `ucodec list`.
import { isatty } from 'node:tty';
import { catalogueOf, type CatalogueEntry } from '../../charsets/describe';
import { namesOf } from '../../charsets/names';
import { nearestName } from '../../charsets/nearest-name';
import { shown } from '../../files/paths';
import { STDOUT } from '../../files/read/descriptors';
import { UsageError } from '../call/getopt';
import { print, warn } from '../report/print';
import { dialectOf, type Flags } from './flags';

const LONGEST_ALIGNED_NAME = 20;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_.:-]/g, '');
}

/** A word finds a part of a name. Words also find the starts of languages and systems, as `polish dos` does. */
function matcherOf(search: string, meant: string | undefined): (entry: CatalogueEntry) => boolean {
  const [key, words] = [keyOf(search), search.toLowerCase().match(/[^\s,]+/g) ?? ['']];
  return ({ name, aliases, keywords }) =>
    name === meant ||
    [name, ...aliases].some((known) => keyOf(known).includes(key)) ||
    words.every((word) => word.length > 2 && keywords.some((keyword) => keyword.startsWith(word)));
}

/** A line for each charset, with as many of its other names as fit. */
function table(sections: CatalogueEntry[][], width: number): string {
  const widest = (texts: string[]): number => Math.max(...texts.map((text) => text.length));
  const nameWidth = Math.min(LONGEST_ALIGNED_NAME, widest(sections.flat().map(({ name }) => name)));
  const descriptionWidth = widest(sections.flat().map(({ description }) => description));
  const lineOf = ({ name, aliases, description }: CatalogueEntry): string => {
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
  const names = namesOf(dialectOf(flags));
  const { common, others } = catalogueOf(names);
  const isMatch = matcherOf(word, names.find(word)?.name);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const matches = [...common, ...others].filter(isMatch).sort((one, other) => compare(one.name, other.name));
  if (flags.has('json')) {
    print(`${JSON.stringify(matches.map(({ name, aliases }) => ({ name, aliases })))}\n`);
  } else if (isatty(STDOUT)) {
    const rest = matches.filter((entry) => !common.includes(entry));
    rest.sort((one, other) => compare(one.description, other.description));
    print(table([common.filter(isMatch), rest], process.stdout.columns || 80));
  } else {
    print(matches.map(({ name, aliases }) => `${`${name.padEnd(20)} ${aliases.join(' ')}`.trimEnd()}\n`).join(''));
  }
  if (matches.length > 0) return 0;
  const nearest = nearestName(word, names.groups());
  warn(`ucodec: no encoding has '${shown(word)}' in a name${nearest ? `. Did you mean '${nearest}'?` : ''}\n`);
  return 1;
}
