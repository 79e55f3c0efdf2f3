// Holds a charset against glibc or ICU. Single codes go through the probe program, and runs through their commands.
const { spawnSync } = require('node:child_process');
const { decode, isValid } = require('ucodec');
const { hex, range } = require('./bytes');
const { mismatches } = require('./mismatches');
const { outerRequire } = require('./oracles');

const { INCOMPLETE } = outerRequire('../../scripts/tables/oracles/answers');
const system = outerRequire('../../scripts/tables/oracles/system');

const BYTES = range(0, 0xff).map((byte) => byte.toString(16).padStart(2, '0'));

function run(command, args, input) {
  return spawnSync(command, args, { input, maxBuffer: 1 << 28, env: { ...process.env, LC_ALL: 'C.UTF-8' } }).stdout;
}

/** Each byte, each pair that starts with a byte which the oracle finds incomplete, and each pair after a shift-out. */
function codesFor(oracle) {
  const [shiftedSpace, ...answers] = oracle.decode(['0e40400f', ...BYTES]);
  const leads =
    shiftedSpace === '\u3000'
      ? BYTES.slice(0x40).map((byte) => `0e${byte}`)
      : BYTES.filter((_, byte) => answers[byte] === INCOMPLETE);
  return [...BYTES, ...leads.flatMap((lead) => BYTES.map((trail) => lead + trail))];
}

/** The codes that ucodec reads differently from the oracle, or that only one of them refuses. */
function decodingMismatches(oracle, name, dialect, codes = codesFor(oracle)) {
  const answers = oracle.decode(codes);
  const options = { dialect };
  const ours = (code) => (isValid(hex(code), name, options) ? decode(hex(code), name, options) : 'refused');
  return mismatches(codes, ours, (_, index) => (typeof answers[index] === 'string' ? answers[index] : 'refused'));
}

module.exports = { ...system, run, codesFor, decodingMismatches };
