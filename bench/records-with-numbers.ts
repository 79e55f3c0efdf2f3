// readRecords and writeRecords beside the loops that a careful programmer would write over iconv-lite:
// npx tsx bench/records-with-numbers.ts
import assert from 'node:assert';
import { createRequire } from 'node:module';
import lite from 'iconv-lite';
import type * as Records from '../lib/records/index';

const { parseCopybook, readRecords, writeRecords } = createRequire(__filename)('ucodec/records') as typeof Records;

const [RECORDS, ROUNDS, CHUNK] = [50_000, 15, 64 << 10];

const LAYOUT = parseCopybook(`
  01 ORDER-LINE.
     05 ORDER-ID    PIC 9(10).
     05 CUSTOMER    PIC X(30).
     05 CITY        PIC X(20).
     05 PRODUCT     PIC X(8).
     05 STATE       PIC X(2).
     05 ORDERED     PIC 9(8) COMP-3.
     05 QUANTITY    PIC S9(9) COMP.
     05 PRICE       PIC S9(7)V99 COMP-3.
     05 TOTAL       PIC S9(13)V99 COMP-3.
     05 DISCOUNT    PIC S9(3)V99.
     05 FILLER      PIC X(3).`);
const LENGTH = 100;

type Row = Record<string, string>;

const NAMES: Record<string, string[]> = {
  cp1252: ['Müller & Söhne', 'Smith', 'Société Générale du Nord', 'Göteborg', 'New York', 'Ana María Pérez'],
  shift_jis: ['山田商事株式会社', '大阪', 'ｽｽﾞｷ ｲﾁﾛｳ', '東京都千代田区', 'ABC Trading', '佐藤 花子'],
};

function rowsOf(encoding: string): Row[] {
  const names = NAMES[encoding];
  const amount = (cents: number): string => (cents / 100).toFixed(2);
  return Array.from({ length: RECORDS }, (_, at) => ({
    'ORDER-ID': String(40_000_000 + at * 7),
    CUSTOMER: names[at % names.length],
    CITY: names[(at * 5 + 1) % names.length].slice(0, 10).trimEnd(),
    PRODUCT: `P${(at * 7919) % 1_000_000}`,
    STATE: ['OK', 'NW', 'X'][at % 3],
    ORDERED: String(20_240_101 + (at % 28)),
    QUANTITY: String(((at * 31) % 2000) - 100),
    PRICE: amount((at * 7717) % 500_000),
    TOTAL: amount(((at * 104_729) % 90_000_000) - 1_000_000),
    DISCOUNT: amount((at % 4000) - 500),
  }));
}

function decimal(digits: string, scale: number, isNegative: boolean): string {
  let start = 0;
  while (start < digits.length - scale - 1 && digits.charCodeAt(start) === 0x30) start++;
  const point = digits.length - scale;
  const text = scale > 0 ? `${digits.slice(start, point)}.${digits.slice(point)}` : digits.slice(start);
  return isNegative ? `-${text}` : text;
}

function packed(bytes: Buffer, at: number, length: number, scale: number): string {
  let digits = '';
  for (const last = at + length - 1; ; at++) {
    const [high, low] = [bytes[at] >> 4, bytes[at] & 15];
    if (high > 9 || low > 9 !== (at === last)) throw new Error('A bad packed number');
    if (at === last) return decimal(digits + high, scale, low === 0xd || low === 0xb);
    digits += String.fromCharCode(0x30 + high, 0x30 + low);
  }
}

function zoned(bytes: Buffer, at: number, length: number, scale: number): string {
  let digits = '';
  const last = at + length - 1;
  for (; at <= last; at++) {
    const zone = bytes[at] >> 4;
    if ((bytes[at] & 15) > 9 || (zone !== 3 && (zone !== 7 || at < last))) throw new Error('A bad zoned number');
    digits += String.fromCharCode(0x30 + (bytes[at] & 15));
  }
  return decimal(digits, scale, bytes[last] >> 4 === 7);
}

/** `text` gives a text field of the record in hand. */
function rowAt(bytes: Buffer, at: number, text: (start: number, end: number) => string): Row {
  return {
    'ORDER-ID': zoned(bytes, at, 10, 0),
    CUSTOMER: text(10, 40),
    CITY: text(40, 60),
    PRODUCT: text(60, 68),
    STATE: text(68, 70),
    ORDERED: packed(bytes, at + 70, 5, 0),
    QUANTITY: String(bytes.readInt32BE(at + 75)),
    PRICE: packed(bytes, at + 79, 5, 2),
    TOTAL: packed(bytes, at + 84, 8, 2),
    DISCOUNT: zoned(bytes, at + 92, 5, 2),
  };
}

type Reader = (file: Buffer, use: (row: Row) => void) => unknown;

