// Debian's WebAssembly toolchain. Its packages are unpacked into the cache, so that it needs no root.
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { downloadPackages } from '../prebuild/apt';
import { cachedFolder, root } from '../prebuild/folders';

const VERSION = 19;

/** What is linked into the module. */
const LIBRARIES = [
  'wasi-libc',
  ...['libc++', 'libc++abi', 'libclang-rt'].map((name) => `${name}-${VERSION}-dev-wasm32`),
];
const PROGRAMS = [`clang-${VERSION}`, `lld-${VERSION}`, `libclang-common-${VERSION}-dev`];
/** The shared libraries that the programs load, other than those that apt itself needs. */
const LOADED = [`libclang-cpp${VERSION}`, `libllvm${VERSION}`, 'libbsd0', 'libedit2', 'libicu72', 'libxml2', 'libz3-4'];

function unpack(folder: string): void {
  if (process.arch !== 'x64' || !fs.existsSync('/etc/apt')) throw new Error('It is built on Debian 12 for x64.');
  console.error(`fetching Clang ${VERSION} for WebAssembly`);
  downloadPackages(folder, [...LIBRARIES, ...PROGRAMS, ...LOADED], 'amd64');
  for (const archive of fs.readdirSync(folder)) {
    execFileSync('dpkg-deb', ['--extract', archive, '.'], { cwd: folder });
    fs.rmSync(path.join(folder, archive));
  }
}

/** Fetches the toolchain if need be, and returns the folder that stands for its /usr. */
export const toolchainFolder = (): string => path.join(cachedFolder(`packages/clang-${VERSION}-wasm`, unpack), 'usr');

const inLlvm = (file: string): string => path.join(toolchainFolder(), `lib/llvm-${VERSION}`, file);

/** The compiler is told of every header, so that it takes none from the system. */
export function targetFlags(): string[] {
  const headers = [inLlvm('include/wasm32-wasi/c++/v1'), inLlvm(`lib/clang/${VERSION}/include`)];
  headers.push(path.join(toolchainFolder(), 'include/wasm32-wasi'));
  return ['--target=wasm32-wasi', '-nostdinc', ...headers.flatMap((folder) => ['-isystem', folder])];
}

export function standardLibraries(): string[] {
  const names = ['crt1-reactor.o', 'libc++.a', 'libc++abi.a', 'libc.a'];
  return [
    ...names.map((name) => path.join(toolchainFolder(), 'lib/wasm32-wasi', name)),
    inLlvm(`lib/clang/${VERSION}/lib/wasi/libclang_rt.builtins-wasm32.a`),
  ];
}

/** By name, the licences of what is linked into the module. LLVM's libraries share one. */
export function toolchainLicences(): Record<string, string> {
  const licenceOf = (name: string): string => path.join(toolchainFolder(), 'share/doc', name, 'copyright');
  return { 'wasi-libc': licenceOf(LIBRARIES[0]), llvm: licenceOf(LIBRARIES[1]) };
}

export async function runTool(program: 'clang++' | 'wasm-ld', words: string[]): Promise<void> {
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(toolchainFolder(), 'lib/x86_64-linux-gnu') };
  try {
    await promisify(execFile)(inLlvm(`bin/${program}`), words, { cwd: root, env, maxBuffer: Infinity });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Error(`${program} failed for WebAssembly:\n${stderr?.slice(-4000) || message}`, { cause: error });
  }
}
