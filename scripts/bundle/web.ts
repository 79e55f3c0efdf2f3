// The ES module builds, in dist/browser/ and dist/workerd/, which need nothing of Node's.
import fs from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { root } from '../prebuild/folders';
import { generated, replace, shared, variants } from './plugins';

const COMMON = { absWorkingDir: root, bundle: true, format: 'esm', target: 'es2022' } satisfies BuildOptions;

const entryOf = (api: string): string => `
  import * as api from '${api}';
  import { rootOf } from './root/object';
  export * from '${api}';
  export default rootOf(api);`;

/** `others` are further entries. They share their code with the root, in files of its own. */
async function bundleEdition(host: string, edition: string, name: string, others: string[] = []): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: { [name]: 'bundle:root', ...Object.fromEntries(others.map((one) => [one, `lib/${one}/index.ts`])) },
    outdir: `dist/${host}`,
    outExtension: { '.js': '.mjs' },
    splitting: true,
    chunkNames: 'shared-[hash]',
    plugins: [
      generated('bundle:root', entryOf(`./${name}`)),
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
    bundleEdition(host, 'full', 'index', ['documents', 'records']),
    bundleEdition(host, 'small', 'small'),
    build({
      ...COMMON,
      entryPoints: ['lib/polyfill.ts'],
      outfile: `dist/${host}/polyfill.mjs`,
      plugins: [shared(/^\.\/index$/, './index.mjs')],
    }),
  ]);
}
