// Files that are only of use as a pair, with one declaration for both.

export interface Companion {
  path: string;
  /** Whether the declaration is in the companion, rather than in the file that it accompanies. */
  declares: boolean;
}

/** Hunspell reads a word list in the charset that its affix file names. The companion may not exist. */
export function companionOf(path: string): Companion | undefined {
  const stem = path.slice(0, -'aff'.length);
  if (path.endsWith('.aff')) return { path: `${stem}dic`, declares: false };
  return path.endsWith('.dic') ? { path: `${stem}aff`, declares: true } : undefined;
}
