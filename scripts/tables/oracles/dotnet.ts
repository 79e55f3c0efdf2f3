// Windows' code pages, as .NET has them from Microsoft. DOTNET_ROOT is the folder of an SDK, such as lib/dotnet in an
// environment with conda-forge's dotnet-sdk. Its compiler is run directly, so no package is restored.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Table } from '../catalogue/table';

const BUILD_FOLDER = join(__dirname, '../../../.cache/dotnet');

/** What a code without a character reads as, in one page or another. */
const FILLERS = '?\u30fb\ufffd\0\x1a';

function sdkPath(...parts: string[]): string {
  const root = process.env.DOTNET_ROOT;
  if (!root) throw new Error("Set DOTNET_ROOT to the folder of .NET's SDK.");
  return join(root, ...parts);
}

function dotnet(...words: string[]): string {
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' };
  return execFileSync(sdkPath('dotnet'), words, { encoding: 'utf8', maxBuffer: 1 << 28, env });
}

function compile(): string {
  const versionIn = (folder: string): string => join(sdkPath(folder), readdirSync(sdkPath(folder)).sort()[0]);
  const framework = 'Microsoft.NETCore.App';
  const libraries = versionIn(`shared/${framework}`);
  const references = readdirSync(libraries).filter((file) => /^System.*\.dll$/.test(file));
  const program = join(BUILD_FOLDER, 'CodePages.dll');
  mkdirSync(BUILD_FOLDER, { recursive: true });
  writeFileSync(
    join(BUILD_FOLDER, 'CodePages.runtimeconfig.json'),
    JSON.stringify({ runtimeOptions: { framework: { name: framework, version: basename(libraries) } } }),
  );
  dotnet(
    join(versionIn('sdk'), 'Roslyn/bincore/csc.dll'),
    `-out:${program}`,
    ...references.map((file) => `-r:${join(libraries, file)}`),
    join(__dirname, 'CodePages.cs'),
  );
  return program;
}

let program: string | undefined;

/** .NET keeps a character's second code, such as ED40 in page 932, among the best fits. Windows reads it as valid. */
export function dotnetTable(page: number): Table {
  const [decode, encode] = [new Map<string, string>(), new Map<string, string>()];
  const lines = dotnet((program ??= compile()), String(page));
  for (const [, kind, code, unit] of lines.matchAll(/^\d+ (\w+) (\w+) (\d+)$/gm)) {
    const text = String.fromCharCode(Number(unit));
    if (kind === 'writes') encode.set(text, code);
    else if (kind === 'reads' || !FILLERS.includes(text)) decode.set(code, text);
  }
  const firstBytes = [...lines.matchAll(/^\d+ (?:reads|fits) (\w\w)\w\w /gm)].map(([, lead]) => lead);
  return { engine: 'table', decode, encode, leads: [...new Set(firstBytes)] };
}
