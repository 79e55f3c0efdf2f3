// Drives Debian's browsers, headless, against a folder that is served on this machine.
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { tool } from './tools';

export type BrowserName = 'chromium' | 'firefox';

/** The part of Puppeteer's page that is used. Scripts are strings, since they run among the DOM's types. */
export interface Page {
  goto(url: string): Promise<unknown>;
  evaluate<Result>(script: string): Promise<Result>;
  waitForFunction(script: string): Promise<unknown>;
  screenshot(options: { path: string }): Promise<unknown>;
}

const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.mjs': 'text/javascript' };

/** Neither browser may look up a name, so neither calls home. */
const SETTINGS = {
  chromium: {
    browser: 'chrome',
    executablePath: onPath('chromium'),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      '--disable-component-update',
      '--disable-quic',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  },
  firefox: {
    browser: 'firefox',
    executablePath: onPath('firefox-esr'),
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.connectivity-service.enabled': false,
    },
  },
};

function onPath(program: string): string {
  const places = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, program));
  return places.find((file) => fs.existsSync(file)) ?? program;
}

/** Opens `folder`'s `file` in a page. */
export async function inBrowser<Result>(
  name: BrowserName,
  folder: string,
  file: string,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const puppeteer = require(tool('puppeteer-core', '24.43.1'));
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    fs.readFile(path.join(folder, pathname), (error, content) => {
      response.writeHead(error ? 404 : 200, {
        'Content-Type': TYPES[path.extname(pathname)] ?? 'application/octet-stream',
      });
      response.end(content);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  let browser;
  try {
    browser = await puppeteer.launch({ ...SETTINGS[name], timeout: 120_000, protocolTimeout: 600_000 });
    const page: Page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${file}`);
    return await use(page);
  } finally {
    await browser?.close();
    server.close();
  }
}
