// Finds the addon in node-gyp-build's layout. That package's own search comes last: it would add milliseconds to every
// start, and it takes any Linux but Alpine for glibc.
import { Buffer } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, join, toNamespacedPath } from 'node:path';
import { environmentVariable, LONGEST_STRING } from '../base/host';
import type { NativeBinding } from './core';

interface Addon extends Omit<NativeBinding, 'backend'> {
  describeStrings(longest: number, latin1Slice: unknown, ucs2Slice: unknown): void;
}

const PLATFORM = `${process.platform}-${process.arch}`;

/** Under the permission model, asking about a path may throw. */
function exists(path: string): boolean {
  try {
    return existsSync(path);
  } catch {
    return false;
  }
}

/** glibc refuses a musl binary, but musl may accept one for glibc. So musl's goes first wherever musl is installed. */
function prebuildNames(): string[] {
  if (process.platform !== 'linux') return ['ucodec.node'];
  const names = ['ucodec.glibc.node', 'ucodec.musl.node'];
  return exists(`/lib/ld-musl-${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}.so.1`) ? names.reverse() : names;
}

/** What node-gyp-build would load, such as a prebuild that prebuildify has tagged for Electron. */
function* searched(root: string): Generator<string> {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    yield (require('node-gyp-build/node-gyp-build.js') as { resolve(folder: string): string }).resolve(root);
  } catch {
    // It throws when it finds nothing.
  }
}

function* candidates(): Generator<string> {
  // An ES module bundle has no folder of its own, unless its banner gives it one.
  if (typeof __dirname !== 'string') return;
  const root = dirname(__dirname);
  if (environmentVariable('UCODEC_PREBUILD')) yield* searched(root);
  if (!environmentVariable('PREBUILDS_ONLY')) {
    yield join(root, 'build/Release/ucodec.node');
    yield join(root, 'build/Debug/ucodec.node');
  }
  // In the package, then beside a bundle.
  for (const folder of [root, __dirname]) {
    for (const name of prebuildNames()) yield join(folder, 'prebuilds', PLATFORM, name);
  }
  // Above a bundle lies its program's folder, where the search might find some other addon.
  if (exists(join(root, 'scripts/find-icu.js'))) yield* searched(root);
}

function open(file: string): NativeBinding {
  const module = { exports: {} as Addon };
  process.dlopen(module, toNamespacedPath(file));
  // Undocumented methods of Node's Buffer: see src-native/addon/strings.cc.
  const slices: { latin1Slice?: unknown; ucs2Slice?: unknown } =
    process.versions.bun || process.versions.deno ? {} : (Buffer.prototype as object);
  module.exports.describeStrings(LONGEST_STRING, slices.latin1Slice, slices.ucs2Slice);
  return { ...module.exports, backend: 'native' };
}

/** Loads the source build if there is one, and else this platform's prebuild. Each file that fails adds a refusal. */
export function loadAddon(refusals: string[]): NativeBinding | undefined {
  const tried = new Set<string>();
  for (const file of candidates()) {
    if (tried.has(file) || !exists(file)) continue;
    tried.add(file);
    try {
      return open(file);
    } catch (error) {
      refusals.push(`${file}: ${(error as Error).message}`);
    }
  }
  if (tried.size === 0) refusals.push('No addon was found.');
  return undefined;
}
