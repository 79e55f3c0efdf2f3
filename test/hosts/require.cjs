const mainJob = require('./main-job.cjs');

mainJob(require('ucodec')).then(console.log);
