// The CommonJS builds for Node, Bun and Deno. Each entry is one file, since that loads faster than many.
import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { root } from '../prebuild/folders';
import { splitRoot } from './deferral';
import { replace, shared, variants, withoutRequire } from './plugins';

/** These are bundled, so that users install nothing more. */
const BUNDLED = ['picomatch', 'ignore', 'fflate'];

/** Tracers such as @vercel/nft copy the paths that they can work out from the source. An ES module bundle has no folder. */
const TRACER_HINT = `try { void [__dirname + "/../prebuilds", __dirname + "/../build/Release/ucodec.node"]; } catch {}`;

const payloadOf = (edition: string): Plugin => shared(/^payload:/, `./wasm/${edition}-*`);

async function bundle(
  entryPoints: Record<string, string>,
  plugins: Plugin[] = [],
  options: BuildOptions = {},
): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['node-gyp-build'],
    outdir: 'dist',
    entryPoints,
    plugins: [...plugins, shared(/^\.\/binding\.wasm$/, './wasm-backend.js')],
    ...options,
    write: false,
  });
  for (const { path: file, text } of outputFiles) {
    fs.writeFileSync(file, withoutRequire(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

/** Node finds a CommonJS module's named exports by reading its source, so they are listed in a form that it knows. */
async function namedExportsHint(entry: string): Promise<string> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    packages: 'external',
    external: ['./binding.wasm'],
    format: 'esm',
    write: false,
    metafile: true,
  });
  return `0 && (module.exports = { ${Object.values(metafile.outputs)[0].exports.join(', ')} });`;
}

async function bundleRoot(): Promise<void> {
  const [index, deferred] = ['dist/index.js', 'dist/deferred.js'].map((file) => path.join(root, file));
  await bundle({ index: 'lib/root.ts' });
  const halves = await splitRoot(fs.readFileSync(index, 'utf8'));
  fs.writeFileSync(index, `${halves.index}${TRACER_HINT}\n${await namedExportsHint('lib/index.ts')}\n`);
  fs.writeFileSync(deferred, halves.deferred);
}

function copyLicences(): void {
  const licences = path.join(root, 'dist/licences');
  fs.mkdirSync(licences, { recursive: true });
  for (const name of BUNDLED) {
    const folder = path.join(root, 'node_modules', name);
    const [licence] = fs.readdirSync(folder).filter((file) => file.startsWith('LICENSE'));
    fs.copyFileSync(path.join(folder, licence), path.join(licences, `${name}.txt`));
  }
}

export async function bundleForNode(): Promise<void> {
  const small = [replace(/^\.\/index$/, 'small.ts'), variants(['small', 'wasm']), payloadOf('small')];
  const commands = { ucodec: 'lib/cli/ucodec.ts', 'ucodec-iconv': 'lib/cli/ucodec-iconv.ts' };
  await Promise.all([
    bundleRoot(),
    bundle({ small: 'lib/root.ts' }, small, { footer: { js: await namedExportsHint('lib/small.ts') } }),
    bundle({ 'wasm-backend': 'lib/backend/binding.wasm.ts' }, [payloadOf('full')]),
    // These share the root's classes and settings.
    bundle({ polyfill: 'lib/polyfill.ts', encodings: 'lib/encodings.ts' }, [shared(/^\.\/index$/, './index.js')]),
    bundle({ files: 'lib/files/index.ts' }, [shared(/\/conversion-error$/, './index.js')]),
    bundle({ 'files-thread': 'lib/files/threads/thread.ts' }),
    bundle(commands, [], { banner: { js: '#!/usr/bin/env node' } }),
  ]);
  copyLicences();
}
