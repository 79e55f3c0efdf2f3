// Python's codecs and Java's charsets as oracles.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Oracle } from '../catalogue/table';
import { askProbe } from './answers';

export interface Language {
  label: string;
  oracle(name: string): Oracle;
  /** Each charset's name, followed by its aliases. */
  names(): string[][];
}

function languageOf(label: string, prepare: () => string[]): Language {
  let prepared: string[] | undefined;
  const command = (...words: string[]): string[] => [...(prepared ??= prepare()), ...words];
  return {
    label,
    oracle: (name) => ({
      decode: (codes) => askProbe(command('decode', name), codes, 'hex', 'utf8'),
      encode: (texts) =>
        askProbe(command('encode', name), texts, 'utf8', 'hex').map((code?: string) => code?.toUpperCase() || null),
    }),
    names() {
      const [program, ...words] = command('names');
      const lines = execFileSync(program, words, { encoding: 'utf8' }).trim().split('\n');
      return lines.map((line) => line.trim().split(' '));
    },
  };
}

export const python = languageOf('Python', () => ['python3', join(__dirname, 'probe.py')]);

export const java = languageOf('Java', () => {
  const classes = join(__dirname, '../../../.cache/java');
  execFileSync('javac', ['-d', classes, join(__dirname, 'Probe.java')]);
  return ['java', '-cp', classes, 'Probe'];
});
