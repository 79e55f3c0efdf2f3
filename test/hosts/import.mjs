import assert from 'node:assert/strict';
import root, { TextDecoder, backend, convertAsync, decode, detect, encode, kernel } from 'ucodec';
import 'ucodec/polyfill';
import mainJob from './main-job.cjs';

assert.equal(root.decode, decode);
assert.equal(globalThis.TextDecoder, TextDecoder);
console.log(await mainJob({ TextDecoder, backend, convertAsync, decode, detect, encode, kernel }));
