const WARM_UP_MS = 40;
const BATCH_MS = 1;
const ROUNDS = 41;
const FEWEST_ROUNDS = 5;
const ROW_MS = 1500;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function millisecondsPerCall(job, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) globalThis.kept = job();
  return (performance.now() - start) / calls;
}

// Once that call site has seen several jobs, the engine no longer compiles the first into it.
for (const job of [Date.now, Math.random, Array, Object]) millisecondsPerCall(job, 1000);

/** Lets the engine compile a job, and gives the number of calls that fill a batch. */
function warmUp(job) {
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    const filling = Math.ceil(BATCH_MS / millisecondsPerCall(job, calls));
    calls = Math.min(2 * calls, filling);
  }
  return calls;
}

/**
 * The nanoseconds of the first job, and how many times as long each other job takes. The jobs take
 * turns in many short rounds and are compared within a round, so a busy moment slows all alike.
 */
export function race(jobs) {
  // Twice, because the engine compiles in the background.
  jobs.forEach(warmUp);
  const calls = jobs.map(warmUp);
  const rounds = [];
  const end = performance.now() + ROW_MS;
  while (rounds.length < FEWEST_ROUNDS || (rounds.length < ROUNDS && performance.now() < end)) {
    rounds.push(jobs.map((job, i) => millisecondsPerCall(job, calls[i])));
  }
  return {
    nanoseconds: median(rounds.map(([first]) => first)) * 1e6,
    ratios: jobs.slice(1).map((_, i) => median(rounds.map((times) => times[i + 1] / times[0]))),
  };
}
