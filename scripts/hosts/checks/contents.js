// What the tarball holds, and what its binaries ask of a host.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { TARGETS } = require('../../prebuild/targets');
const { run } = require('../command');
const { checkMachO } = require('../mach-o.ts');
const { sharedProject, tarball } = require('../project');

/** The aim is 10 MB, which the tarball does not meet yet. */
const LARGEST_TARBALL = 11.5e6;
const NEWEST_GLIBC_MINOR = 17;

const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

function checkElf(folder, file) {
  const dump = run(folder, ['readelf', '--wide', '--dynamic', '--dyn-syms', file], { LC_ALL: 'C' });
  for (const library of matches(dump, /NEEDED.*\[(.*)\]/g)) assert.match(library, /^lib(c|m|dl|pthread)\.so/);
  for (const minor of matches(dump, /@GLIBC_2\.(\d+)/g))
    assert.ok(minor <= NEWEST_GLIBC_MINOR, `${file} needs 2.${minor}`);
  const exported = matches(dump, /(?:GLOBAL|WEAK) +\w+ +\d+ (\w+)/g).sort();
  assert.deepEqual(exported, ['napi_register_module_v1', 'node_api_module_get_api_version_v1']);
  assert.match(dump, /UND (memcpy|dlsym)\b/, `${file} does not use libc's memcpy`);
  assert.doesNotMatch(dump, /STATIC_TLS/, `${file} has thread-local storage that dlopen may refuse`);
}

function checkDll(folder, file, isArm) {
  const dump = run(folder, ['llvm-objdump', '-p', file]);
  assert.match(dump, isArm ? /file format coff-arm64/ : /file format coff-x86-64/);
  assert.match(dump, / napi_register_module_v1$/m);
  assert.match(dump, / memcpy$/m, `${file} does not use the C runtime's memcpy`);
  const libraries = matches(dump, /DLL Name: (\S+)/g);
  // The Universal C Runtime is part of every Windows that Node runs on.
  const isPartOfWindows = (name) => /^(kernel32|advapi32|ntdll|msvcrt|api-ms-win-crt-[\w-]+)\.dll$/i.test(name);
  assert.ok(libraries.includes('KERNEL32.dll'));
  assert.deepEqual(
    libraries.filter((name) => !isPartOfWindows(name)),
    [],
  );
}

const CHECKERS = {
  linux: checkElf,
  macos: (folder, file, isArm) => checkMachO(path.join(folder, file), isArm),
  windows: checkDll,
};

module.exports = {
  contents() {
    const folder = path.join(sharedProject(), 'node_modules/ucodec/prebuilds');
    for (const { file, name, system } of TARGETS) CHECKERS[system](folder, file, name.includes('arm64'));
    assert.match(fs.readFileSync(path.join(folder, 'licences/icu.txt'), 'utf8'), /UNICODE, INC\. LICENSE/);
    const { size } = fs.statSync(tarball());
    assert.ok(size < LARGEST_TARBALL, `The tarball has ${size} bytes.`);
    return `${(size / 1e6).toFixed(1)} MB`;
  },
};
