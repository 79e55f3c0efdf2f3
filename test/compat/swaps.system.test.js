// Runs the swaps of docs/guides/replace-iconv.md with npm, offline, on small tarballs that stand for the packages.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { version } = require('../../package.json');

const page = fs.readFileSync(path.join(__dirname, '../../docs/guides/replace-iconv.md'), 'utf8');
const [direct, everywhere] = [...page.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, commands]) => commands);

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ucodec-swaps-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const env = {
  ...process.env,
  npm_config_offline: 'true',
  npm_config_audit: 'false',
  npm_config_cache: path.join(folder, 'cache'),
};
const run = (cwd, commands) => execFileSync('sh', ['-ec', commands], { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function pack(manifest, code, tarball = `${manifest.name}-${manifest.version}.tgz`) {
  const source = path.join(folder, 'package');
  fs.mkdirSync(source, { recursive: true });
  fs.writeFileSync(path.join(source, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(source, 'index.js'), `module.exports = ${code};`);
  run(folder, `tar czf ${tarball} package`);
  return `file:${path.join(folder, tarball)}`;
}

const [older, newer] = ['0.6.3', '0.7.0'].map((release) => pack({ name: 'iconv-lite', version: release }, "'peer'"));
const dependent = pack(
  { name: 'dependent', version: '1.0.0', dependencies: { 'iconv-lite': newer } },
  "require('iconv-lite')",
);
pack({ name: 'ucodec', version }, "'ucodec'");

function installedProject(dependencies) {
  const project = fs.mkdtempSync(path.join(folder, 'project-'));
  fs.writeFileSync(path.join(project, 'package.json'), JSON.stringify({ dependencies }));
  run(project, `cp ../ucodec-${version}.tgz . && npm install`);
  return project;
}

const loaded = (project, name) => run(project, `node -p "require('${name}')"`).trim();

test("a project's own dependencies are swapped", () => {
  const project = installedProject({ 'iconv-lite': newer });
  run(project, direct);
  expect([loaded(project, 'iconv-lite'), loaded(project, 'iconv')]).toEqual(['ucodec', 'ucodec']);
});

test.each([
  ['only its dependencies use it', {}],
  ['it uses it too', { 'iconv-lite': newer }],
  ['it uses another version', { 'iconv-lite': older }],
])('iconv-lite is swapped everywhere in a project where %s', (_, own) => {
  const project = installedProject({ dependent, ...own });
  expect(loaded(project, 'dependent')).toBe('peer');
  run(project, everywhere);
  expect(loaded(project, 'dependent')).toBe('ucodec');

  // The next machine has the committed files, in another place.
  const clone = fs.mkdtempSync(path.join(folder, 'clone-'));
  run(project, `mv package.json package-lock.json ucodec-${version}.tgz '${clone}'`);
  run(clone, 'npm ci --cache ./empty-cache');
  expect([loaded(clone, 'dependent'), loaded(clone, 'iconv-lite')]).toEqual(['ucodec', 'ucodec']);
});
