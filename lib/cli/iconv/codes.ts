// Reads the values of -f and -t: a charset's name, perhaps empty, and then suffixes.
import { gnuNames, type Charset } from '../../charsets/names';
import { nearestName } from '../../base/nearest-name';
import { shown } from '../../os/paths';

export interface Code {
  name: string;
  suffixes: string[];
}

/** Node cannot ask the C library, so the charset is read from the locale's name. */
function localeCharset(): string {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = LC_ALL || LC_CTYPE || LANG || (process.platform === 'win32' ? 'C.UTF-8' : 'C');
  if (locale === 'C' || locale === 'POSIX') return 'ANSI_X3.4-1968';
  const named = /\.([^@]+)/.exec(locale)?.[1] ?? (locale === 'UTF-8' ? locale : undefined);
  return named ?? (locale.endsWith('@euro') ? 'ISO-8859-15' : 'ISO-8859-1');
}

/** A name may hold one slash, as ISO-10646/UCS4 does. Whatever follows the second is suffixes. */
export function parseCode(code = ''): Code {
  const [first, second = '', ...rest] = code.replace(/\s/g, '').split('/');
  const name = second ? `${first}/${second}` : first;
  return { name: name || localeCharset(), suffixes: rest.flatMap((part) => part.toUpperCase().split(',')) };
}

export function charsetOf({ name }: Code): Charset | undefined {
  return gnuNames.find(name);
}

/** Why the conversion cannot start, when at least one of the codes is unknown. */
export function describeUnknown(from: Code, to: Code): string {
  const sides = Object.entries({ from, to }).filter(([, code]) => !charsetOf(code));
  const which = sides.map(([side, { name }]) => `${side} \`${shown(name)}'`).join(' and ');
  const verdict = sides.length > 1 ? `conversions ${which} are` : `conversion ${which} is`;
  const nearest = nearestName(sides[0][1].name, gnuNames.groups());
  return `${verdict} not supported; ${nearest ? `did you mean \`${nearest}'?` : '--list shows the names'}`;
}
