// Node, where the addon is out of reach: in bundles, under restrictions, and where nothing can be compiled.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { bundle, BUNDLERS } from '../bundlers';
import { run, scratch } from '../command';
import { checkInstall, doMainJob, runProgram } from '../main-job';
import { npmProject, sharedProject, tarball, tarballWithoutPrebuilds } from '../project';
import { bun, deno, node, thisNode } from '../runtimes';
import { tool } from '../tools';

interface Runtime {
  command: string[];
  env?: Record<string, string>;
  backend?: 'native' | 'wasm';
}

const onWasm = ({ command, env }: Runtime, ...flags: string[]): Runtime => ({
  command: [...command, ...flags],
  env,
  backend: 'wasm',
});

async function checkBundles(bundler: string): Promise<void> {
  for (const [program, kind] of [
    ['require.cjs', 'cjs'],
    ['bundled.mjs', 'cjs'],
    ['bundled.mjs', 'esm'],
  ] as const) {
    const file = await bundle(bundler, program, kind);
    runProgram(path.dirname(file), file, onWasm(thisNode()));
  }
}

export const checks = {
  ...Object.fromEntries(Object.keys(BUNDLERS).map((bundler) => [bundler, () => checkBundles(bundler)])),

  async nft(): Promise<string> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { nodeFileTrace } = require(tool('@vercel/nft', '1.11.23'));
    const [base, traced] = [sharedProject(), fs.mkdtempSync(path.join(scratch, 'traced-'))];
    const { fileList } = (await nodeFileTrace([path.join(base, 'import.mjs')], { base })) as { fileList: Set<string> };
    for (const file of fileList) fs.cpSync(path.join(base, file), path.join(traced, file));
    runProgram(traced, 'import.mjs');
    runProgram(traced, 'import.mjs', onWasm(thisNode(), '--no-addons'));
    return `${fileList.size} files`;
  },

  'no-addons': (): void => doMainJob(sharedProject(), onWasm(thisNode(), '--no-addons')),

  permissions(): void {
    const reading = `--allow-fs-read=${sharedProject()}/*`;
    for (const [major, flag] of [
      [20, '--experimental-permission'],
      [24, '--permission'],
      [26, '--permission'],
    ] as const) {
      const { command } = node(major);
      runProgram(sharedProject(), 'import.mjs', onWasm({ command }, flag, reading));
      runProgram(sharedProject(), 'import.mjs', { command: [...command, flag, reading, '--allow-addons'] });
    }
  },

  'bun-wasm': (): void =>
    doMainJob(sharedProject(), onWasm({ ...bun(), env: { ...bun().env, UCODEC_BACKEND: 'wasm' } })),

  'deno-wasm'(): void {
    const { command, env } = deno();
    const withoutFfi = command.filter((word: string) => word !== '--allow-ffi');
    doMainJob(sharedProject(), onWasm({ command: withoutFfi, env }, '--no-prompt'));
  },

  'no-compiler'(): void {
    const project = npmProject([tarballWithoutPrebuilds()], { CC: 'false', CXX: 'false' });
    checkInstall(project, onWasm(thisNode()));
  },

  'broken-prebuild'(): void {
    const project = npmProject(['--ignore-scripts', tarball()]);
    const prebuilds = path.join(project, 'node_modules/ucodec/prebuilds');
    fs.truncateSync(path.join(prebuilds, 'ucodec.dat'), 1 << 20);
    runProgram(project, 'require.cjs', onWasm(thisNode()));
    assert.throws(
      () => run(project, [process.execPath, 'require.cjs'], { UCODEC_BACKEND: 'native' }),
      /ucodec\.dat is missing/,
    );
    fs.writeFileSync(path.join(prebuilds, 'linux-x64/ucodec.glibc.node'), 'no binary');
    runProgram(project, 'require.cjs', onWasm(thisNode()));
  },
};
