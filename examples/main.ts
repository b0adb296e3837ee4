// The tool behind `npm start`. Each example is one of its commands, and no arguments show them all.
import { statSync } from "node:fs";
import process from "node:process";
import { CmdLine } from "@plumbline/std";
import * as palette from "./palette/main.ts";
import { fail } from "./shared/terminal.ts";
import * as simulate from "./simulate/main.ts";
import { readConfig } from "./tasks/config.ts";
import { handlersFor, tasks } from "./tasks/main.ts";
import * as total from "./total/main.ts";
import { showTour } from "./tour.ts";

const PART_OF_A_PATH = /[./\\]/;

const program = {
  name: "npm start --",
  description: "Runs one of Plumbline's examples. With no arguments, it shows each one at work.",
  commands: { total: total.options, simulate: simulate.options, tasks, palette: palette.options },
} as const;
const withDefault = CmdLine.Options.parse([], { ...program, defaultCommand: "palette" });
const withoutDefault = CmdLine.Options.parse([], program);

const todo = handlersFor((text) => console.log("%s", text));
const handlers: CmdLine.Handlers<typeof withDefault> = {
  total: total.main,
  simulate: simulate.main,
  palette: palette.main,
  "tasks add": (values) => todo.add({ ...values, command: "add" }),
  "tasks list": (values) => todo.list({ ...values, command: "list" }),
  "tasks done": (values) => todo.done({ ...values, command: "done" }),
  "tasks remove": (values) => todo.remove({ ...values, command: "remove" }),
  "tasks completions": (values) => todo.completions({ ...values, command: "completions" }),
};

function main(args: string[]): Promise<number> {
  return CmdLine.dispatch(isMeantAsCommand(args[0]) ? withoutDefault : withDefault, handlers, {
    args,
    // The to-do list's configuration is the section of its command.
    config: async (values) => {
      if (!values.command.startsWith("tasks ")) return undefined;
      return { tasks: await readConfig("config" in values ? values.config : undefined) };
    },
  });
}

/** The default command would take a mistyped `totl` for a palette's file. */
function isMeantAsCommand(word: string): boolean {
  if (word.startsWith("-") || word === "help" || PART_OF_A_PATH.test(word)) return false;
  return statSync(word, { throwIfNoEntry: false })?.isDirectory() ?? true;
}

const args = process.argv.slice(2);
await (args.length === 0 ? showTour(main) : main(args)).catch((error) => fail(error.message));
