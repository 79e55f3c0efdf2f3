// What one .editorconfig says of charsets, by the specification at spec.editorconfig.org.
import { UsageError } from '../../base/usage-error';
import { Patterns } from './patterns';

export interface EditorConfig {
  /** The files above it do not count. */
  isRoot: boolean;
  /** The last section comes first, since it decides. */
  sections: { files: Patterns; charset: string }[];
}

const MOST_NUMBERS = 1000;

function numbersBetween(whole: string, from: string, to: string): string {
  const length = Number(to) - Number(from) + 1;
  return length > 1 && length <= MOST_NUMBERS ? `{${Array.from({ length }, (_, at) => Number(from) + at)}}` : whole;
}

function patternsOf(glob: string): Patterns | undefined {
  const pattern = glob.replace(/\{(-?\d+)\.\.(-?\d+)\}/g, numbersBetween);
  try {
    return new Patterns([pattern.includes('/') ? pattern.replace(/^\/?/, '/') : pattern], { isExact: true });
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

export function editorConfigOf(text: string): EditorConfig {
  const config: EditorConfig = { isRoot: false, sections: [] };
  let glob: string | undefined;
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    const [, key = '', value = ''] = /^(root|charset)\s*=\s*([\w-]+)/.exec(line.toLowerCase()) ?? [];
    if (line.startsWith('[') && line.endsWith(']')) glob = line.slice(1, -1);
    else if (glob === undefined) config.isRoot ||= key === 'root' && value === 'true';
    else if (key === 'charset') {
      const files = patternsOf(glob);
      if (files) config.sections.unshift({ files, charset: value === 'utf-8-bom' ? 'utf-8' : value });
    }
  }
  return config;
}
