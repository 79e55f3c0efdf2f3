import assert from 'node:assert/strict';
import root, * as named from 'ucodec';
import 'ucodec/polyfill';
import * as documents from 'ucodec/documents';
import * as records from 'ucodec/records';
import mainJob from './main-job.cjs';

assert.equal(root.decode, named.decode);
assert.equal(globalThis.TextDecoder, named.TextDecoder);
console.log(await mainJob(named, documents, records));
