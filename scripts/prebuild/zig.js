// Zig's C++ driver: Clang with the headers, libc stubs and static libc++ of every target. It keeps its own cache of
// objects, keyed by their flags and by every file that they include.
const { execFile } = require('node:child_process');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { cache, root } = require('./folders');
const { findZig } = require('./zig-install');

/** The working folder is part of Zig's cache keys, so it never depends on the caller's. */
async function zig(target, words, cwd = root) {
  const command = ['c++', '-target', target.triple, '-s', '-O3', '-fPIC', ...words];
  const zigCache = path.join(cache, 'prebuild/zig');
  const env = { ...process.env, ZIG_GLOBAL_CACHE_DIR: zigCache, ZIG_LOCAL_CACHE_DIR: zigCache };
  await promisify(execFile)(findZig().program, command, { cwd, env, maxBuffer: Infinity }).catch((error) => {
    throw new Error(`Zig failed for ${target.name}:\n${error.stderr?.slice(-4000) || error.message}`);
  });
}

/** Runs one command for each list of words, on all cores. */
async function zigEach(target, commands) {
  const waiting = commands.values();
  const work = async () => {
    for (const words of waiting) await zig(target, words);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
}

module.exports = { zig, zigEach };
