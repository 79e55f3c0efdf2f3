// An oracle is `{ decode(codes), encode(texts) }`. Codes are upper-case hex.
// `decode` answers each code with its text, INVALID or INCOMPLETE; `encode` each text with its code or INVALID.
const INVALID = null;
const INCOMPLETE = undefined;

const toCode = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
const toBytes = (code) => Buffer.from(code, 'hex');

module.exports = { INVALID, INCOMPLETE, toCode, toBytes };
