// For bundlers. Not all of their outputs can await at the top.
import assert from 'node:assert/strict';
import * as named from 'ucodec';
import * as small from 'ucodec/small';
import * as documents from 'ucodec/documents';
import * as records from 'ucodec/records';
import mainJob from './main-job.cjs';

assert.equal(small.decode(Uint8Array.of(0xc4, 0xc1), 'koi8-r'), 'да');
mainJob(named, documents, records).then(console.log);
