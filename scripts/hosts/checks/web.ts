// Browsers and workerd, which have nothing of Node's.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../prebuild/folders';
import { inBrowser, type BrowserName, type Page } from '../browser';
import { bundle, BUNDLERS } from '../bundlers';
import { run, scratch } from '../command';
import { sharedProject } from '../project';
import { tool } from '../tools';

const DONE = 'The main job is done.';
const LARGEST_ROOT = 2e6;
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

/** Drops a file whose name and text are markup, and saves it. The bytes are what glibc's iconv writes for KOI8-R. */
async function useExamplePage(page: Page): Promise<void> {
  const [name, markup] = ['<img src=x onerror=alert(1)>.txt', '<b>x</b><img src=x> '];
  const text = `${markup}Съешь ещё этих мягких французских булок`;
  const bytes = Buffer.concat([
    Buffer.from(markup),
    Buffer.from('f3dfc5dbd820c5dda320dcd4c9c820cdd1c7cbc9c820c6d2c1cec3d5dad3cbc9c820c2d5cccfcb', 'hex'),
  ]);
  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.of(${bytes.join()})], ${JSON.stringify(name)}));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }`);
  await page.waitForFunction(`document.querySelector('pre') !== null`);
  const shown = await page.evaluate<string[]>(
    `['#status', 'h2', 'pre'].map((each) => document.querySelector(each).textContent)`,
  );
  assert.deepEqual([shown[0], shown[1].toLowerCase(), shown[2]], [`${name} may be read as:`, 'koi8-r', text]);
  assert.equal(await page.evaluate(`document.querySelectorAll('img, b').length`), 0);
  const saved = await page.evaluate(`new Promise((resolve) => {
    let blob;
    URL.createObjectURL = (given) => ((blob = given), 'blob:');
    HTMLAnchorElement.prototype.click = async function () { resolve([this.download, await blob.text()]); };
    document.querySelector('button').click();
  })`);
  assert.deepEqual(saved, [name.replace('.txt', '.utf-8.txt'), text]);
}

/** The page is served from beside the installed package's dist/, with no bundler. */
function checkExample(browser: BrowserName): Promise<void> {
  const folder = fs.mkdtempSync(path.join(scratch, 'site-'));
  fs.cpSync(path.join(root, 'examples/page'), path.join(folder, 'examples/page'), { recursive: true });
  fs.symlinkSync(path.join(sharedProject(), 'node_modules/ucodec/dist'), path.join(folder, 'dist'));
  return inBrowser(browser, folder, 'examples/page/index.html', useExamplePage);
}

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
