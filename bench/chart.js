// Draws the 16 KiB rows as bars of speed over the fastest peer, in SVG.

const [LEFT, TOP, PANEL, ROW] = [110, 62, 240, 22];
const COLOURS = { prose: '#0b6bcb', html: '#8fc1f5' };

function panel({ title, rows, mean }, x, encodings, scale) {
  const bars = rows.flatMap(({ encoding, kind, ratio }) => {
    const y = TOP + ROW * encodings.indexOf(encoding) + (kind === 'html' ? 9 : 0);
    const width = (ratio * scale).toFixed(1);
    return [
      `<rect x="${x}" y="${y}" width="${width}" height="8" fill="${COLOURS[kind]}"/>`,
      `<text x="${(x + ratio * scale + 3).toFixed(1)}" y="${y + 7.5}" font-size="9">${ratio.toFixed(1)}</text>`,
    ];
  });
  const parity = (x + scale).toFixed(1);
  return [
    `<text x="${x}" y="${TOP - 10}" font-weight="bold">${title.split(',')[0]}: ${mean.toFixed(1)}× (geometric mean)</text>`,
    ...bars,
    `<path d="M${parity} ${TOP - 3}v${ROW * encodings.length + 2}" stroke="#c2410c"/>`,
  ];
}

function drawChart(results, machine) {
  const panels = results.filter(({ title }) => title.endsWith('16 KiB'));
  const encodings = [...new Set(panels[0].rows.map(({ encoding }) => encoding))];
  const scale = (PANEL - 40) / Math.max(...panels.flatMap(({ rows }) => rows.map(({ ratio }) => ratio)));
  const [width, height] = [LEFT + PANEL * panels.length, TOP + ROW * encodings.length + 28];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    '<text x="10" y="22" font-size="14" font-weight="bold">Times as fast as the fastest other converter, on 16 KiB of text</text>',
    ...encodings.map(
      (name, index) => `<text x="${LEFT - 8}" y="${TOP + ROW * index + 13}" text-anchor="end">${name}</text>`,
    ),
    ...panels.flatMap((result, index) => panel(result, LEFT + PANEL * index, encodings, scale)),
    `<text x="10" y="${height - 9}" font-size="10">Dark: prose. Light: HTML. Line: the fastest peer. ${machine}</text>`,
    '</svg>\n',
  ].join('\n');
}

module.exports = { drawChart };
