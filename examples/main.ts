// The tool behind `npm start`. Each example is one of its commands, and no arguments show them all.
import process from "node:process";
import { CmdLine } from "@plumbline/std";
import * as palette from "./palette/main.ts";
import * as simulate from "./simulate/main.ts";
import * as tasks from "./tasks/main.ts";
import * as total from "./total/main.ts";
import { showTour } from "./tour.ts";

const options = CmdLine.Options.parse([], {
  name: "npm start --",
  description: "Runs one of Plumbline's examples. With no arguments, it shows each one at work.",
  commands: {
    total: total.options,
    simulate: simulate.options,
    tasks: CmdLine.Options.parse([], {
      description: 'Keep a to-do list; "tasks --help" shows its commands',
    }),
    palette: palette.options,
  },
  defaultCommand: "palette",
});

function main(args: string[]): void {
  // It has a configuration file of its own, so it reads its own words.
  if (args[0] === "tasks") return tasks.main(args.slice(1));

  const values = CmdLine.run(options, { args });
  switch (values.command) {
    case "total":
      return total.main(values);
    case "simulate":
      return simulate.main(values);
    case "palette":
      return palette.main(values);
  }
}

const args = process.argv.slice(2);
if (args.length === 0) showTour(main);
else main(args);
