// Packs the checkout with the prebuilds that it has, and tries the tarball on every host, or on those named:
// npm run hosts [-- CHECK...]
require('tsx/cjs');

const CHECKS = {
  ...require('./checks/contents'),
  ...require('./checks/installs'),
  ...require('./checks/tooling'),
  ...require('./checks/without-addon.ts').checks,
  ...require('./checks/web.ts').checks,
  ...require('./checks/next.ts').checks,
  ...require('./checks/runtimes'),
  ...require('./checks/musl'),
  ...require('./checks/source-builds'),
};

async function passes(name) {
  const started = Date.now();
  const seconds = () => `${Math.round((Date.now() - started) / 1000)} s`;
  try {
    const note = await CHECKS[name]();
    console.log(`ok      ${name} (${note ? `${note}, ` : ''}${seconds()})`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${name} (${seconds()})\n${error.message.replace(/^/gm, '        ')}`);
    return false;
  }
}

async function main(names) {
  const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
  if (unknown) {
    console.error(`There is no check ${unknown}. Choose from ${Object.keys(CHECKS).join(', ')}.`);
    return 2;
  }
  let failed = 0;
  for (const name of names) if (!(await passes(name))) failed++;
  console.log(`${names.length - failed} passed, ${failed} failed`);
  return failed > 0 ? 1 : 0;
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)).then((status) => process.exit(status));
