// A Next.js application with no configuration, built for production, with a route on each of its two runtimes.
import assert from 'node:assert/strict';
import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { run } from '../command';
import { npmProject, tarball } from '../project';

const PACKAGES = ['next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1'];
const SETTINGS = { NEXT_TELEMETRY_DISABLED: '1' };

// The bytes are what glibc's iconv writes for this text.
const TEXT = '日本語のテキスト, and some ASCII. '.repeat(40);
const SHIFT_JIS = Buffer.from('93fa967b8cea82cc8365834c835883672c20616e6420736f6d652041534349492e20'.repeat(40), 'hex');

/** The server picks a free port, and prints its address. */
function addressOf(server: ChildProcess): Promise<string> {
  let printed = '';
  return new Promise((resolve, reject) => {
    server.stdout?.on('data', (chunk: Buffer) => {
      const address = /(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/.exec((printed += chunk.toString()));
      if (address) resolve(address[1]);
    });
    server.on('exit', () => reject(new Error(`Next.js stopped:\n${printed}`)));
  });
}

async function checkRoute(address: string, route: 'node' | 'edge'): Promise<void> {
  const response = await fetch(`${address}/${route}`, { method: 'POST', body: SHIFT_JIS });
  assert.equal(response.status, 200, `The ${route} route answered ${response.status}.`);
  const expected = { isEdge: route === 'edge', text: TEXT, encoded: [0xc4, 0xc1], document: TEXT, number: '-25.50' };
  assert.deepEqual(await response.json(), expected);
}

export const checks = {
  async next(): Promise<void> {
    const project = npmProject(['--ignore-scripts', tarball(), ...PACKAGES]);
    const next = path.join(project, 'node_modules/next/dist/bin/next');
    run(project, [process.execPath, next, 'build', 'next'], SETTINGS);
    const server = spawn(process.execPath, [next, 'start', 'next', '--hostname', '127.0.0.1', '--port', '0'], {
      cwd: project,
      env: { ...process.env, ...SETTINGS },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    try {
      const address = await addressOf(server);
      for (const route of ['node', 'edge'] as const) await checkRoute(address, route);
    } finally {
      server.kill();
    }
  },
};
