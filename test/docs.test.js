// The manual's examples run and give what they say, and its links lead somewhere.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { follow } = require('./support/guides');

const root = path.join(__dirname, '..');
const read = (page) => fs.readFileSync(path.join(root, page), 'utf8');
const filesIn = (folder) =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => path.posix.join(folder, name));

const manual = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').filter((page) => page.endsWith('.md'))];
const besideTheCode = ['lib', 'scripts', 'src-native', 'test']
  .filter((folder) => fs.existsSync(path.join(root, folder)))
  .flatMap(filesIn)
  .filter((page) => page.endsWith('/README.md'));
const guides = manual.filter((page) => page.startsWith('docs/guides/'));

const examples = [...manual, ...besideTheCode].flatMap((page) =>
  [...read(page).matchAll(/^```js\n([^]*?)^```/gm)].map(([, code], index) => [page, index + 1, code]),
);

// A line `expression; // => value` is an assertion.
test.each(examples.filter(([, , code]) => code.includes('// => ')))('%s, example %i', (_page, _index, code) => {
  const checked = code.replace(
    /^(.*); \/\/ => (.*)$/gm,
    "require('node:assert').deepStrictEqual($1, $2); process.stdout.write('.');",
  );
  const output = execFileSync(process.execPath, ['-e', checked], { cwd: root, encoding: 'utf8' });
  expect(output).toHaveLength(code.split('// => ').length - 1);
});

/** Hides what differs between two runs or two trainings of the detector. */
const masked = (output) =>
  output
    ?.replace(/\d{8}-\d{6}-\w+/g, 'RUN')
    .replace(/ *\d+%/g, 'N%')
    .replace(/confidence of [\d.]+\d/g, 'confidence of N')
    .replace(/^\/.*\/site\//gm, 'site/');

function expectOutputAsShown(text) {
  const steps = follow(text);
  const transcript = (side) => steps.map((step) => `$ ${step.command}\n${masked(step[side])}`).join('');
  expect(steps.some(({ shown }) => shown !== '')).toBe(true);
  expect(transcript('printed')).toBe(transcript('shown'));
}

test.each(guides)('%s can be followed in an empty folder', (page) => expectOutputAsShown(read(page)));

test("the README's commands print what it shows", () => {
  const folder = `
$ mkdir exports && cp '${root}/examples/files/orders.shift_jis.csv' exports/orders.csv
$ echo '<meta charset="koi8-r">Добрый вечер' | iconv -f utf-8 -t koi8-r > exports/index.html
$ echo 'Mâine dimineaţă plecăm şi noi la munte.' | iconv -f utf-8 -t cp1250 > exports/film.srt
`;
  expectOutputAsShown(['```console', folder, '```\n', read('README.md')].join(''));
});

const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, '');

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(([, file, anchor]) => ({
    file: file ? path.posix.join(path.posix.dirname(page), file) : page,
    anchor,
  }));

test.each([...manual, ...besideTheCode])('the links of %s lead to files and headings', (page) => {
  const isSound = ({ file, anchor }) =>
    fs.existsSync(path.join(root, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter((link) => !isSound(link))).toEqual([]);
});

test('the README links to every page', () => {
  const linked = new Set(['README.md', ...linksOf('README.md').map(({ file }) => file)]);
  expect(manual.filter((page) => !linked.has(page))).toEqual([]);
});
