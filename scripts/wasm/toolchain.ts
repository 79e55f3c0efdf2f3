// Compiles and links for WebAssembly. Zig's own link step would first spend minutes on whole C and C++ libraries, without
// exceptions, so the few files of them that the core needs are compiled here and its linker is called directly.
import fs from 'node:fs';
import path from 'node:path';
import { cache, native, root, unlessDone } from '../prebuild/folders';
import { icuSource } from '../prebuild/icu-source';
import { runZig, zigEach } from '../prebuild/zig';
import { findZig } from '../prebuild/zig-install';

export const WORK_FOLDER = path.join(cache, 'wasm');

const TARGET = {
  name: 'WebAssembly',
  triple: 'wasm32-wasi',
  flags: ['-mcpu=generic+simd128+bulk_memory+nontrapping_fptoint+exception_handling'],
};

/** Zig reads -O3 as its release mode, and gives Clang -O2. */
export const FOR_SPEED = ['-O3', '-Xclang', '-O3'];
export const FOR_SIZE = ['-Oz'];

export const CXX_FLAGS = [
  '-std=gnu++17',
  '-fno-threadsafe-statics',
  '-fno-c++-static-destructors',
  '-DU_STATIC_IMPLEMENTATION',
  '-DU_CHARSET_IS_UTF8=1',
  ...['-include', path.join(native, 'wasm/one_thread.h')],
];
export const EXCEPTION_FLAGS = ['-fwasm-exceptions'];

const MUSL = 'libc/wasi/libc-top-half/musl';

/** When the linker misses a function of the standard libraries, add its file here. `a|b` is the first that Zig has. */
const LIBRARY_FILES: Record<string, string> = {
  'libcxx/src/*.cpp': 'algorithm functional hash memory call_once|mutex optional stdexcept string variant vector',
  'libcxxabi/src/*.cpp': 'private_typeinfo stdlib_exception stdlib_stdexcept stdlib_typeinfo',
  'libc/wasi/emmalloc/*.c': 'emmalloc',
  'libc/wasi/libc-bottom-half/crt/*.c': 'crt1-reactor',
  'libc/wasi/libc-bottom-half/sources/*.c': 'abort sbrk',
  'libc/wasi/libc-bottom-half/cloudlibc/src/libc/errno/*.c': 'errno',
  [`${MUSL}/src/string/*.c`]:
    'memchr memcmp stpcpy stpncpy strchr strchrnul strcmp strcpy strlen strncmp strncpy strstr',
  [`${MUSL}/src/math/*.c`]: `exp exp2 exp_data log log_data log2 log2_data pow pow_data round lround
    __math_divzero __math_invalid __math_oflow __math_uflow __math_xflow`,
};

const objectOf = (group: string, source: string): string =>
  path.join(WORK_FOLDER, group, `${path.relative(root, source).replace(/\W+/g, '-')}.o`);

/** Returns the objects. The same source may be compiled in several groups. */
export async function compile(
  group: string,
  sources: string[],
  flagsOf: (source: string) => string[],
): Promise<string[]> {
  fs.mkdirSync(path.join(WORK_FOLDER, group), { recursive: true });
  await zigEach(
    TARGET,
    sources.map((source) => [...flagsOf(source), '-c', source, '-o', objectOf(group, source)]),
  );
  return sources.map((source) => objectOf(group, source));
}

/** Asking Zig whether an object is current takes 0.1 s, so sources that are pinned are asked about only once. */
async function compilePinned(
  group: string,
  sources: string[],
  flagsOf: (source: string) => string[],
): Promise<string[]> {
  const recipe = JSON.stringify([findZig(), TARGET, sources.map((source) => [source, flagsOf(source)])]);
  await unlessDone(path.join(WORK_FOLDER, group, 'recipe.json'), recipe, () => compile(group, sources, flagsOf));
  return sources.map((source) => objectOf(group, source));
}

export function compileLibraries(): Promise<string[]> {
  const inZig = (file: string): string => path.join(findZig().lib, file);
  const sources = Object.entries(LIBRARY_FILES).flatMap(([pattern, names]) =>
    names.split(/\s+/).map((name) => {
      const choices = name.split('|').map((choice) => inZig(pattern.replace('*', choice)));
      return choices.find((file) => fs.existsSync(file)) ?? choices[0];
    }),
  );
  const muslFolders = ['arch/wasm32', 'src/include', 'src/internal', '../headers/private'];
  const c = ['-O3', ...muslFolders.map((folder) => `-I${inZig(`${MUSL}/${folder}`)}`)];
  const cxx = [...FOR_SIZE, ...EXCEPTION_FLAGS, '-std=c++20', '-fno-threadsafe-statics', `-I${inZig('libcxx/src')}`];
  const macros = ['-D_LIBCPP_BUILDING_LIBRARY', '-D_LIBCXXABI_BUILDING_LIBRARY', '-DLIBCXX_BUILDING_LIBCXXABI'];
  return compilePinned('libraries', sources, (source) => ['-w', ...(source.endsWith('.c') ? c : [...cxx, ...macros])]);
}

/** Without the files that find and map ICU's data, which src-native/wasm/full/icu_files.cc stands in for. */
export function compileIcu(icuFlags: string[]): Promise<string[]> {
  const { sources, include } = icuSource();
  const wanted = sources.filter((file: string) => !/(ucmndata|udata|udatamem|umapfile|stubdata)\.cpp$/.test(file));
  const noTimeZones = ['-DU_HAVE_TZSET=0', '-DU_HAVE_TZNAME=0', '-DU_HAVE_TIMEZONE=0', '-Dtzset()='];
  const flags = [...CXX_FLAGS, ...icuFlags, ...noTimeZones, `-I${include}`];
  return compilePinned('icu', wanted, () => ['-O3', ...flags]);
}

export async function link(name: string, objects: string[]): Promise<Buffer> {
  const output = path.join(WORK_FOLDER, `${name}.wasm`);
  const exported = ['--export=_initialize', '--export=__stack_pointer'];
  // With the stack first, running off it is a trap rather than damage.
  const stack = ['--stack-first', '-z', `stack-size=${1 << 20}`];
  const symbols = process.env.WASM_NAMES ? [] : ['--strip-all', '--compress-relocations'];
  await runZig(TARGET, ['wasm-ld', '--no-entry', ...exported, ...stack, ...symbols, ...objects, '-o', output]);
  return fs.readFileSync(output);
}
