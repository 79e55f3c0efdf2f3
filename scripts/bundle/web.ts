// The ES module builds, in dist/browser/ and dist/workerd/, which need nothing of Node's.
import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { root } from '../prebuild/folders';
import { replace, shared, variants } from './plugins';

const COMMON = { absWorkingDir: root, bundle: true, format: 'esm', target: 'es2022' } satisfies BuildOptions;

const ENTRY = `export * from './index'; import root from './root'; export default root;`;

async function bundleEdition(host: string, edition: string, name: string): Promise<void> {
  await build({
    ...COMMON,
    stdin: { contents: ENTRY, resolveDir: path.join(root, 'lib') },
    outfile: `dist/${host}/${name}.mjs`,
    plugins: [
      replace(/^\.\/index$/, `${name}.ts`),
      replace(/^node:stream$/, 'base/node-stream.browser.ts'),
      variants([edition, host, 'browser', 'wasm']),
      shared(/^payload:/, `../wasm/${edition}-*`),
    ],
  });
  // A program that bundles a `require` gets the writable object that iconv-lite gives, and the same instance.
  fs.writeFileSync(path.join(root, `dist/${host}/${name}.cjs`), `module.exports = require('./${name}.mjs').default;\n`);
}

export async function bundleForWeb(host: 'browser' | 'workerd'): Promise<void> {
  await Promise.all([
    bundleEdition(host, 'full', 'index'),
    bundleEdition(host, 'small', 'small'),
    build({
      ...COMMON,
      entryPoints: ['lib/polyfill.ts'],
      outfile: `dist/${host}/polyfill.mjs`,
      plugins: [shared(/^\.\/index$/, './index.mjs')],
    }),
  ]);
}
