// Draws the README's chart: a pair of bars for each headline row, on a logarithmic scale.

/** A label, and the row and the peer that it shows. */
const HEADLINES = [
  ["Add prices exactly", "Exact.add, prices", "currency.js"],
  ["Read amounts", "parseNumber, German amounts", "@internationalized/number"],
  ["Parse a line with commands", "CmdLine.parse, ten commands", "commander"],
  ["Load a tool and parse once", "Start-up, ./cmdline, import to result", "commander"],
  ["Draw a normal number", "Random normal", "d3-random"],
  ["Add two arrays of floats", "Bulk.add, Float32Array", "loop"],
  ["Read by path", "Obj.get, repeated paths", "lodash"],
  ["Round to two places", "Num.round(x, 2)", "es-toolkit"],
  ["Clone a lock file", "Obj.clone, a lock file", "structuredClone"],
  ["Clone a lock file", "Obj.clone, a lock file", "rfdc"],
  ["Multiply complex numbers", "Complex.multiply", "complex.js"],
];

const WIDTH = 760;
const [LEFT, RIGHT, TOP, BOTTOM] = [350, 50, 64, 30];
const [ROW_HEIGHT, BAR_HEIGHT] = [30, 10];
const TICKS = [0.25, 0.5, 1, 2, 5, 10, 20, 50, 100];
const COLOURS = { "Node.js": "#1f5fa8", "Deno": "#e08a1e" };

/** The SVG text for the ratios, which are by runtime, row and peer. */
export function chartOf(ratios) {
  const height = TOP + HEADLINES.length * ROW_HEIGHT + BOTTOM;
  const parts = [
    `<title>How many times faster Plumbline is than each peer</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(12, 26, "Times faster than the peer", `font-size="16" font-weight="bold"`),
    text(12, 45, "A bar to the left of 1 means that Plumbline is slower.", `fill="#555"`),
    ...Object.keys(COLOURS).map(legend),
    ...TICKS.map((ratio) => gridLine(ratio, height - BOTTOM)),
    ...HEADLINES.flatMap((headline, i) => bars(headline, TOP + i * ROW_HEIGHT, ratios)),
  ];
  const size = `viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}"`;
  const font = `font-family="Helvetica, Arial, sans-serif" font-size="13"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font}>\n${parts.join("\n")}\n</svg>\n`;
}

function xOf(ratio) {
  const [lowest, highest] = [TICKS[0], TICKS.at(-1)];
  const share = Math.log(ratio / lowest) / Math.log(highest / lowest);
  return Math.round(LEFT + (WIDTH - LEFT - RIGHT) * Math.min(1, Math.max(0, share)));
}

function text(x, y, content, attributes = "") {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function box(x, y, width, runtime) {
  return `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" fill="${
    COLOURS[runtime]
  }"/>`;
}

function legend(runtime, i) {
  const x = WIDTH - 180 + 90 * i;
  return box(x, 17, 14, runtime) + text(x + 20, 26, runtime);
}

function gridLine(ratio, bottom) {
  const colour = ratio === 1 ? "#333" : "#e3e5e8";
  return (
    `<path d="M${xOf(ratio)} ${TOP - 6}V${bottom}" stroke="${colour}"/>` +
    text(xOf(ratio), bottom + 18, ratio, `text-anchor="middle" fill="#555"`)
  );
}

function bars([label, name, peer], top, ratios) {
  const pair = Object.keys(COLOURS).map((runtime, i) => {
    const ratio = ratios[runtime][name]?.[peer];
    if (ratio === undefined) {
      throw new Error(`The benchmark has no row "${name}" beside ${peer}`);
    }
    const [start, end] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
    const y = top + i * (BAR_HEIGHT + 1);
    const figure = ratio.toFixed(ratio < 10 ? 1 : 0);
    return box(start, y, end - start, runtime) + text(end + 4, y + 9, figure, `font-size="11"`);
  });
  return [text(12, top + 15, `${label} <tspan fill="#555">vs ${peer}</tspan>`), ...pair];
}
