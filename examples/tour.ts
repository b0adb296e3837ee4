// What `npm start` shows when it has no arguments.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const STOPS = [
  {
    heading: "Add up a bank statement to the cent (examples/total/main.ts)",
    lines: [["total"]],
    own: "total export.csv --column amount",
  },
  {
    heading: "Simulate a project of uncertain tasks (examples/simulate/main.ts)",
    lines: [["simulate"]],
    own: "simulate --seed friday --trials 20000000 --checkpoint run.json",
  },
  {
    heading: "Keep a to-do list, here in a temporary file (examples/tasks/main.ts)",
    lines: [
      ["tasks", "add", "Water the plants", "--tag", "home,weekly"],
      ["tasks", "add", "Pay the rent", "--priority", "high", "--due", "2d"],
      ["tasks", "ls"],
    ],
    own: 'tasks add "Call Ada" --due 90m',
  },
  {
    heading: "Brighten a palette, whose channels stop at 255 (examples/palette/main.ts)",
    lines: [["palette", "--brighten", "50"]],
    own: "palette my.palette --set accent.b=240",
  },
];

/** Passes each example's lines to `run`, and says how to try it on one's own input. */
export async function showTour(run: (args: string[]) => Promise<unknown>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "plumbline-tour-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  process.env.TASKS_FILE = join(folder, "tasks.json");

  for (const { heading, lines, own } of STOPS) {
    console.log(`# ${heading}\n`);
    for (const args of lines) {
      console.log(`$ npm start -- ${args.map(asTyped).join(" ")}`);
      await run(args);
    }
    console.log(`\nOn your own input: npm start -- ${own}\n`);
  }
  console.log("Each command lists its options with --help.");
}

function asTyped(word: string): string {
  return word.includes(" ") ? `"${word}"` : word;
}
