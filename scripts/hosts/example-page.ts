// Uses examples/page as a person would. The files are made by iconv-lite.
// By itself: npx tsx scripts/hosts/example-page.ts chromium|firefox [SCREENSHOT.png]
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { encode } from 'iconv-lite';
import { inBrowser, type BrowserName, type Page } from './browser';

const ROOT = path.join(__dirname, '../..');
const RUSSIAN = 'Съешь ещё этих мягких французских булок, да выпей же чаю';
const FRENCH = 'Le café est très bon à côté de la forêt.\n';
const BOM = '\ufeff';

/** What the page shows for one file. */
interface Shown {
  name: string;
  summary: string;
  choices: { encoding: string; lines: string[]; marks: string; label: string }[];
  hasBomTicked: boolean;
}

/** The first section is that of the newest file. */
const inSection = (selector: string): string => `document.querySelector('section').querySelector('${selector}')`;

function fileOf(name: string, content: Uint8Array | string, type = ''): string {
  return `new File([Uint8Array.of(${Buffer.from(content).join()})], ${JSON.stringify(name)}, { type: '${type}' })`;
}

function listOf(files: string[]): string {
  return `[${files.join()}].reduce((list, file) => (list.items.add(file), list), new DataTransfer())`;
}

async function shown(page: Page): Promise<Shown[]> {
  await page.waitForFunction(`!!document.querySelector('section') && !document.querySelector('[aria-busy]')`);
  return page.evaluate(`[...document.querySelectorAll('section')].map((section) => ({
    name: section.querySelector('h2').textContent,
    summary: section.querySelector('.summary').textContent,
    hasBomTicked: section.querySelector('.bom input').checked,
    choices: [...section.querySelectorAll('li')].map((item) => ({
      encoding: item.querySelector('.name').textContent,
      lines: [...item.querySelectorAll('td')].map((cell) => cell.textContent),
      marks: [...item.querySelectorAll('mark')].map((mark) => mark.textContent).join(''),
      label: item.querySelector('.save').getAttribute('aria-label'),
    })),
  }))`);
}

async function drop(page: Page, ...files: string[]): Promise<Shown[]> {
  await page.evaluate(`document.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: ${listOf(files)} }))`);
  return shown(page);
}

/** Presses a button of the newest file's last choice, or of the one that `item` selects. */
async function save(page: Page, item = 'li:last-child', button = '.save'): Promise<{ outcome: string; text?: string }> {
  await page.evaluate(`{
    globalThis.saved = undefined;
    URL.createObjectURL = (blob) => ((globalThis.saved = blob), 'blob:');
    HTMLAnchorElement.prototype.click = () => {};
    ${inSection(`${item} ${button}`)}.click();
  }`);
  const outcome = `${inSection(`${item} .outcome`)}.textContent`;
  await page.waitForFunction(`/^(Saved|Not saved)/.test(${outcome})`);
  const bytes = await page.evaluate<number[] | undefined>(
    `saved?.arrayBuffer().then((all) => [...new Uint8Array(all)])`,
  );
  return { outcome: await page.evaluate(outcome), text: bytes && Buffer.from(bytes).toString() };
}

async function choose(page: Page, charset: string): Promise<Shown> {
  await page.evaluate(
    `Object.assign(${inSection('select')}, { value: '${charset}' }).dispatchEvent(new Event('change'))`,
  );
  await page.waitForFunction(`${inSection('li:last-child .name')}?.textContent === '${charset}'`);
  return (await shown(page))[0];
}

async function open(page: Page, file: string): Promise<void> {
  await page.goto(new URL(file, await page.evaluate<string>('location.href')).href);
}

