// For bundlers. Not all of their outputs can await at the top.
import assert from 'node:assert/strict';
import { TextDecoder, backend, convertAsync, decode, detect, encode, kernel } from 'ucodec';
import * as small from 'ucodec/small';
import mainJob from './main-job.cjs';

assert.equal(small.decode(Uint8Array.of(0xc4, 0xc1), 'koi8-r'), 'да');
mainJob({ TextDecoder, backend, convertAsync, decode, detect, encode, kernel }).then(console.log);
