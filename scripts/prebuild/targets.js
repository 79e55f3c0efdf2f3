// The prebuilds. `file` is the place in prebuilds/, in prebuildify's layout; `triple` is Zig's name for the target.
const TARGETS = [
  ['linux-x64-glibc', 'linux-x64/ucodec.glibc.node', 'x86_64-linux-gnu.2.17'],
  ['linux-x64-musl', 'linux-x64/ucodec.musl.node', 'x86_64-linux-musl'],
  ['linux-arm64-glibc', 'linux-arm64/ucodec.glibc.node', 'aarch64-linux-gnu.2.17'],
  ['linux-arm64-musl', 'linux-arm64/ucodec.musl.node', 'aarch64-linux-musl'],
  ['darwin-x64', 'darwin-x64/ucodec.node', 'x86_64-macos.11.0'],
  ['darwin-arm64', 'darwin-arm64/ucodec.node', 'aarch64-macos.11.0'],
  ['win32-x64', 'win32-x64/ucodec.node', 'x86_64-windows-gnu'],
  ['win32-arm64', 'win32-arm64/ucodec.node', 'aarch64-windows-gnu'],
].map(([name, file, triple]) => ({ name, file, triple, system: triple.split(/[-.]/)[1] }));

function findTarget(name) {
  const target = TARGETS.find((candidate) => candidate.name === name);
  if (target) return target;
  throw new Error(`There is no target ${name}. Choose from ${TARGETS.map((each) => each.name).join(', ')}.`);
}

module.exports = { TARGETS, findTarget };
