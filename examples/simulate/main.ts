// Estimates how long a project will take, by playing it through many times.
//
//   npm start -- simulate --seed friday --trials 20000000 --checkpoint run.json
import process from "node:process";
import { CmdLine } from "@plumbline/std";
import { loadRun, newRun, type Run, saveRun } from "./checkpoint.ts";
import { projectDays, QUESTION } from "./model.ts";
import { report, withCommas } from "./report.ts";
import { printable } from "../shared/terminal.ts";

/** The quantiles need about ten bytes of memory for each trial. */
const MOST_TRIALS = 50_000_000;
/** The trials between two checkpoints. */
const BATCH = 500_000;

export const options = CmdLine.Options.parse([
  {
    triggers: ["-s", "--seed"],
    type: "string",
    default: "plumbline",
    placeholder: "text",
    description: "The same seed gives the same result",
  },
  {
    triggers: ["-n", "--trials"],
    type: "integer",
    default: 100_000,
    placeholder: "count",
    description: "How often to play the project through",
    validate: (trials: number) =>
      trials >= 1 && trials <= MOST_TRIALS ? undefined : `expected 1 to ${MOST_TRIALS}`,
  },
  {
    triggers: ["-c", "--checkpoint"],
    type: "string",
    placeholder: "file",
    description: "Save the run here as it goes, and resume from here if the file exists",
    validate: (file: string) => file === "" ? "expected a file's name" : undefined,
  },
], {
  name: "simulate",
  description: "Estimate how long a project of uncertain tasks will take",
});

export async function main(values: CmdLine.Values<typeof options>): Promise<void> {
  const { seed, trials, checkpoint } = values;
  const run = checkpoint ? loadRun(checkpoint, seed, trials) : newRun(seed, trials);
  if (run.done > 0) console.error(`Resuming after ${withCommas(run.done)} trials.`);

  while (run.done < trials) {
    runBatch(run);
    if (checkpoint) await saveRun(checkpoint, run);
    if (trials > BATCH) showProgress(run);
  }

  const heading = `${QUESTION} Trials: ${withCommas(trials)}. Seed: ${printable(seed)}`;
  console.log("%s", [heading, "", ...report(run.tally)].join("\n"));
}

function runBatch(run: Run): void {
  const { random, tally } = run;
  for (const end = Math.min(run.done + BATCH, run.trials); run.done < end; run.done++) {
    const days = projectDays(random);
    while (tally.length <= days) tally.push(0);
    tally[days]++;
  }
}

/** A terminal gets one line that is rewritten, and then erased. A log gets a line each time. */
function showProgress({ done, trials }: Run): void {
  const line = `${Math.floor(100 * done / trials)}% of ${withCommas(trials)} trials`;
  if (!process.stderr.isTTY) console.error("%s", line);
  else process.stderr.write(done < trials ? `${line}\r` : `${" ".repeat(line.length)}\r`);
}

if (import.meta.main) await main(CmdLine.run(options));
