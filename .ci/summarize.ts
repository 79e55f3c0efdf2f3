// Ends the output of .ci/run with what was skipped, and then the counts. Usage: summarize.ts JEST_RESULTS STATUS
import { readFileSync } from 'node:fs';
import path from 'node:path';

interface JestResults {
  numRuntimeErrorTestSuites: number;
  testResults: { name: string; assertionResults: { fullName: string; status: string }[] }[];
}

interface Test {
  fullName: string;
  status: string;
  place: string;
}

/** Tests that cannot run on Linux, by their full names. */
const FOR_OTHER_SYSTEMS = [/\bon (?:Windows|macOS)\b/i];

const [file, status] = process.argv.slice(2);
const { testResults, numRuntimeErrorTestSuites } = JSON.parse(readFileSync(file, 'utf8')) as JestResults;
const tests = testResults.flatMap(({ name, assertionResults }) =>
  assertionResults.map((test) => ({ ...test, place: `${path.relative('.', name)}: ${test.fullName}` })),
);
const withStatus = (wanted: string): Test[] => tests.filter((test) => test.status === wanted);
const [passed, failed] = [withStatus('passed'), withStatus('failed')];
const run = new Set([...passed, ...failed].map(({ place }) => place));

function excuseFor({ place, fullName }: Test): string | undefined {
  if (run.has(place)) return 'it ran on the other back end';
  return FOR_OTHER_SYSTEMS.some((pattern) => pattern.test(fullName)) ? 'it is for another system' : undefined;
}

const skipped = tests.filter((test) => test.status !== 'passed' && test.status !== 'failed');
const unexpected = skipped.filter((test) => !excuseFor(test));
for (const test of skipped) {
  const excuse = excuseFor(test);
  console.log(excuse ? `Skipped, since ${excuse}: ${test.place}` : `SKIPPED UNEXPECTEDLY: ${test.place}`);
}
console.log(`${skipped.length} skipped, of which ${unexpected.length} unexpectedly. Those count as failed.`);

// A step that stops the run counts as one failure.
const failures = Math.max(failed.length + numRuntimeErrorTestSuites, status === '0' ? 0 : 1) + unexpected.length;
console.log(`${passed.length} passed, ${failures} failed`);
process.exitCode = failures > 0 ? 1 : 0;
