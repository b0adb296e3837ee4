// The kinds of row that a file in `areas/` is made of. Each row runs and prints at once.
import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import process from "node:process";
import { race } from "./_timing.mjs";

export const isSelected = (name) => name.includes(process.argv[2] ?? "");

/**
 * Times a function of one input over all `inputs`, beside `peers`, which are such functions by name.
 * The options are those of `whole`.
 */
export function each(name, inputs, ours, peers = {}, options = {}) {
  if (!isSelected(name)) return;
  const answersOf = (call, answer) => inputs.map((input, i) => answer(call(input, i)));
  compareAnswers(name, ours, peers, options, answersOf);
  const jobs = [ours, ...Object.values(peers)].map((call) => loopOver(inputs, call));
  time(name, jobs, Object.keys(peers), inputs.length);
}

/**
 * Times a job that has its own loop, beside `peers`, which are such jobs by name. The options:
 * `answer` turns a result into what is compared, `differing` names the peers whose answers are
 * rightly other than ours, and `items` is how many items one job handles.
 */
export function whole(name, ours, peers = {}, options = {}) {
  if (!isSelected(name)) return;
  compareAnswers(name, ours, peers, options, (job, answer) => answer(job()));
  time(name, [ours, ...Object.values(peers)], Object.keys(peers), options.items ?? 1);
}

/** Shows how time grows. `prepare(scale)` gives the job on an input of `scale` times the size. */
export function growth(name, prepare) {
  const title = `growth: ${name}`;
  if (!isSelected(title)) return;
  const {
    nanoseconds,
    ratios: [factor],
  } = race([prepare(1), prepare(10)]);
  report({ name: title, nanoseconds, ratios: { "as long at ten times the size": factor } });
}

/** Prints a row, and keeps it for `run.mjs`. */
export function report(row) {
  const ratios = Object.entries(row.ratios).map(([peer, ratio]) => `${ratio.toFixed(2)}x ${peer}`);
  const nanoseconds = row.nanoseconds.toFixed(1).padStart(12);
  console.log(`${row.name.padEnd(44)}${nanoseconds} ns  ${ratios.join("; ")}`);
  if (row.megabytes) console.log("  peak megabytes:", JSON.stringify(row.megabytes));
  const file = process.env.PLUMBLINE_BENCH_ROWS;
  if (file) appendFileSync(file, JSON.stringify(row) + "\n");
}

function compareAnswers(name, ours, peers, options, answersOf) {
  const { answer = (result) => result, differing = [] } = options;
  const compared = Object.entries(peers).filter(([peer]) => !differing.includes(peer));
  if (compared.length === 0) return;
  // A copy, because contenders may write into the same array.
  const expected = structuredClone(answersOf(ours, answer));
  for (const [peer, contender] of compared) {
    const actual = structuredClone(answersOf(contender, answer));
    assert.deepEqual(actual, expected, `${name}: ${peer} gives another answer`);
  }
}

function time(name, jobs, peerNames, items) {
  const { nanoseconds, ratios } = race(jobs);
  report({
    name,
    nanoseconds: nanoseconds / items,
    ratios: Object.fromEntries(peerNames.map((peer, i) => [peer, ratios[i]])),
  });
}

// How a loop uses each result, so that the engine cannot drop the call.
const USES = { number: "sum += result", boolean: "sum += +result", other: "kept[i & 63] = result" };
let loopCount = 0;

/** Compiles a loop of its own for each contender, so that no two share a call site. */
function loopOver(inputs, call) {
  const use = USES[typeof call(inputs[0], 0)] ?? USES.other;
  const source = `// Loop ${loopCount++}: engines would share the code of equal texts.
    return () => {
      let sum = 0;
      for (let i = 0; i < inputs.length; i++) {
        const result = call(inputs[i], i);
        ${use};
      }
      return sum;
    };`;
  return new Function("inputs", "call", "kept", source)(inputs, call, []);
}
