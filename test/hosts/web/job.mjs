// The main job for hosts that have nothing of Node's. The bytes are what glibc's iconv writes for these texts.
import root, * as full from 'ucodec';
import { convertDocument } from 'ucodec/documents';
import 'ucodec/polyfill';
import { parseCopybook, readRecords, writeRecords } from 'ucodec/records';
import * as small from 'ucodec/small';
import required from './required.cjs';

const bytesOf = (hex) => Uint8Array.from(hex.match(/../g), (digits) => parseInt(digits, 16));
const TEXT = '日本語のテキスト, and some ASCII. '.repeat(40);
const SHIFT_JIS = bytesOf('93fa967b8cea82cc8365834c835883672c20616e6420736f6d652041534349492e20'.repeat(40));

function same(actual, expected) {
  if (String(actual) !== String(expected)) throw new Error(`Got ${actual}, not ${expected}`);
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

async function tryEdition({ TextDecoder, TextDecoderStream, TextEncoder, backend, decode, encode, getDecoder }) {
  same(backend, 'wasm');
  same(new TextDecoder('shift_jis').decode(SHIFT_JIS), TEXT);
  same(new TextEncoder().encode('é'), [0xc3, 0xa9]);
  same(encode(TEXT, 'shift_jis'), SHIFT_JIS);
  same(encode('да', 'koi8-r').constructor, Uint8Array);
  same(decode(bytesOf('efbbbfefbbbf41'.repeat(30)), 'utf-8'), '\ufeff\ufeffA'.repeat(30).slice(1));
  same(decode(new Uint8Array(600_000).fill(0xe9), 'latin1') === 'é'.repeat(600_000), true);
  const { code, offset } = thrownBy(() => decode(bytesOf('4182'), 'shift_jis', { fatal: true }));
  same([code, offset], ['EINVAL', 1]);
  same(thrownBy(() => decode(bytesOf('ff'), 'utf-8', { invalid: () => JSON.parse('') })).name, 'SyntaxError');
  const decoder = getDecoder('shift_jis');
  same(decoder.write(bytesOf('93')) + decoder.write(bytesOf('fa')), '日');
  const reader = new Blob([SHIFT_JIS]).stream().pipeThrough(new TextDecoderStream('shift_jis')).getReader();
  let streamed = '';
  for (let next; !(next = await reader.read()).done;) streamed += next.value;
  same(streamed, TEXT);
}

async function tryRecords() {
  const [layout, options] = [parseCopybook('01 R. 05 T PIC X. 05 N PIC S999V99 COMP-3.'), { encoding: 'ibm037' }];
  const { value: row } = await readRecords(new Blob([bytesOf('c102550d')]).stream(), layout, options).next();
  same([row.T, row.N], ['A', '-25.50']);
  same((await writeRecords([row], layout, options).next()).value, bytesOf('c102550d'));
  const error = await readRecords(bytesOf('c102ff0d'), layout, options)
    .next()
    .catch((thrown) => thrown);
  same([error instanceof full.ConversionError, error.fieldName], [true, 'N']);
}

export default async function webJob() {
  same([typeof Buffer, typeof process], ['undefined', 'undefined']);
  await tryEdition(full);
  await tryEdition(small);
  same(globalThis.TextDecoder === full.TextDecoder && required === root, true);
  required.defaultCharSingleByte = '!';
  same(full.encode('日', 'latin1'), [0x21]);
  required.defaultCharSingleByte = '?';
  same(full.decode(bytesOf('c10e455b0f'), 'ibm-930'), 'A大');
  same(full.decode(await full.convertAsync(SHIFT_JIS, 'shift_jis', 'utf-8'), 'utf-8'), TEXT);
  same(full.decodeAuto(SHIFT_JIS).text, TEXT);
  same(full.decodeAuto(full.encode('<meta charset=koi8-r>да', 'koi8-r')).text, '<meta charset=koi8-r>да');
  same(full.repair('The cafÃ© is closed').text, 'The café is closed');
  same(full.decodeRecords(bytesOf('c1c2'), 'cp037', { length: 1, fields: [{ offset: 0, length: 1 }] }), 'A,B');
  await tryRecords();
  same(convertDocument(bytesOf('e4e0'), { from: 'cp1251' }).bytes, [0xd0, 0xb4, 0xd0, 0xb0]);
  same(new full.Iconv('UTF-8', 'KOI8-R').convert('да'), [0xc4, 0xc1]);
  same(new full.StringDecoder().write(bytesOf('c3a9c3')), 'é');
  same(thrownBy(() => full.decodeStream('utf-8').write(SHIFT_JIS)).code, 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM');
  return 'The main job is done.';
}
