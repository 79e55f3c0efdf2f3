// npm run bench -- [conversions] [corners] [records] [start-up] [command] [--text FOLDER] [--rows REGEX] [--cells REGEX] [--chart FILE]
const fs = require('node:fs');
const os = require('node:os');
const { parseArgs } = require('node:util');
const { kernel } = require('ucodec');
const { drawChart } = require('./chart');
const { benchCommand } = require('./command');
const { benchConversions } = require('./conversions');
const { benchCorners } = require('./corners');
const { benchRecords } = require('./records');
const { benchStartUp } = require('./start-up');

const PARTS = {
  conversions: benchConversions,
  corners: benchCorners,
  records: benchRecords,
  'start-up': benchStartUp,
  command: benchCommand,
};

const string = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { text: string, rows: string, cells: string, chart: string },
});
const { bun, deno, node } = process.versions;
const host = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node v${node}`;
const machine = `${host}, ${os.cpus()[0].model}, ${kernel} kernels`;

console.log(machine);
for (const part of positionals.length > 0 ? positionals : ['conversions', 'corners', 'start-up']) {
  if (!Object.hasOwn(PARTS, part))
    throw new Error(`There is no part '${part}'. Choose from: ${Object.keys(PARTS).join(', ')}`);
  const results = PARTS[part](values);
  if (results && values.chart) fs.writeFileSync(values.chart, drawChart(results, machine));
}
