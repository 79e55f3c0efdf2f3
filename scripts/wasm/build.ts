// Fills dist/wasm/ with the code and the data of both editions: npm run build:wasm
//
//   --if-possible   only warn where the toolchain or ICU's source cannot be had
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Host } from '../../lib/backend/wasm/host';
import { toggleEncodingTable } from '../../lib/backend/wasm/icu-table';
import type { Data, PackedText } from '../../lib/backend/wasm/payload';
import { coreSources, ICU_FLAGS, sourcesIn } from '../prebuild/compile';
import { native, root, unlessDone } from '../prebuild/folders';
import { converterItems } from '../prebuild/icu-data';
import { icuSource } from '../prebuild/icu-source';
import { copyWasmLicences } from '../prebuild/licences';
import { readLiterals, shareText, type SharedText } from '../prebuild/shared-text';
import { findZig } from '../prebuild/zig-install';
import { deflateBase64, packArchive } from './archive';
import { smallCatalogue, type FullEdition } from './small';
import {
  compile,
  compileIcu,
  compileLibraries,
  CXX_FLAGS,
  EXCEPTION_FLAGS,
  FOR_SIZE,
  FOR_SPEED,
  link,
  WORK_FOLDER,
} from './toolchain';

const OUTPUT = path.join(root, 'dist/wasm');

const inNative = (source: string): string => path.relative(native, source);

/** The detector spends its time in its own loops; a conversion spends it in the kernels and the engines. */
const isHot = (source: string): boolean => !/^charsets\//.test(inNative(source));

function compileOurs(group: string, sources: string[], text: SharedText, flags: string[] = []): Promise<string[]> {
  const common = [
    ...CXX_FLAGS,
    ...EXCEPTION_FLAGS,
    ...text.flags,
    `-I${icuSource().include}`,
    '-DU_SHOW_CPLUSPLUS_API=0',
  ];
  return compile(group, sources, (source) => [...(isHot(source) ? FOR_SPEED : FOR_SIZE), ...common, ...flags]);
}

function icuTables(): Map<string, Uint16Array> {
  const items: { name: Buffer; data: Buffer }[] = converterItems(fs.readFileSync(icuSource().data));
  return new Map(
    items.map(({ name, data }) => {
      const file = path.basename(name.toString('latin1', 0, name.length - 1));
      const bytes = new Uint8Array(data);
      if (file.endsWith('.cnv')) toggleEncodingTable(bytes);
      return [file, new Uint16Array(bytes.buffer)];
    }),
  );
}

function dataOf(text: SharedText, tables: Data['tables']): Data {
  const packed = ([start, end]: [number, number]): PackedText => [
    start,
    deflateBase64(text.bytes.subarray(start, end)),
  ];
  return { catalogue: packed(text.catalogue), models: packed(text.models), tables };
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
const REPLACED_IN_FULL = /^charsets\/(icu|shared)_data\.cc$/;
const REPLACED_IN_SMALL = /^(charsets\/table_source|codec\/engine)\.cc$/;

const bindingSources = (edition: string): string[] =>
  sourcesIn(path.join(native, 'wasm')).filter((source: string) =>
    ['wasm', edition].includes(path.basename(path.dirname(source))),
  );

async function buildBoth(): Promise<void> {
  const literals = readLiterals();
  const libraries = await compileLibraries();
  const core: string[] = coreSources().filter((source: string) => !REPLACED_IN_FULL.test(inNative(source)));

  const text = shareText(literals, path.join(WORK_FOLDER, 'full/include'));
  const sources = [...core, ...bindingSources('full')];
  const objects = await compileOurs('full', sources, text);
  const linked = [...objects, ...(await compileIcu(ICU_FLAGS)), ...libraries];
  const data = dataOf(text, packArchive(icuTables()));
  const code = await link('full', linked);

  const lister = await link('lister', [
    ...linked,
    ...(await compileOurs('full', [path.join(__dirname, 'list_mappings.cc')], text)),
  ]);
  const full = new Host(data, new WebAssembly.Module(lister)).start(2 ** 28, false) as unknown as FullEdition;
  const small = smallCatalogue(literals, full);
  const smallText = shareText(small.literals, path.join(WORK_FOLDER, 'small/include'));
  // The linker drops whatever no call reaches, so the small edition compiles again only what it has to.
  const inSmall = [...core, ...bindingSources('small')].filter((source) => !REPLACED_IN_SMALL.test(inNative(source)));
  const differs = (source: string): boolean =>
    !sources.includes(source) || /"(charsets\/generated\/.*\.inc|calls\/all\.h)"/.test(fs.readFileSync(source, 'utf8'));
  const smallCode = await link('small', [
    ...inSmall.filter((source) => !differs(source)).map((source) => objects[sources.indexOf(source)]),
    ...(await compileOurs('small', inSmall.filter(differs), smallText, ['-DUCODEC_SMALL'])),
    ...libraries,
  ]);

  copyWasmLicences(OUTPUT);
  writeEdition('full', code, data);
  writeEdition('small', smallCode, dataOf(smallText, packArchive(small.tables)));
}

function hashOfSources(): string {
  const hash = createHash('sha256');
  for (const folder of ['src-native', 'lib/backend/wasm', 'scripts/prebuild', 'scripts/wasm']) {
    for (const name of fs.readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' }).sort()) {
      const file = path.join(root, folder, name);
      if (fs.statSync(file).isFile()) hash.update(name).update(fs.readFileSync(file));
    }
  }
  return `${hash.digest('hex')}\n`;
}

function hasTools(): boolean {
  try {
    return Boolean(findZig() && icuSource());
  } catch (error) {
    if (!process.argv.includes('--if-possible')) throw error;
    console.error(`ucodec is built without WebAssembly, and needs its addon. ${(error as Error).message}`);
    return false;
  }
}

async function main(): Promise<void> {
  await unlessDone(path.join(OUTPUT, 'sources.sha256'), hashOfSources(), async () => {
    // A module that is out of date would disagree with the facade.
    fs.rmSync(OUTPUT, { recursive: true, force: true });
    if (hasTools()) await buildBoth();
  });
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
