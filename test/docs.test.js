// The examples in the docs, and those in examples/, run and give what they say.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const pages = ['README.md', 'CONTRIBUTING.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, fs.readFileSync(path.join(root, page), 'utf8')]);

const runNode = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });

const blocks = pages.flatMap(([page, text]) =>
  [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code], index) => [page, index + 1, code]),
);

// A line `expression; // => value` is an assertion.
test.each(blocks.filter(([, , code]) => code.includes('// => ')))('%s, example %i', (_page, _index, code) => {
  const checked = code.replace(
    /^(.*); \/\/ => (.*)$/gm,
    "require('node:assert').deepStrictEqual($1, $2); process.stdout.write('.');",
  );
  expect(runNode('-e', checked)).toHaveLength(code.split('// => ').length - 1);
});

test.each(pages)('the links of %s lead to files', (page, text) => {
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    path.join(root, path.dirname(page), target),
  );
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

// The bytes are those that glibc's iconv writes.
test.each([
  [
    'http-body.js',
    '“Tea” costs €4\n<p>Съешь же ещё этих мягких французских булок, да выпей чаю.</p> (koi8-r, not utf-8)\n',
  ],
  ['excel-csv.js', '\ufeff"name","city"\r\n"Zoë ""Z"" Müller","Köln"\r\n"山田 花子","大阪"\r\n'],
  ['ebcdic-records.js', "c1f1f74040400e455b4591455c4792477b0f\n[ [ 'A17', '大阪中央支' ], [ 'B2', 'TOKYO' ] ]\n"],
  ['japanese-mail.js', '会議資料\nORskQjt+IUEbKEI1GyRCO34bKEI=\n'],
])('examples/%s', (file, output) => {
  expect(runNode(`examples/${file}`)).toBe(output);
});
