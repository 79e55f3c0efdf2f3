// The text form of the generated data in src-native/. A line `== TITLE` starts an entry, which runs to the next such
// line. What comes before the first entry is a comment.
import fs from 'node:fs';
import path from 'node:path';

export interface Entry {
  title: string;
  /** Whole lines, each with its line feed. */
  text: string;
}

export const formatEntry = (title: string, text: string): string => `== ${title}\n${text}`;

export function parseEntries(content: string): Entry[] {
  // A checkout on Windows may have other line ends.
  const [, ...entries] = content.replaceAll('\r\n', '\n').split(/^== /m);
  return entries.map((entry) => {
    const end = entry.indexOf('\n');
    return { title: entry.slice(0, end), text: entry.slice(end + 1) };
  });
}

export function readEntries(folder: string, name: string): Entry[] {
  const file = path.join(__dirname, '../../src-native', folder, 'generated', `${name}.txt`);
  return parseEntries(fs.readFileSync(file, 'latin1'));
}
