// Each bundler, with no more settings than it needs to know the entry, the output and the host.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { run, scratch } from './command';
import { sharedProject } from './project';
import { tool, toolCommand } from './tools';

export type Kind = 'cjs' | 'esm' | 'browser';
type Bundler = (entry: string, output: string, kind: Kind) => Promise<unknown> | unknown;

function writeConfig(name: string, config: object): string {
  fs.writeFileSync(path.join(sharedProject(), name), `module.exports = ${JSON.stringify(config)};`);
  return name;
}

export const BUNDLERS: Record<string, Bundler> = {
  esbuild: (entry, outfile, kind) =>
    build({
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: kind === 'browser' ? 'browser' : 'node',
      format: kind === 'cjs' ? 'cjs' : 'esm',
    }),

  webpack(entry, output, kind) {
    const config = writeConfig('webpack.config.cjs', {
      mode: 'production',
      entry,
      target: kind === 'browser' ? 'web' : 'node20',
      output: { path: path.dirname(output), filename: path.basename(output), module: kind === 'esm' },
      experiments: { outputModule: kind === 'esm' },
      performance: false,
    });
    const script = `require(process.argv[1])(require('./${config}'), (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
    })`;
    run(sharedProject(), [process.execPath, '-e', script, tool('webpack', '5.114.1')]);
  },

  vite(entry, output, kind) {
    const config = writeConfig('vite.config.cjs', {
      ssr: { noExternal: true },
      build: {
        ssr: kind !== 'browser',
        outDir: path.dirname(output),
        rollupOptions: {
          input: entry,
          output: { format: kind === 'cjs' ? 'cjs' : 'es', entryFileNames: path.basename(output) },
        },
      },
    });
    run(sharedProject(), [...toolCommand('vite', '8.4.5'), 'build', '--config', config]);
  },
};

/** Bundles a program of test/hosts into a new folder, far from any node_modules, and returns the file. */
export async function bundle(bundler: string, program: string, kind: Kind): Promise<string> {
  const output = path.join(fs.mkdtempSync(path.join(scratch, 'bundle-')), kind === 'cjs' ? 'app.cjs' : 'app.mjs');
  await BUNDLERS[bundler](path.join(sharedProject(), program), output, kind);
  return output;
}
