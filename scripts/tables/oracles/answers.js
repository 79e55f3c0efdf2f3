// An oracle is `{ decode(codes), encode(texts) }`. Codes are upper-case hex.
// `decode` answers each code with its text, INVALID or INCOMPLETE; `encode` each text with its code or INVALID.
const { execFileSync } = require('node:child_process');

const INVALID = null;
const INCOMPLETE = undefined;

const toCode = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
const toBytes = (code) => Buffer.from(code, 'hex');

/** Puts the items to a program that speaks the protocol of probe.cc. */
function askProbe(command, items, itemEncoding, answerEncoding) {
  const input = Buffer.allocUnsafe(items.reduce((size, item) => size + 1 + 3 * item.length, 0));
  let end = 0;
  for (const item of items) {
    input[end] = input.write(item, end + 1, itemEncoding);
    end += 1 + input[end];
  }
  const output = execFileSync(command[0], command.slice(1), { input: input.subarray(0, end), maxBuffer: 1 << 30 });
  let at = 0;
  return items.map(() => {
    const status = output[at];
    const start = at + 2;
    at = start + output[at + 1];
    if (status !== 0) return status === 1 ? INVALID : INCOMPLETE;
    return output.toString(answerEncoding, start, at);
  });
}

module.exports = { INVALID, INCOMPLETE, askProbe, toCode, toBytes };
