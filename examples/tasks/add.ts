import { CmdLine } from "@plumbline/std";
import { changeTasks, PRIORITIES } from "./file.ts";
import type { tasks } from "./main.ts";
import { type Print, report } from "./report.ts";

const HUNDRED_YEARS_MS = 100 * 365 * 24 * 3_600_000;

export const options = CmdLine.Options.parse([
  {
    triggers: ["-p", "--priority"],
    map: PRIORITIES,
    defaultText: "normal",
    description: "How much it matters",
  },
  {
    triggers: ["-d", "--due"],
    type: "duration",
    validate: (ms) => ms <= HUNDRED_YEARS_MS || "that is over 100 years away",
    description: "How long from now it is due, such as 90m or 2d",
  },
  {
    triggers: ["-t", "--tag"],
    type: "string",
    target: "tags",
    isArray: true,
    separator: ",",
    default: [],
    validate: (tag) => tag.trim() !== "" || "a tag cannot be blank",
    placeholder: "tags",
    complete: "none",
    description: "Labels, with commas between them",
  },
], {
  description: "Add a task",
  positionals: [{
    name: "title",
    required: true,
    validate: (title) => title.trim() !== "" || "a title cannot be blank",
    complete: "none",
    description: "What to do",
  }],
});

export async function handle(values: CmdLine.Values<typeof tasks, "add">, print: Print) {
  const { file, title, priority, tags } = values;
  const due = values.due === undefined ? undefined : new Date(Date.now() + values.due).toJSON();
  const added = await changeTasks(file, (list) => {
    const task = { id: list.nextId++, title, priority, tags, due, done: false };
    list.tasks.push(task);
    return task;
  });
  print(report("Added", added));
}
