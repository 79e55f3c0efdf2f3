// `ucodec list`.
import { namesOf } from '../../charsets/names';
import { nearestName } from '../../charsets/nearest-name';
import { UsageError } from '../call/getopt';
import { print, warn } from '../report/print';
import { shown } from '../../files/paths';
import { dialectOf, type Flags } from './flags';

function keyOf(name: string): string {
  return name.toLowerCase().replace(/[\s_.:-]/g, '');
}

export function list(flags: Flags): number {
  if (flags.operands.length > 1) throw new UsageError('list takes at most one word');
  const [word = ''] = flags.operands;
  const names = namesOf(dialectOf(flags));
  const groups = names.groups();
  const [key, meant] = [keyOf(word), names.find(word)?.name];
  const matches = groups.filter((group) => group[0] === meant || group.some((name) => keyOf(name).includes(key)));
  matches.sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }));
  if (flags.has('json')) {
    print(`${JSON.stringify(matches.map(([name, ...aliases]) => ({ name, aliases })))}\n`);
  } else {
    print(matches.map(([name, ...aliases]) => `${`${name.padEnd(20)} ${aliases.join(' ')}`.trimEnd()}\n`).join(''));
  }
  if (matches.length > 0) return 0;
  const nearest = nearestName(word, groups);
  warn(`ucodec: no encoding has '${shown(word)}' in a name${nearest ? `. Did you mean '${nearest}'?` : ''}\n`);
  return 1;
}
