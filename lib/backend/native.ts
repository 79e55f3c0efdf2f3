// Finds the addon in node-gyp-build's layout. That package runs the install, but its search would add milliseconds to
// every start, and it takes any Linux but Alpine for glibc.
import { existsSync } from 'node:fs';
import { dirname, join, toNamespacedPath } from 'node:path';
import { withCode } from '../base/errors';

const PLATFORM = `${process.platform}-${process.arch}`;

/** glibc refuses a musl binary, but musl may accept one for glibc. So musl's goes first wherever musl is installed. */
function prebuildNames(): string[] {
  if (process.platform !== 'linux') return ['ucodec.node'];
  const names = ['ucodec.glibc.node', 'ucodec.musl.node'];
  return existsSync(`/lib/ld-musl-${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}.so.1`) ? names.reverse() : names;
}

function* candidates(): Generator<string> {
  // An ES module bundle has no folder of its own, unless its banner gives it one.
  if (typeof __dirname !== 'string') return;
  const root = dirname(__dirname);
  yield join(root, 'build/Release/ucodec.node');
  yield join(root, 'build/Debug/ucodec.node');
  // In the package, then beside a bundle.
  for (const folder of [root, __dirname]) {
    for (const name of prebuildNames()) yield join(folder, 'prebuilds', PLATFORM, name);
  }
}

function notLoaded(refusals: string[]): Error {
  const lines = [
    `ucodec has no native addon that loads on ${PLATFORM} (Node ${process.versions.node}).`,
    ...refusals,
    'To build one, install a C++17 compiler, Python and the development files of ICU, and run `npm rebuild ucodec`',
    'with install scripts allowed. In a bundle, mark ucodec as external, or copy its prebuilds/ folder beside the bundle.',
  ];
  return withCode(new Error(lines.join('\n')), 'ERR_UCODEC_NO_ADDON');
}

/** Loads the source build if there is one, and else this platform's prebuild. */
export function loadAddon(): unknown {
  const refusals: string[] = [];
  for (const file of candidates()) {
    if (!existsSync(file)) continue;
    try {
      const addon = { exports: {} };
      process.dlopen(addon, toNamespacedPath(file));
      return addon.exports;
    } catch (error) {
      refusals.push(`  ${file}: ${(error as Error).message}`);
    }
  }
  throw notLoaded(refusals);
}
