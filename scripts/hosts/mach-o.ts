// Checks a macOS prebuild as far as that can be done without a Mac.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { run, scratch } from './command';

const [LC_CODE_SIGNATURE, CODE_DIRECTORY, AD_HOC, SHA_256] = [0x1d, 0xfade0c02, 0x2, 2];

function signatureOffset(file: Buffer): number {
  for (let left = file.readUInt32LE(16), at = 32; left > 0; left--, at += file.readUInt32LE(at + 4)) {
    if (file.readUInt32LE(at) === LC_CODE_SIGNATURE) return file.readUInt32LE(at + 8);
  }
  return assert.fail('There is no code signature.');
}

/** Apple silicon kills a process that maps a page whose hash is not in the signature. */
function checkSignature(file: Buffer): void {
  const signed = file.subarray(0, signatureOffset(file));
  const blobs = file.subarray(signed.length);
  const directory = blobs.subarray(blobs.readUInt32BE(16));
  const [magic, flags, hashesAt, count, limit] = [0, 12, 16, 28, 32].map((at) => directory.readUInt32BE(at));
  const pageSize = 1 << directory[39];
  assert.deepEqual(
    [magic, flags & AD_HOC, directory[37], limit, count],
    [CODE_DIRECTORY, AD_HOC, SHA_256, signed.length, Math.ceil(signed.length / pageSize)],
  );
  for (let page = 0; page < count; page++) {
    const hash = createHash('sha256').update(signed.subarray(page * pageSize, (page + 1) * pageSize));
    assert.ok(
      hash.digest().equals(directory.subarray(hashesAt + 32 * page, hashesAt + 32 * (page + 1))),
      `Page ${page} is not as signed.`,
    );
  }
}

export function checkMachO(file: string, isArm: boolean): void {
  const headers: string = run(scratch, ['llvm-objdump', '--macho', '--private-headers', file]);
  assert.match(headers, isArm ? /MH_MAGIC_64 +ARM64 .* DYLIB/ : /MH_MAGIC_64 +X86_64 .* DYLIB/);
  assert.match(headers, /minos 11\.0/);
  assert.deepEqual(
    [...headers.matchAll(/LC_LOAD_DYLIB[^]*?name (\S+)/g)].map(([, name]) => name),
    ['/usr/lib/libSystem.B.dylib'],
  );
  const symbols: string = run(scratch, ['llvm-nm', '-m', '--extern-only', file]);
  assert.match(symbols, /__TEXT,__text\) external _napi_register_module_v1$/m);
  // Whatever libSystem lacks is looked for in the host, so a misspelt import would fail only on a Mac.
  const bindings: string = run(scratch, ['llvm-objdump', '--macho', '--bind', '--lazy-bind', file]);
  const fromHost = [...bindings.matchAll(/ flat-namespace +(\S+)/g)].map(([, name]) => name);
  assert.ok(fromHost.includes('_napi_create_function'));
  assert.deepEqual(
    fromHost.filter((name) => !name.startsWith('_napi_')),
    [],
  );
  if (isArm) checkSignature(fs.readFileSync(file));
}
