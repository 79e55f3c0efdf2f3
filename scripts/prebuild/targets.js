// The prebuilds. `file` is the place in prebuilds/, in prebuildify's layout; `triple` is Zig's name for the target.
const TARGETS = [
  { name: 'linux-x64-glibc', file: 'linux-x64/ucodec.glibc.node', triple: 'x86_64-linux-gnu.2.17' },
  { name: 'linux-x64-musl', file: 'linux-x64/ucodec.musl.node', triple: 'x86_64-linux-musl' },
  { name: 'linux-arm64-glibc', file: 'linux-arm64/ucodec.glibc.node', triple: 'aarch64-linux-gnu.2.17' },
  { name: 'linux-arm64-musl', file: 'linux-arm64/ucodec.musl.node', triple: 'aarch64-linux-musl' },
  { name: 'win32-x64', file: 'win32-x64/ucodec.node', triple: 'x86_64-windows-gnu', isWindows: true },
];

function findTarget(name) {
  const target = TARGETS.find((candidate) => candidate.name === name);
  if (target) return target;
  throw new Error(`There is no target ${name}. Choose from ${TARGETS.map((each) => each.name).join(', ')}.`);
}

module.exports = { TARGETS, findTarget };
