const { version } = require('ucodec/package.json');
const { useSandboxes } = require('./sandbox');

const sandbox = useSandboxes();

test.each([
  ['', 'Usage: ucodec'],
  ['covnert', "did you mean 'convert'"],
  ['detect --in-place a', "unrecognized option '--in-place'"],
  ['convert -f shift_jsi a', "Did you mean 'shift_jis'"],
  ['convert -t ascii//TRANSLIT a', '--unmappable'],
  ['convert -o --in-place a', 'requires an argument'],
  ['convert -i -o b a', 'cannot be used together'],
  ['convert -i', 'need files or folders'],
  ['convert .', 'is a folder'],
  ['convert --backup a', '--in-place'],
  ['convert --invalid maybe a', 'throw, replace or skip'],
  ['convert -t latin1 --add-bom a', 'has no BOM'],
  ['detect --language klingon a', '--language must be one of'],
])('`ucodec %s` is a wrong call', (args, message) => {
  const result = sandbox({ a: 'text' }).ucodec(args);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('both commands tell their version and their options', () => {
  const box = sandbox();
  expect(box.ucodec('--version').stdout).toBe(`ucodec ${version}\n`);
  expect(box.ucodec('convert --help').stdout).toContain('--in-place');
  expect(box.run('ucodec-iconv', '-V').stdout).toContain(version);
  expect(box.run('ucodec-iconv', '--help').stdout).toContain('--from-code=NAME');
});

test('list finds an encoding by any spelling of any name', () => {
  const box = sandbox();
  expect(box.ucodec('list Windows-31J').stdout).toMatch(/^shift_jis .* cp932\b/m);
  expect(JSON.parse(box.ucodec('list --dialect web --json latin1').stdout)).toContainEqual({
    name: 'windows-1252',
    aliases: expect.arrayContaining(['latin1']),
  });
  expect(box.ucodec('list klingon')).toMatchObject({ status: 1, stdout: '' });
});
