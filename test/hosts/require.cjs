const mainJob = require('./main-job.cjs');

mainJob(require('ucodec'), require('ucodec/documents'), require('ucodec/records')).then(console.log);
