// The time from `require` to the end of a first call, in a fresh process.
const { execFileSync } = require('node:child_process');
const lite = require('iconv-lite');
const { median } = require('./race');

const decoding = (name) => [name, `library.decode(bytes, 'shift_jis') === 'あ'`];
const detecting = (text, encoding) => ({
  title: `detection, of ${encoding}`,
  bytes: lite.encode(text, encoding),
  contenders: ['ucodec', 'jschardet'].map((name) => [
    name,
    `[${JSON.stringify(encoding)}, 'cp932'].includes(library.detect(bytes).encoding.toLowerCase())`,
  ]),
});

/** Each contender is a package, and an expression that is true if it does the job rightly. */
const JOBS = [
  { title: 'Shift_JIS decode', bytes: Buffer.of(0x82, 0xa0), contenders: ['ucodec', 'iconv-lite'].map(decoding) },
  detecting('Завтра утром мы поедем в город, чтобы купить хлеба и навестить старых друзей.', 'windows-1251'),
  detecting('明日の朝、町へ行ってパンを買い、それから古い友人を訪ねる予定です。', 'shift_jis'),
];

function timeOnce(bytes, [name, isRight]) {
  const source = `
    const bytes = Buffer.from('${bytes.toString('hex')}', 'hex');
    const start = process.hrtime.bigint();
    const library = require(${JSON.stringify(require.resolve(name))});
    const isRight = ${isRight};
    const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
    console.log(isRight ? milliseconds : NaN);`;
  return Number(execFileSync(process.execPath, ['-e', source]));
}

function benchStartUp() {
  console.log('\n| Load, and a first | ucodec, ms | Peer | Its ms | Ratio |\n|---|--:|---|--:|--:|');
  for (const { title, bytes, contenders } of JOBS) {
    const rounds = Array.from({ length: 31 }, () => contenders.map((contender) => timeOnce(bytes, contender)));
    const [ours, theirs] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
    const cells = [title, ours.toFixed(1), contenders[1][0], theirs.toFixed(1), `${(theirs / ours).toFixed(1)}×`];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

module.exports = { benchStartUp };
