// The CommonJS builds for Node, Bun and Deno. Each entry is one file, since that loads faster than many.
import fs from 'node:fs';
import path from 'node:path';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import { root } from '../prebuild/folders';
import { fromRoot, generated, shared, variants, withoutRequire } from './plugins';

/** These are bundled, so that users install nothing more. */
const BUNDLED = ['picomatch', 'fflate'];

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

async function exportsOf(entry: string): Promise<string[]> {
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
  return Object.values(metafile.outputs)[0].exports;
}

/** Node finds a CommonJS module's named exports by reading its source, so they are listed in a form that it knows. */
async function namedExportsHint(entry: string): Promise<string> {
  return `0 && (module.exports = { ${(await exportsOf(entry)).join(', ')} });`;
}

/** By the name of each file in dist/, its source. */
function parts(): Record<string, string> {
  const files = fs.readdirSync(path.join(root, 'lib/root/parts'));
  return Object.fromEntries(files.map((file) => [`root-${path.parse(file).name}`, `lib/root/parts/${file}`]));
}

/**
 * Minified, a file is read sooner, and a program that loads it again and again keeps less. As a step of its own, this
 * leaves the names of its classes and functions alone.
 */
async function minified(file: string): Promise<string> {
  return (await transform(fs.readFileSync(file, 'utf8'), { minify: true, lineLimit: 120 })).code;
}

async function bundleRoot(): Promise<void> {
  const rows = Object.entries(parts()).map(async ([name, entry]) => {
    return `{ names: ${JSON.stringify(await exportsOf(entry))}, load: () => require('./${name}.js') }`;
  });
  const list = generated('bundle:parts', `export default [${(await Promise.all(rows)).join()}];`);
  await bundle({ index: 'lib/root/lazy.ts' }, [list, shared(/^\.\/root-/, './root-*')]);
  const file = path.join(root, 'dist/index.js');
  const code = await minified(file);
  fs.writeFileSync(file, `${code}${TRACER_HINT}\n${await namedExportsHint('lib/index.ts')}\n`);
}

/** A part is a function of the root that loads it, since a test runner may load several roots. */
async function bundleParts(sharedNames: string[]): Promise<void> {
  await bundle(parts(), [fromRoot('_shared', sharedNames)]);
  for (const name of Object.keys(parts())) {
    const file = path.join(root, `dist/${name}.js`);
    // V8 compiles a function in brackets at once. It would parse any other twice, which doubles the time to load it.
    const body = `const module = {};\n${await minified(file)}return module.exports;`;
    fs.writeFileSync(file, `"use strict";\nmodule.exports = (function (_shared) {\n${body}\n});\n`);
  }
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
  const small = [variants(['small', 'wasm']), payloadOf('small')];
  const sharedNames = await exportsOf('lib/root/shared.ts');
  const entries = { files: 'lib/files/index.ts', documents: 'lib/documents/index.ts', records: 'lib/records/index.ts' };
  const commands = { ucodec: 'lib/cli/ucodec.ts', 'ucodec-iconv': 'lib/cli/ucodec-iconv.ts' };
  await Promise.all([
    bundleRoot(),
    bundleParts(sharedNames),
    bundle({ small: 'lib/root/small.ts' }, small, { footer: { js: await namedExportsHint('lib/small.ts') } }),
    bundle({ 'wasm-backend': 'lib/backend/binding.wasm.ts' }, [payloadOf('full')]),
    // These share the root's classes and settings.
    bundle({ polyfill: 'lib/polyfill.ts', encodings: 'lib/encodings.ts' }, [shared(/^\.\/index$/, './index.js')]),
    bundle(entries, [fromRoot(`require('./index.js')._shared`, sharedNames), shared(/^\.\/index\.js$/, './index.js')]),
    bundle({ 'files-thread': 'lib/files/threads/thread.ts' }),
    bundle(commands, [], { banner: { js: '#!/usr/bin/env node' } }),
  ]);
  copyLicences();
}
