import { CmdLine } from "@plumbline/std";
import { printableJson } from "../shared/terminal.ts";
import { PRIORITIES, readTasks, type Task } from "./file.ts";
import type { tasks } from "./main.ts";
import { asTable, type Print } from "./report.ts";

export const options = CmdLine.Options.parse([
  { triggers: ["-a", "--all"], type: "none", description: "Show finished tasks too" },
  {
    triggers: ["--finished"],
    type: "none",
    conflicts: ["--all"],
    description: "Show only finished tasks",
  },
  { triggers: ["--due-within"], type: "duration", description: "Show only what is due that soon" },
  {
    triggers: ["--tagged"],
    type: "string",
    placeholder: "tag",
    complete: "none",
    description: "Show only tasks with this tag",
  },
  { triggers: ["--json"], type: "none", description: "Print JSON" },
], { description: "Show open tasks, the most pressing first", aliases: ["ls"] });

export async function handle(values: CmdLine.Values<typeof tasks, "list">, print: Print) {
  const { file, all, finished = false, dueWithin = Infinity, tagged, json } = values;
  const shown = (await readTasks(file)).tasks
    .filter((task) => all || task.done === finished)
    .filter((task) => dueTime(task) <= Date.now() + dueWithin)
    .filter((task) => tagged === undefined || task.tags.includes(tagged))
    .sort(byUrgency);
  print(json ? printableJson(shown) : asTable(shown));
}

function dueTime({ due }: Task): number {
  return due === undefined ? Infinity : Date.parse(due);
}

function byUrgency(a: Task, b: Task): number {
  const rank = (task: Task) => PRIORITIES.indexOf(task.priority);
  if (a.priority !== b.priority) return rank(b) - rank(a);
  return dueTime(a) === dueTime(b) ? a.id - b.id : dueTime(a) - dueTime(b);
}