/** The loops are given the whole file and are synchronous, while ucodec gets chunks and is awaited for each row. */
function readers(encoding: string): Record<string, Reader> {
  const byRecord: Reader = (file, use) => {
    let text = '';
    const field = (start: number, end: number): string => text.slice(start - 10, end - 10).trimEnd();
    for (let at = 0; at < file.length; at += LENGTH) {
      text = lite.decode(file.subarray(at + 10, at + 70), encoding);
      use(rowAt(file, at, field));
    }
  };
  return {
    async ucodec(file, use): Promise<void> {
      const chunks = Array.from({ length: Math.ceil(file.length / CHUNK) }, (_, at) =>
        file.subarray(at * CHUNK, (at + 1) * CHUNK),
      );
      for await (const row of readRecords(chunks, LAYOUT, { encoding })) use(row as Row);
    },
    'iconv-lite for each field'(file, use): void {
      let at = 0;
      const field = (start: number, end: number): string =>
        lite.decode(file.subarray(at + start, at + end), encoding).trimEnd();
      for (; at < file.length; at += LENGTH) use(rowAt(file, at, field));
    },
    // Only in a single-byte charset is a character's place that of its byte.
    ...(encoding === 'cp1252' && { 'iconv-lite for each record': byRecord }),
  };
}

function digitsOf(value: string, count: number, scale: number): string {
  const [, whole, fraction = ''] = /^-?(\d+)(?:\.(\d+))?$/.exec(value) ?? [];
  const digits = (whole + fraction.padEnd(scale, '0')).padStart(count, '0');
  if (whole === undefined || digits.length > count || fraction.length > scale) throw new Error('A bad number');
  return digits;
}

function writeByHand(rows: Row[], encoding: string): Buffer[] {
  const file = Buffer.alloc(rows.length * LENGTH, ' ');
  const putText = (value: string, at: number, length: number): void => {
    const bytes = lite.encode(value, encoding);
    if (bytes.length > length) throw new Error('A text is too long');
    file.set(bytes, at);
  };
  const putPacked = (value: string, at: number, length: number, scale: number, plus: number): void => {
    const digits = digitsOf(value, 2 * length - 1, scale);
    for (let next = 0; next < length; next++) {
      const low = next < length - 1 ? digits.charCodeAt(2 * next + 1) & 15 : value[0] === '-' ? 0xd : plus;
      file[at + next] = (digits.charCodeAt(2 * next) << 4) | low;
    }
  };
  const putZoned = (value: string, at: number, length: number, scale: number): void => {
    const digits = digitsOf(value, length, scale);
    for (let next = 0; next < length; next++) file[at + next] = digits.charCodeAt(next);
    if (value[0] === '-') file[at + length - 1] += 0x40;
  };
  rows.forEach((row, record) => {
    const at = record * LENGTH;
    putZoned(row['ORDER-ID'], at, 10, 0);
    putText(row.CUSTOMER, at + 10, 30);
    putText(row.CITY, at + 40, 20);
    putText(row.PRODUCT, at + 60, 8);
    putText(row.STATE, at + 68, 2);
    putPacked(row.ORDERED, at + 70, 5, 0, 0xf);
    file.writeInt32BE(Number(row.QUANTITY), at + 75);
    putPacked(row.PRICE, at + 79, 5, 2, 0xc);
    putPacked(row.TOTAL, at + 84, 8, 2, 0xc);
    putZoned(row.DISCOUNT, at + 92, 5, 2);
  });
  return [file];
}

async function writeByUcodec(rows: Row[], encoding: string): Promise<Buffer[]> {
  const chunks = [];
  for await (const chunk of writeRecords(rows, LAYOUT, { encoding, overpunch: 'ascii' })) chunks.push(chunk);
  return chunks;
}

/** Times the contenders in turns, by the process's CPU time, and prints a row for each peer. */
async function race(title: string, contenders: [name: string, run: () => unknown][]): Promise<void> {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [, run]] of contenders.entries()) {
      const start = process.cpuUsage();
      await run();
      const { user, system } = process.cpuUsage(start);
      times[at].push(((user + system) * 1000) / RECORDS);
    }
  }
  const [ours, ...theirs] = times.map((list) => list.toSorted((a, b) => a - b)[ROUNDS >> 1]);
  for (const [at, time] of theirs.entries()) {
    console.log(
      `| ${title} | ${ours.toFixed(0)} | ${contenders[at + 1][0]} | ${time.toFixed(0)} | ${(time / ours).toFixed(1)}× |`,
    );
  }
}

async function main(): Promise<void> {
  console.log('| Records | ucodec, ns a record | Loop | Its ns | Ratio |\n|---|--:|---|--:|--:|');
  for (const encoding of Object.keys(NAMES)) {
    const rows = rowsOf(encoding);
    const [file] = writeByHand(rows, encoding);
    assert(Buffer.concat(await writeByUcodec(rows, encoding)).equals(file), 'ucodec writes other bytes');
    const entries = Object.entries(readers(encoding));
    for (const [name, read] of entries) {
      let next = 0;
      await read(file, (row) => assert.deepStrictEqual(row, rows[next++], `${name} is wrong`));
      assert.strictEqual(next, RECORDS);
    }
    let sum = 0;
    const use = (row: Row): number => (sum += row.CUSTOMER.length + row.TOTAL.charCodeAt(1));
    await race(
      `read ${encoding}`,
      entries.map(([name, read]) => [name, (): unknown => read(file, use)]),
    );
    await race(`write ${encoding}`, [
      ['ucodec', (): unknown => writeByUcodec(rows, encoding)],
      ['iconv-lite for each field', (): unknown => writeByHand(rows, encoding)],
    ]);
  }
}

void main();