const STEPS: Record<string, (page: Page, site: string) => Promise<void>> = {
  async 'names and text stay text'(page) {
    const [name, text] = ['<img src=x onerror=alert(1)>.txt', `<b>x</b><img src=x> ${RUSSIAN}`];
    const [file] = await drop(page, fileOf(name, encode(text, 'koi8-r')));
    assert.deepEqual([file.name, file.summary, file.choices[0].lines], [name, 'It is in koi8-r.', [text]]);
    assert.equal(await page.evaluate(`document.querySelectorAll('img, b').length`), 0);
    assert.deepEqual(await save(page), { outcome: `Saved as ${name.replace('.txt', '.utf-8.txt')}.`, text });
  },

  async 'each kind of file has its own message'(page) {
    const files = await drop(
      page,
      fileOf('empty.txt', ''),
      fileOf('utf-8.txt', FRENCH),
      fileOf('photo.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'image/png'),
      fileOf('README.DOC', encode(FRENCH, 'latin1')),
    );
    const messages = [/is empty/, /^It is UTF-8 already/, /is a picture/, /choose its charset/];
    messages.forEach((message, at) => assert.match(files[at].summary, message));
  },

  async 'a log that is half UTF-8 is saved whole'(page) {
    const half = FRENCH.repeat(5);
    const [file] = await drop(page, fileOf('app.log', Buffer.concat([Buffer.from(half), encode(half, 'latin1')])));
    assert.match(file.summary, /^A part of it is Unicode already/);
    assert.equal((await save(page)).text, half + half);
  },

  async 'rival charsets show the lines that differ, and any other can be chosen'(page) {
    const text = `${'id;name\n'.repeat(900)}1;è\n2;ø\n`;
    const [{ choices }] = await drop(page, fileOf('names.csv', encode(text, 'latin1')));
    assert.ok(choices.length > 1 && choices.every(({ marks }) => marks !== ''));
    assert.equal(new Set(choices.map(({ lines }) => lines.join())).size, choices.length);
    assert.equal(new Set(choices.map(({ label }) => label)).size, choices.length);
    assert.match((await choose(page, 'windows-1251')).choices.at(-1)?.lines[0] ?? '', /^(1;и|2;ш)$/);
    assert.equal((await save(page)).text, text.replace('è', 'и').replace('ø', 'ш'));
  },

  async 'a byte order mark is kept, dropped or added'(page) {
    const [file] = await drop(page, fileOf('excel.csv', encode(BOM + FRENCH, 'utf-16le')));
    assert.deepEqual([file.hasBomTicked, (await save(page)).text], [true, BOM + FRENCH]);
    await page.evaluate(`${inSection('.bom input')}.click()`);
    assert.equal((await save(page)).text, FRENCH);
    await drop(page, fileOf('plain.csv', FRENCH));
    await page.evaluate(`${inSection('.bom input')}.click()`);
    assert.equal((await save(page)).text, BOM + FRENCH);
  },

  async 'nothing is lost until the user insists'(page) {
    await drop(page, fileOf('cut.txt', encode(`${FRENCH}é`, 'latin1')));
    await choose(page, 'euc-jp');
    assert.deepEqual((await save(page)).text, undefined);
    assert.match((await save(page, 'li:last-child', '.force')).text ?? '', /^Le caf\ufffd/);
  },

  async 'a large log is read while the page goes on'(page) {
    const name = '山田太郎さんがログインしました';
    await page.evaluate(`{
      const parts = [...Array(50).fill(new Blob(['INFO request served\\n'.repeat(50_000)])), Uint8Array.of(${encode(name, 'sjis').join()})];
      globalThis.large = new File(parts, 'large.log');
      // The page cannot be held up by bytes that it never gets.
      Blob.prototype.arrayBuffer = Blob.prototype.stream = Blob.prototype.bytes = undefined;
    }`);
    const [file] = await drop(page, 'large');
    assert.deepEqual([file.choices[0].encoding, file.choices[0].lines], ['shift_jis', [name]]);
    await open(page, 'index.html');
  },

  async 'a file that was chosen before the script loaded is read'(page, site) {
    const html = fs.readFileSync(path.join(site, 'examples/page/index.html'), 'utf8');
    fs.writeFileSync(path.join(site, 'examples/page/slow.html'), html.replace(/<script.*/, ''));
    await open(page, 'slow.html');
    await page.evaluate(`{
      document.querySelector('input').files = ${listOf([fileOf('early.txt', FRENCH)])}.files;
      document.head.append(Object.assign(document.createElement('script'), { type: 'module', src: 'page.mjs' }));
    }`);
    assert.equal((await shown(page))[0].name, 'early.txt');
  },

  async 'a saved page opens with the right text'(page, site) {
    const html = `<!doctype html><meta charset="windows-1251"><title>a</title><p>${RUSSIAN}</p>`;
    await drop(page, fileOf('old.html', encode(html, 'cp1251')));
    fs.writeFileSync(path.join(site, 'saved.html'), (await save(page)).text ?? '');
    await open(page, '/saved.html');
    assert.deepEqual(await page.evaluate(`[document.characterSet, document.body.textContent]`), ['UTF-8', RUSSIAN]);
  },
};

/** Serves the page beside a package's `dist`, with no bundler. */
async function onSite(
  browser: BrowserName,
  dist: string,
  use: (page: Page, site: string) => Promise<void>,
): Promise<void> {
  const site = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-site-'));
  try {
    fs.cpSync(path.join(ROOT, 'examples/page'), path.join(site, 'examples/page'), { recursive: true });
    fs.symlinkSync(dist, path.join(site, 'dist'));
    await inBrowser(browser, site, 'examples/page/index.html', (page) => use(page, site));
  } finally {
    fs.rmSync(site, { recursive: true });
  }
}

export function checkExamplePage(browser: BrowserName, dist: string): Promise<void> {
  return onSite(browser, dist, async (page, site) => {
    for (const [name, step] of Object.entries(STEPS)) {
      await step(page, site).catch((cause: unknown) => {
        throw new Error(`The example page fails in ${browser}: ${name}`, { cause });
      });
    }
  });
}

function takeScreenshot(browser: BrowserName, dist: string, file: string): Promise<void> {
  return onSite(browser, dist, async (page) => {
    await drop(page, fileOf('guests.csv', encode('room;name\n12;Zoë\n14;Šimon\n', 'cp1250')));
    const options = { path: file, fullPage: true };
    await page.screenshot(options);
  });
}

if (require.main === module) {
  const [browser, screenshot] = process.argv.slice(2) as [BrowserName, string?];
  const dist = path.join(ROOT, 'dist');
  const done = screenshot ? takeScreenshot(browser, dist, screenshot) : checkExamplePage(browser, dist);
  void done.then(() => console.log('Done.'));
}
