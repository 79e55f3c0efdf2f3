// Bundles lib/ into dist/, since one file loads faster than many, and writes the type declarations.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');

const COMMON = { absWorkingDir: root, bundle: true, platform: 'node', target: 'node20', packages: 'external' };

/** Entries beside the root share its classes and settings, rather than bundling their own. */
const sharedRoot = {
  name: 'shared-root',
  setup: (build) => build.onResolve({ filter: /^\.\/index$/ }, () => ({ path: './index.js', external: true })),
};

/** What 'ucodec/files' throws has to be an instance of the root's class. */
const sharedErrors = {
  name: 'shared-errors',
  setup: (build) => build.onResolve({ filter: /\/conversion-error$/ }, () => ({ path: './index.js', external: true })),
};

/** The packages that the work on files needs are bundled, so that users install nothing more. */
const BUNDLED = ['picomatch', 'ignore'];

async function buildFiles() {
  const options = { ...COMMON, packages: 'bundle', external: ['node-gyp-build', 'payload:*'], outdir: 'dist' };
  await esbuild.build({ ...options, entryPoints: { files: 'lib/files/index.ts' }, plugins: [sharedErrors] });
  await esbuild.build({ ...options, entryPoints: { 'files-thread': 'lib/files/threads/thread.ts' } });
  const commands = ['lib/cli/ucodec.ts', 'lib/cli/ucodec-iconv.ts'];
  await esbuild.build({ ...options, entryPoints: commands, banner: { js: '#!/usr/bin/env node' } });
  fs.mkdirSync(path.join(dist, 'licences'), { recursive: true });
  for (const name of BUNDLED) {
    const folder = path.dirname(require.resolve(name));
    const licence = fs.readdirSync(folder).find((file) => file.startsWith('LICENSE'));
    fs.copyFileSync(path.join(folder, licence), path.join(dist, 'licences', `${name}.txt`));
  }
}

/** Node finds a CommonJS module's named exports by reading its source, so they are listed in a form that it knows. */
async function namedExportsHint() {
  const { metafile } = await esbuild.build({
    ...COMMON,
    entryPoints: ['lib/index.ts'],
    format: 'esm',
    write: false,
    metafile: true,
  });
  return `0 && (module.exports = { ${Object.values(metafile.outputs)[0].exports.join(', ')} });`;
}

async function main() {
  fs.rmSync(dist, { recursive: true, force: true });
  const footer = { js: await namedExportsHint() };
  await esbuild.build({ ...COMMON, entryPoints: ['lib/root.ts'], outfile: 'dist/index.js', footer });
  await esbuild.build({
    ...COMMON,
    entryPoints: ['lib/polyfill.ts', 'lib/encodings.ts'],
    outdir: 'dist',
    plugins: [sharedRoot],
  });
  await buildFiles();
  if (process.argv.includes('--no-types')) return;
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--emitDeclarationOnly'], {
    cwd: root,
    stdio: 'inherit',
  });
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
