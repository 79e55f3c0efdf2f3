// Here ucodec is installed only as `iconv-lite` and as `iconv`.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Iconv } from 'iconv';
import lite, { decode } from 'iconv-lite';
import mainJob from './main-job.cjs';

const require = createRequire(import.meta.url);

assert.equal(require('iconv-lite').decode, decode);
assert.equal(require('iconv').Iconv, Iconv);
assert.ok('shiftjis' in require('iconv-lite/encodings'));
assert.equal(new Iconv('UTF-8', 'KOI8-R').convert('да').toString('hex'), 'c4c1');
await mainJob(require('iconv'), require('iconv/documents'), require('iconv/records'));
console.log(await mainJob(lite, require('iconv-lite/documents'), require('iconv-lite/records')));
