// Runs apt-get on private copies of the system's source lists, so that it needs no root and changes nothing.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

function copySourceLists(folder, rewrite) {
  const parts = '/etc/apt/sources.list.d';
  const lists = ['/etc/apt/sources.list', ...fs.readdirSync(parts).map((name) => path.join(parts, name))];
  for (const list of lists.filter((file) => /\.(list|sources)$/.test(file) && fs.existsSync(file))) {
    fs.writeFileSync(path.join(folder, path.basename(list)), rewrite(fs.readFileSync(list, 'utf8')));
  }
}

function download(folder, words, { rewrite = (list) => list, settings = [] }) {
  const state = path.join(folder, 'apt');
  for (const part of ['parts', 'lists/partial']) fs.mkdirSync(path.join(state, part), { recursive: true });
  copySourceLists(path.join(state, 'parts'), rewrite);
  const options = [
    'Dir::Etc::SourceList=/dev/null',
    `Dir::Etc::SourceParts=${state}/parts`,
    `Dir::State::Lists=${state}/lists`,
    'Dir::State::Status=/dev/null',
    `Dir::Cache=${state}`,
    'APT::Sandbox::User=root',
    'Acquire::Retries=3',
    ...settings,
  ].flatMap((setting) => ['-o', setting]);
  const aptGet = (...command) =>
    spawnSync('apt-get', ['-qq', ...options, ...command], { cwd: folder, encoding: 'utf8' });
  // The update also fails over a third party's list that lacks sources, so only the download decides.
  const update = aptGet('update');
  const { status, stderr } = aptGet(...words);
  fs.rmSync(state, { recursive: true });
  if (status !== 0) throw new Error(`apt-get ${words.join(' ')} failed:\n${update.stderr}${stderr}`);
}

function downloadSource(folder, name) {
  const rewrite = (list) => list.replace(/^(Types: *)?deb(?=\s)/gm, '$1deb-src');
  download(folder, ['source', '--download-only', name], { rewrite });
}

function downloadPackages(folder, names, architecture) {
  const settings = [`APT::Architecture=${architecture}`, `APT::Architectures=${architecture}`];
  download(folder, ['download', ...names], { settings });
}

module.exports = { downloadSource, downloadPackages };
