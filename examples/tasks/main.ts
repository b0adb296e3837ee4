// A to-do list: a tool in many files, with a configuration and completions that know its tasks.
//
//   npm start -- tasks add "Water the plants" --priority high --due 2d --tag home,weekly
//   npm start -- tasks
import { CmdLine } from "@plumbline/std";
import { fail } from "../shared/terminal.ts";
import * as add from "./add.ts";
import { DEFAULT_CONFIG, fileOption, readConfig } from "./config.ts";
import * as done from "./done.ts";
import * as list from "./list.ts";
import * as remove from "./remove.ts";
import type { Print } from "./report.ts";

const completions = CmdLine.Options.parse([], {
  description: "Print a completion script",
  standalone: true,
  positionals: [{ name: "shell", map: ["bash", "zsh", "fish"], required: true }],
});

export const tasks = CmdLine.Options.parse([
  fileOption,
  {
    triggers: ["-c", "--config"],
    type: "string",
    complete: "file",
    description: `JSON with your own defaults, in place of ${DEFAULT_CONFIG}`,
  },
], {
  name: "tasks",
  version: "1.0.0",
  description: "Keeps a list of things to do in one JSON file.",
  commands: {
    add: add.options,
    list: list.options,
    done: done.options,
    remove: remove.options,
    completions,
  },
  defaultCommand: "list",
  camelCase: true,
  examples: [
    { line: 'tasks add "Pay rent" -p high -d 2d' },
    { line: "tasks --due-within 1w", description: "What is due this week" },
  ],
});

export function handlersFor(print: Print): CmdLine.Handlers<typeof tasks> {
  return {
    add: (values) => add.handle(values, print),
    list: (values) => list.handle(values, print),
    done: (values) => done.handle(values, print),
    remove: (values) => remove.handle(values, print),
    completions: ({ shell }) => print(CmdLine.completions(tasks, shell)),
  };
}

/** Runs the tool. A test gives it arguments, variables and `write` in place of the process's. */
export function main(settings: Pick<CmdLine.DispatchSettings, "args" | "env" | "write"> = {}) {
  const { write } = settings;
  const print: Print = (text) => write ? write("stdout", `${text}\n`) : console.log("%s", text);
  return CmdLine.dispatch(tasks, handlersFor(print), {
    ...settings,
    config: (values) => readConfig(values.config),
  });
}

if (import.meta.main) await main().catch((error) => fail(error.message));
