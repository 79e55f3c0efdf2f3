// Compiles and links for WebAssembly, and keeps each object until its flags or its sources change.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cache, native, root } from '../prebuild/folders';
import { icuSource } from '../prebuild/icu-source';
import { runTool, standardLibraries, targetFlags } from './clang';

const WORK_FOLDER = path.join(cache, 'wasm');

const FEATURES = ['simd128', 'bulk-memory', 'nontrapping-fptoint', 'sign-ext', 'mutable-globals'];

const FLAGS = [
  '-mcpu=mvp',
  ...FEATURES.map((feature) => `-m${feature}`),
  '-std=gnu++17',
  '-fno-threadsafe-statics',
  '-fno-c++-static-destructors',
  '-DNDEBUG',
  '-DU_STATIC_IMPLEMENTATION',
  '-DU_CHARSET_IS_UTF8=1',
];

/** A hash of the command, and of the files that the compiler listed when it last made `output`. */
function recipeOf(output: string, words: string[]): string | undefined {
  if (!fs.existsSync(`${output}.d`)) return undefined;
  const [, ...inputs] = fs.readFileSync(`${output}.d`, 'utf8').match(/(\\ |[^\s\\])+/g) ?? [];
  const hash = createHash('sha256').update(JSON.stringify(words));
  for (const input of inputs.map((name) => name.replaceAll('\\ ', ' '))) {
    if (!fs.existsSync(input)) return undefined;
    hash.update(fs.readFileSync(input));
  }
  return hash.digest('hex');
}

async function compileOne(group: string, source: string, flags: string[]): Promise<string> {
  const output = path.join(WORK_FOLDER, group, `${path.relative(root, source).replace(/\W+/g, '-')}.o`);
  const words = [...targetFlags(), ...FLAGS, ...flags, '-MMD', '-MF', `${output}.d`, '-c', source, '-o', output];
  const stamp = `${output}.sha256`;
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === recipeOf(output, words)) return output;
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.rmSync(stamp, { force: true });
  await runTool('clang++', words);
  fs.writeFileSync(stamp, recipeOf(output, words) ?? '');
  return output;
}

/** Compiles on all cores. The same source may be compiled in several groups. */
async function compileAll(group: string, sources: string[], flags: string[]): Promise<string[]> {
  const objects: string[] = [];
  const waiting = sources.entries();
  const work = async (): Promise<void> => {
    for (const [index, source] of waiting) objects[index] = await compileOne(group, source, flags);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  return objects;
}

/** Compiles files of the core, and returns their objects. Each group has one set of flags. */
export async function compileCore(group: string, sources: string[], groupFlags: string[]): Promise<string[]> {
  const folders = [`-I${native}`, `-I${icuSource().include}`];
  const flags = ['-fwasm-exceptions', '-DU_SHOW_CPLUSPLUS_API=0', '-DUCODEC_PACKED_ICU', ...folders, ...groupFlags];
  const asHeader = ['-Xclang', '-fno-pch-timestamp', '-fpch-instantiate-templates', '-x', 'c++-header'];
  const headers = await compileOne(group, path.join(__dirname, 'standard_headers.h'), [...flags, ...asHeader]);
  return compileAll(group, sources, [...flags, '-include-pch', headers]);
}

export function compileIcu(icuFlags: string[]): Promise<string[]> {
  const { sources, include } = icuSource();
  const noTimeZones = ['-DU_HAVE_TZSET=0', '-DU_HAVE_TZNAME=0', '-DU_HAVE_TIMEZONE=0', '-Dtzset()='];
  const oneThread = ['-include', path.join(native, 'wasm/one_thread.h')];
  return compileAll('icu', sources, ['-O2', ...oneThread, ...icuFlags, ...noTimeZones, `-I${include}`]);
}

export async function link(name: string, objects: string[]): Promise<Buffer> {
  const output = path.join(WORK_FOLDER, `${name}.wasm`);
  const exported = ['--export=_initialize', '--export=__stack_pointer'];
  // With the stack first, running off it is a trap rather than damage.
  const stack = ['--stack-first', '-z', `stack-size=${1 << 20}`];
  const symbols = process.env.WASM_NAMES ? [] : ['--strip-all', '--compress-relocations'];
  const inputs = [...objects, ...standardLibraries()];
  await runTool('wasm-ld', ['--no-entry', ...exported, ...stack, ...symbols, ...inputs, '-o', output]);
  return fs.readFileSync(output);
}
