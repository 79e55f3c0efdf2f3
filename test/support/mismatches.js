/** The first few inputs for which two functions differ, in a form that reads well in a failed test. */
function mismatches(inputs, actualOf, expectedOf) {
  const found = [];
  for (const [index, input] of inputs.entries()) {
    const actual = actualOf(input, index);
    const expected = expectedOf(input, index);
    if (actual === expected) continue;
    const shown = typeof input === 'string' ? JSON.stringify(input) : Buffer.from(input).toString('hex');
    if (found.push({ input: shown, actual, expected }) === 5) break;
  }
  return found;
}

/** Where two long results first differ, with a little of each; undefined if they are equal. */
function firstDifference(actual, expected) {
  const isText = typeof actual === 'string';
  if (isText ? actual === expected : Buffer.compare(actual, expected) === 0) return undefined;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const around = (whole) => whole.slice(Math.max(0, at - 8), at + 12).toString('hex');
  return { at, actual: around(actual), expected: around(expected) };
}

module.exports = { mismatches, firstDifference };
