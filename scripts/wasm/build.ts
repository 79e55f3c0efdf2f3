// Fills dist/wasm/ with the code and the data of both editions: npm run build:wasm
//
//   --if-possible   only warn where the toolchain or ICU's source cannot be had
import fs from 'node:fs';
import path from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { Host } from '../../lib/backend/wasm/host';
import type { Data } from '../../lib/backend/wasm/payload';
import { catalogueSections, readCatalogue } from '../data-file/catalogue';
import { icuTableItems } from '../data-file/icu-tables';
import { packList, type Sections } from '../data-file/list';
import { modelSections } from '../data-file/model';
import { packTables } from '../data-file/packed-tables';
import { coreSources, ICU_FLAGS, sourcesIn } from '../prebuild/compile';
import { hashOfFolders, native, root, unlessDone } from '../prebuild/folders';
import { icuSource } from '../prebuild/icu-source';
import { copyLicences } from '../prebuild/licences';
import { toolchainFolder, toolchainLicences } from './clang';
import { smallCatalogue, type FullEdition } from './small';
import { compileCore, compileIcu, link } from './toolchain';

const INPUTS = ['src-native', 'lib/backend/wasm', 'scripts/data-file', 'scripts/prebuild', 'scripts/wasm'];
const OUTPUT = path.join(root, 'dist/wasm');

const inNative = (source: string): string => path.relative(native, source);

/** The detector spends its time in its own loops; a conversion spends it in the kernels and the engines. */
const isHot = (source: string): boolean => !/^charsets\//.test(inNative(source));

const deflateBase64 = (bytes: Uint8Array): string => deflateRawSync(bytes, { level: 9 }).toString('base64');

function dataOf(sections: Sections): Data {
  return Object.fromEntries(Object.entries(sections).map(([name, items]) => [name, deflateBase64(packList(items))]));
}

function writeEdition(edition: string, code: Buffer, data: Data): void {
  const write = (name: string, content: string | Buffer): void => {
    fs.writeFileSync(path.join(OUTPUT, `${edition}-${name}`), content);
    console.error(`dist/wasm/${edition}-${name}: ${Math.round(content.length / 1000)} KB`);
  };
  fs.mkdirSync(OUTPUT, { recursive: true });
  write('code.wasm', code);
  write('code.mjs', `export default ${JSON.stringify(deflateBase64(code))};\n`);
  write('data.mjs', `export default ${JSON.stringify(data)};\n`);
}

/** Sources of the core, and the files that take their place. */
const REPLACED_IN_FULL = /^charsets\/data_file\.cc$/;
const REPLACED_IN_SMALL = /^(charsets\/table_source|codec\/engine)\.cc$/;

const bindingSources = (edition: string): string[] =>
  sourcesIn(path.join(native, 'wasm')).filter((source: string) =>
    ['wasm', edition].includes(path.basename(path.dirname(source))),
  );

async function buildBoth(): Promise<void> {
  const catalogue = readCatalogue();
  const core: string[] = coreSources().filter((source: string) => !REPLACED_IN_FULL.test(inNative(source)));

  const sources = [...core, ...bindingSources('full')];
  const [hot, cold] = [sources.filter(isHot), sources.filter((source) => !isHot(source))];
  const objects = [...(await compileCore('hot', hot, ['-O3'])), ...(await compileCore('cold', cold, ['-Oz']))];
  const linked = [...objects, ...(await compileIcu(ICU_FLAGS))];
  const data = dataOf({ ...catalogueSections(catalogue), ...modelSections(), tables: icuTableItems(catalogue) });
  const code = await link('full', linked);

  const lister = await link('lister', [
    ...linked,
    ...(await compileCore('cold', [path.join(__dirname, 'list_mappings.cc')], ['-Oz'])),
  ]);
  const full = new Host(data, new WebAssembly.Module(lister)).start(2 ** 28, false) as unknown as FullEdition;
  const small = smallCatalogue(catalogue, full);
  // The linker drops whatever no call reaches, so the small edition compiles again only what it has to.
  const inSmall = [...core, ...bindingSources('small')].filter((source) => !REPLACED_IN_SMALL.test(inNative(source)));
  const differs = (source: string): boolean => !sources.includes(source) || inNative(source) === 'wasm/module.cc';
  const smallCode = await link('small', [
    ...inSmall.filter((source) => !differs(source)).map((source) => objects[[...hot, ...cold].indexOf(source)]),
    ...(await compileCore('small', inSmall.filter(differs), ['-O3', '-DUCODEC_SMALL'])),
  ]);

  copyLicences(OUTPUT, toolchainLicences());
  writeEdition('full', code, data);
  writeEdition('small', smallCode, dataOf({ ...catalogueSections(small.catalogue), tables: packTables(small.tables) }));
}

function hasTools(): boolean {
  try {
    return Boolean(toolchainFolder() && icuSource());
  } catch (error) {
    if (!process.argv.includes('--if-possible')) throw error;
    console.error(`ucodec is built without WebAssembly, and needs its addon. ${(error as Error).message}`);
    return false;
  }
}

async function main(): Promise<void> {
  await unlessDone(path.join(OUTPUT, 'sources.sha256'), hashOfFolders(INPUTS), async () => {
    // A module that is out of date would disagree with the facade.
    fs.rmSync(OUTPUT, { recursive: true, force: true });
    if (hasTools()) await buildBoth();
  });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
