// The time from `require` to the end of a first Shift_JIS decode, in a fresh process.
const { execFileSync } = require('node:child_process');
const { median } = require('./race');

function timeOnce(name) {
  const source = `
    const start = process.hrtime.bigint();
    const text = require(${JSON.stringify(require.resolve(name))}).decode(Buffer.of(0x82, 0xa0), 'shift_jis');
    const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
    console.log(text === 'あ' ? milliseconds : NaN);`;
  return Number(execFileSync(process.execPath, ['-e', source]));
}

function benchStartUp() {
  const rounds = Array.from({ length: 31 }, () => ['ucodec', 'iconv-lite'].map(timeOnce));
  const [ours, theirs] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  console.log(
    `\nStart-up: ucodec ${ours.toFixed(1)} ms, iconv-lite ${theirs.toFixed(1)} ms, ratio ${(theirs / ours).toFixed(2)}×`,
  );
}

module.exports = { benchStartUp };
