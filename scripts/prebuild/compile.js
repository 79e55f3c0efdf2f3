// Compiles and links ICU's converters and src-native for one target.
const fs = require('node:fs');
const path = require('node:path');
const { cache, native, root, unlessDone } = require('./folders');
const { icuSource } = require('./icu-source');
const { nodeApi } = require('./node-api');
const { zig, zigEach } = require('./zig');
const { findZig } = require('./zig-install');

const FLAGS = [
  '-std=gnu++17',
  // Zig reads -O3 as its release mode, and gives Clang -O2.
  ...['-Xclang', '-O3'],
  '-fvisibility=hidden',
  '-ffunction-sections',
  '-fdata-sections',
  '-DU_STATIC_IMPLEMENTATION',
  '-DU_CHARSET_IS_UTF8=1',
];
const ICU_FLAGS = [
  '-DU_COMMON_IMPLEMENTATION',
  '-DU_ENABLE_DYLOAD=0',
  '-DUCONFIG_NO_FILE_IO=1',
  '-fno-exceptions',
  '-w',
];

function sourcesIn(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.cc'));
  return files.sort().map((file) => path.join(folder, file));
}

/** The macros of a source build, which binding.gyp lists one to a line. */
function gypDefines() {
  const [, list] = /"defines": \[([^\]]*)\]/.exec(fs.readFileSync(path.join(root, 'binding.gyp'), 'utf8'));
  return [...list.matchAll(/"(.+)"/g)].map(([, macro]) => `-D${macro}`);
}

/** Everything below the two bindings. */
const coreSources = () => sourcesIn(native).filter((file) => !/^(addon|wasm)\//.test(path.relative(native, file)));

const objectFolder = (target) => path.join(cache, 'prebuild/objects', target.name);
const objectOf = (target, source) =>
  path.join(objectFolder(target), `${path.relative(root, source).replace(/\W+/g, '-')}.o`);

async function compile(target, sources, flags) {
  fs.mkdirSync(objectFolder(target), { recursive: true });
  const common = [...FLAGS, `-I${icuSource().include}`, ...flags];
  await zigEach(
    target,
    sources.map((source) => [...common, '-c', source, '-o', objectOf(target, source)]),
  );
  return sources.map((source) => objectOf(target, source));
}

/** Asking Zig whether an object is current takes 0.1 s, so ICU, whose source is pinned, is asked about only once. */
async function compileIcu(target) {
  const { sources } = icuSource();
  const recipe = JSON.stringify([findZig(), target, FLAGS, ICU_FLAGS, sources]);
  await unlessDone(path.join(objectFolder(target), 'icu.json'), recipe, () => compile(target, sources, ICU_FLAGS));
  return sources.map((source) => objectOf(target, source));
}

/** Returns the objects of ICU, of everything below addon/, and of `sources`, which may use Node-API. */
async function compileWithCore(target, sources) {
  const flags = [`-I${native}`, '-DUCODEC_PACKED_ICU', ...gypDefines()];
  return [
    ...(await compileIcu(target)),
    ...(await compile(target, coreSources(), flags)),
    ...(await compile(target, sources, [...flags, ...nodeApi().flags])),
  ];
}

/** Links in the cache, since the linker leaves files beside its output, and a loaded binary must not be overwritten. */
async function link(target, words, output) {
  const linked = path.join(objectFolder(target), path.basename(output));
  await zig(target, [...words, '-Wl,--gc-sections', '-o', linked], objectFolder(target));
  fs.mkdirSync(path.dirname(output), { recursive: true });
  fs.renameSync(linked, output);
}

const LINKER_FLAGS = {
  linux: [`-Wl,--version-script=${path.join(__dirname, 'linux/exports.map')}`, '-Wl,-z,nodelete'],
  // Node-API is found in whichever program loads the addon.
  macos: ['-Wl,-undefined,dynamic_lookup', '-Wl,-dead_strip', '-Wl,-install_name,ucodec.node'],
  windows: [],
};

async function buildAddon(target, output) {
  const glue = path.join(__dirname, target.system);
  const sources = [...sourcesIn(path.join(native, 'addon')), ...(fs.existsSync(glue) ? sourcesIn(glue) : [])];
  await link(target, ['-shared', ...(await compileWithCore(target, sources)), ...LINKER_FLAGS[target.system]], output);
}

/** Builds what a check needs beside the addon. `linkerWords` say what kind of binary it is. */
async function buildProgram(target, sources, output, { linkerWords, withCore = false }) {
  const objects = await (withCore ? compileWithCore(target, sources) : compile(target, sources, nodeApi().flags));
  await link(target, [...objects, ...linkerWords], output);
}

module.exports = { ICU_FLAGS, buildAddon, buildProgram, coreSources, sourcesIn };
