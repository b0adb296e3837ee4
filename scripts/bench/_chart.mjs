// Draws the README's chart: a pair of bars for each whole program, on a logarithmic scale.

/** What each folder of `programs/` does. */
const PROGRAMS = {
  invoices: "100,000 invoices",
  amounts: "A million German amounts",
  trials: "A million trials",
  store: "100,000 edits with undo",
  tool: "A tool of 20 commands",
};

const WIDTH = 760;
const [LEFT, RIGHT, TOP, BOTTOM] = [350, 50, 64, 30];
const [ROW_HEIGHT, BAR_HEIGHT] = [30, 10];
const TICKS = [0.5, 1, 2, 5, 10, 20];
const COLOURS = { "Node.js": "#1f5fa8", "Deno": "#e08a1e" };

/** The SVG text for the ratios, which are by runtime, row and peer. */
export function chartOf(ratios) {
  const programs = Object.keys(PROGRAMS);
  const height = TOP + programs.length * ROW_HEIGHT + BOTTOM;
  const parts = [
    `<title>How many times faster Plumbline is in five whole programs</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(12, 26, "Times faster than the usual packages", `font-size="16" font-weight="bold"`),
    text(12, 45, "Each program is timed as a whole process, with its imports.", `fill="#555"`),
    ...Object.keys(COLOURS).map(legend),
    ...TICKS.map((ratio) => gridLine(ratio, height - BOTTOM)),
    ...programs.flatMap((program, i) => bars(program, TOP + i * ROW_HEIGHT, ratios)),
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

/** A program's label and bars. Of several peers, each runtime shows the fastest. */
function bars(program, top, ratios) {
  const ratiosUnder = (runtime) => ratios[runtime][`Program: ${program}`];
  const pair = Object.keys(COLOURS).map((runtime, i) => {
    const ratio = Math.min(...Object.values(ratiosUnder(runtime)));
    const [start, end] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
    const y = top + i * (BAR_HEIGHT + 1);
    const figure = ratio.toFixed(ratio < 10 ? 1 : 0);
    return box(start, y, end - start, runtime) + text(end + 4, y + 9, figure, `font-size="11"`);
  });
  const peers = Object.keys(ratiosUnder("Node.js")).join(" or ");
  const label = `${PROGRAMS[program]} <tspan fill="#555">vs ${peers}</tspan>`;
  return [text(12, top + 15, label), ...pair];
}
