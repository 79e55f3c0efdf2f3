import webJob from './job.mjs';

export default { test: async () => console.log(await webJob()) };
