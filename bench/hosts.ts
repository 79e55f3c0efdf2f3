// The main table inside other hosts, beside their own TextDecoder and Buffer:
// npx tsx bench/hosts.ts [bun] [deno] [node26] [--text FOLDER] [--rows REGEX] [--cells REGEX]
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { bun, deno, node } from '../scripts/hosts/runtimes';

interface Host {
  command: string[];
  env?: Record<string, string>;
}

const HOSTS: Record<string, () => Host> = {
  bun,
  // The table names the processor.
  deno: () => ({ ...deno(), command: [...deno().command, '--allow-sys'] }),
  node26: () => node(26),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { text: { type: 'string' }, rows: { type: 'string' }, cells: { type: 'string', default: '16 KiB|32 B' } },
});
const flags = Object.entries(values).flatMap(([name, value]) => [`--${name}`, value]);

for (const name of positionals.length > 0 ? positionals : Object.keys(HOSTS)) {
  if (!Object.hasOwn(HOSTS, name)) throw new Error(`There is no host '${name}'. Choose bun, deno or node26.`);
  const { command, env } = HOSTS[name]();
  execFileSync(command[0], [...command.slice(1), path.join(__dirname, 'run.js'), 'conversions', ...flags], {
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
}
