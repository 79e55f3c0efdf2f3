import { gnuNames } from '../../charsets/names';

const PREAMBLE = `These are the names of all the coded character sets known. Any of them can be
used for FROM, and any for TO. One coded character set can be listed under
several names (aliases).

`;
const WIDTH = 79;

/** The order of strverscmp(3): numbers by value, but those with a leading zero first, as fractions. */
function versionKey(name: string): string {
  return name.replace(/\d+/g, (digits) => (digits.startsWith('0') ? digits : `9${digits.padStart(12, '0')}`));
}

function sortedNames(): string[] {
  const names = new Set(gnuNames.groups().flatMap((group) => group.map((name) => name.toUpperCase())));
  const keyed = [...names].map((name) => [versionKey(name.includes('/') ? `${name}/` : `${name}//`), name]);
  return keyed.sort(([one], [other]) => (one < other ? -1 : 1)).map(([, name]) => name);
}

/** What `iconv -l` prints: wrapped for a person, or one name a line for a program. */
export function listing(isForTerminal: boolean): string {
  const names = sortedNames();
  if (!isForTerminal) return names.map((name) => (name.includes('/') ? `${name}/\n` : `${name}//\n`)).join('');
  return PREAMBLE + names.join(', ').replace(new RegExp(`(.{1,${WIDTH - 2}})(?: |$)`, 'g'), '  $1\n');
}
