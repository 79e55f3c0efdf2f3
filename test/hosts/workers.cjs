// Two rounds of workers load the addon before the main thread does, so that it outlives all who first used it.
const { once } = require('node:events');
const { Worker, isMainThread, parentPort } = require('node:worker_threads');
const mainJob = require('./main-job.cjs');

async function runWorker() {
  const worker = new Worker(__filename);
  await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
}

async function main() {
  for (let round = 0; round < 2; round++) await Promise.all(Array.from({ length: 4 }, runWorker));
  console.log(await mainJob(require('ucodec'), require('ucodec/documents'), require('ucodec/records')));
}

if (isMainThread) main();
else
  mainJob(require('ucodec'), require('ucodec/documents'), require('ucodec/records')).then((report) =>
    parentPort.postMessage(report),
  );
