// Browsers and workerd, which have nothing of Node's.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../prebuild/folders';
import { inBrowser, type BrowserName } from '../browser';
import { bundle, BUNDLERS } from '../bundlers';
import { run, scratch } from '../command';
import { checkExamplePage } from '../example-page';
import { sharedProject } from '../project';
import { tool } from '../tools';

const DONE = 'The main job is done.';
const LARGEST_ROOT = 2.25e6;
const LARGEST_SMALL_RATIO = 1.25;

const PAGE = `<!doctype html><meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'self' 'wasm-unsafe-eval'">
  <script type="module" src="app.mjs"></script>`;

const IN_WORKER = `new Promise((resolve) => Object.assign(new Worker('app.mjs', { type: 'module' }), {
  onmessage: ({ data }) => resolve(data),
  onerror: ({ message }) => resolve(String(message)),
}))`;

async function checkBundle(browser: BrowserName, bundler: string): Promise<void> {
  const folder = path.dirname(await bundle(bundler, 'web/page.mjs', 'browser'));
  fs.writeFileSync(path.join(folder, 'index.html'), PAGE);
  await inBrowser(browser, folder, 'index.html', async (page) => {
    assert.equal(await page.evaluate('globalThis.outcome'), DONE);
    assert.equal(await page.evaluate(IN_WORKER), DONE);
  });
}

const checkExample = (browser: BrowserName): Promise<void> =>
  checkExamplePage(browser, path.join(sharedProject(), 'node_modules/ucodec/dist'));

function gzippedSize(name: string, resolveDir: string, alias?: Record<string, string>): number {
  const stdin = { contents: `globalThis.library = require('${name}');`, resolveDir };
  const { outputFiles } = buildSync({ stdin, alias, bundle: true, minify: true, write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

export const checks = {
  async chromium(): Promise<void> {
    for (const bundler of Object.keys(BUNDLERS)) await checkBundle('chromium', bundler);
    await checkExample('chromium');
  },

  async firefox(): Promise<void> {
    await checkBundle('firefox', 'esbuild');
    await checkExample('firefox');
  },

  // Bundled as Wrangler does it: by these conditions, and with each .wasm file as a module of its own.
  workerd(): void {
    const outdir = fs.mkdtempSync(path.join(scratch, 'workerd-'));
    buildSync({
      entryPoints: { worker: path.join(sharedProject(), 'web/workerd.mjs') },
      outdir,
      bundle: true,
      format: 'esm',
      conditions: ['workerd', 'worker', 'browser'],
      loader: { '.wasm': 'copy' },
    });
    const binaries = fs.readdirSync(outdir).filter((file) => file.endsWith('.wasm'));
    const modules = binaries.map((file) => `, (name = "${file}", wasm = embed "${file}")`).join('');
    const worker = `modules = [(name = "worker.js", esModule = embed "worker.js")${modules}], compatibilityDate = "2025-01-01"`;
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (${worker}))]);`;
    fs.writeFileSync(path.join(outdir, 'config.capnp'), config);
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const workerd = (require(tool('workerd', '1.20261211.1')) as { default: string }).default;
    assert.ok(run(outdir, [workerd, 'test', 'config.capnp']).includes(DONE));
  },

  'bundle-sizes'(): string {
    const [full, small] = ['ucodec', 'ucodec/small'].map((name) => gzippedSize(name, sharedProject()));
    const lite = gzippedSize('iconv-lite', root, {
      buffer: tool('buffer', '6.0.3'),
      string_decoder: tool('string_decoder', '1.3.0'),
    });
    const figures = `root ${Math.round(full / 1000)} KB, small ${Math.round(small / 1000)} KB, iconv-lite ${Math.round(lite / 1000)} KB`;
    assert.ok(full < LARGEST_ROOT && small <= LARGEST_SMALL_RATIO * lite, figures);
    return figures;
  },
};
