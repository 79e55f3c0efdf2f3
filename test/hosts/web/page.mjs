// Runs as a page's script and as a worker.
import webJob from './job.mjs';

const outcome = webJob().catch((error) => `${error}\n${error.stack}`);
if (globalThis.document) globalThis.outcome = outcome;
else outcome.then((text) => globalThis.postMessage(text));
