/** All the reports of a call, with paths as they are below a sandbox. */
async function reportsIn(box, reports) {
  const below = (path) => path.slice(box.root.length + 1).replaceAll('\\', '/');
  const all = [];
  for await (const report of reports) {
    all.push({ ...report, path: below(report.path), ...(report.newPath && { newPath: below(report.newPath) }) });
  }
  return all;
}

function statusesOf(reports) {
  return Object.fromEntries(reports.map(({ path, status }) => [path, status]));
}

module.exports = { reportsIn, statusesOf };
