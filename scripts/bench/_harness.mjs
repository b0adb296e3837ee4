import process from "node:process";
import { do_not_optimize, measure } from "mitata";

export const RUNTIME = process.versions.deno
  ? `Deno ${process.versions.deno}`
  : `Node.js ${process.versions.node}`;

export const isSelected = (name) => name.includes(process.argv[2] ?? "");

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * The nanoseconds of the first job, and how many times as long each other job takes. The jobs take
 * turns in many short rounds and are compared within a round, so a busy moment slows all alike.
 */
export async function race(jobs, rounds = 25) {
  const times = jobs.map(() => []);
  // Once this call site has seen several jobs, the engine no longer compiles the first into it.
  const run = (job) => do_not_optimize(job());
  for (let i = 0; i < 30; i++) [Date.now, Math.random].forEach(run);
  for (let round = 0; round < rounds; round++) {
    for (const [i, job] of jobs.entries()) {
      const { p50 } = await measure(() => run(job), {
        min_cpu_time: 2e7,
        min_samples: 3,
        gc: false,
      });
      times[i].push(p50);
    }
  }
  const [first, ...others] = times;
  const ratios = others.map((other) => median(other.map((time, i) => time / first[i])));
  return { nanoseconds: median(first), ratios };
}
