interface PlotRow {
  readonly name: string;
  /** A gap parts one group from the next. */
  readonly group: string;
  /** One for each series. */
  readonly values: readonly number[];
}

const [WIDTH, LEFT, RIGHT, TOP, ROW_HEIGHT, GROUP_GAP] = [760, 140, 730, 76, 17, 10];

/** Centred on the origin. They differ in shape as well as in colour. */
const MARKS = [
  '<circle r="5" fill="#0b63c5"/>',
  '<path d="M0-5.5 5.5 0 0 5.5-5.5 0z" fill="none" stroke="#c2570c" stroke-width="1.7"/>',
  '<path d="M-4-4h8v8h-8z" fill="none" stroke="#5b6470" stroke-width="1.7"/>',
];

/** An SVG with a line for each row, on which up to three series are marked against a logarithmic axis. */
export function dotPlot(title: string, series: readonly string[], rows: readonly PlotRow[]): string {
  const all = rows.flatMap(({ values }) => values);
  const [least, most] = [Math.min(...all) / 1.3, Math.max(...all) * 1.2];
  const xOf = (value: number): number =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(value / least)) / Math.log(most / least));
  const groups = [...new Set(rows.map(({ group }) => group))];
  const bottom = TOP + rows.length * ROW_HEIGHT + (groups.length - 1) * GROUP_GAP;

  const ticks = Array.from({ length: 8 }, (_, power) => [10 ** power, 3 * 10 ** power]).flat();
  const axis = ticks
    .filter((tick) => tick >= least && tick <= most)
    .map(
      (tick) =>
        `<path d="M${xOf(tick)} ${TOP - 12}V${bottom}" stroke="#e4e7eb"/>` +
        label(xOf(tick), bottom + 16, 'middle', tick.toLocaleString('en-US')),
    );
  const legend = series.map(
    (name, index) => mark(index, LEFT + 150 * index, 48) + label(LEFT + 150 * index + 12, 52, 'start', name),
  );
  const lines = rows.map(({ name, group, values }, index) => {
    const y = TOP + index * ROW_HEIGHT + groups.indexOf(group) * GROUP_GAP;
    const xs = values.map(xOf);
    const span = `<path d="M${Math.min(...xs)} ${y}H${Math.max(...xs)}" stroke="#c4cad2"/>`;
    return label(LEFT - 12, y + 4, 'end', name) + span + xs.map((x, which) => mark(which, x, y)).join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${bottom + 30}" font-family="sans-serif" font-size="12" fill="#1f2933" role="img">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${LEFT - 5}" y="26" font-size="16" font-weight="bold">${title}</text>`,
    ...axis,
    ...legend,
    ...lines,
    '</svg>\n',
  ].join('\n');
}

function mark(series: number, x: number, y: number): string {
  return `<g transform="translate(${x} ${y})">${MARKS[series]}</g>`;
}

function label(x: number, y: number, anchor: string, text: string): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}
