// A to-do list: a tool with commands, aliases, a configuration file and shell completions.
//
//   npm start -- tasks add "Water the plants" --priority high --due 2d --tag home,weekly
//   npm start -- tasks
import process from "node:process";
import { CmdLine } from "@plumbline/std";
import { changeTasks, PRIORITIES, readJson, readTasks, type Task } from "./file.ts";
import { fail, printable } from "../shared/terminal.ts";

const DEFAULT_CONFIG = "tasks.config.json";
const HUNDRED_YEARS_MS = 100 * 365 * 24 * 3_600_000;

const add = CmdLine.Options.parse([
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

const list = CmdLine.Options.parse([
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

const ids = { name: "ids", type: "integer", isArray: true, required: true } as const;
const done = CmdLine.Options.parse([], { description: "Mark tasks as done", positionals: [ids] });
const remove = CmdLine.Options.parse([], {
  description: "Delete tasks",
  aliases: ["rm"],
  positionals: [ids],
});

const completions = CmdLine.Options.parse([], {
  description: "Print a completion script",
  positionals: [{ name: "shell", map: { bash: "bash", zsh: "zsh", fish: "fish" }, required: true }],
});

const options = CmdLine.Options.parse([
  {
    triggers: ["-f", "--file"],
    type: "string",
    env: "TASKS_FILE",
    defaultText: "tasks.json",
    validate: (path) => path !== "" || "a path cannot be empty",
    complete: "file",
    description: "Where the tasks are kept",
  },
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
  commands: { add, list, done, remove, completions },
  defaultCommand: "list",
  camelCase: true,
  examples: [
    { line: 'tasks add "Pay rent" -p high -d 2d' },
    { line: "tasks --due-within 1w", description: "What is due this week" },
  ],
});

const readArguments = (args: string[]) =>
  CmdLine.run(options, { args, config: ({ config }) => readConfig(config) });

export function main(args: string[]): void {
  const values = readArguments(args);
  try {
    for (const line of perform(values)) console.log("%s", line);
  } catch (error) {
    fail((error as Error).message);
  }
}

/** Only the default file may be missing. */
function readConfig(path: string | undefined): unknown {
  const config = readJson(path ?? DEFAULT_CONFIG);
  if (config === undefined && path !== undefined) throw new Error(`there is no file ${path}`);
  return config;
}

/** Does what the line asks, and gives the lines to print. */
function perform(args: ReturnType<typeof readArguments>): string[] {
  switch (args.command) {
    case "add":
      return changeTasks(args.file, (list) => {
        const { title, priority, tags } = args;
        const due = args.due === undefined ? undefined : new Date(Date.now() + args.due).toJSON();
        const task = { id: list.nextId++, title, priority, tags, due, done: false };
        list.tasks.push(task);
        return [report("Added", task)];
      });
    case "list": {
      const { all, finished = false, dueWithin = Infinity, tagged } = args;
      const tasks = readTasks(args.file).tasks
        .filter((task) => all || task.done === finished)
        .filter((task) => dueTime(task) <= Date.now() + dueWithin)
        .filter((task) => tagged === undefined || task.tags.includes(tagged))
        .sort(byUrgency);
      return args.json ? [asJson(tasks)] : asTable(tasks);
    }
    case "done":
      return changeTasks(args.file, (list) => {
        const finished = [...withIds(list.tasks, args.ids)];
        for (const task of finished) task.done = true;
        return finished.map((task) => report("Finished", task));
      });
    case "remove":
      return changeTasks(args.file, (list) => {
        const removed = withIds(list.tasks, args.ids);
        list.tasks = list.tasks.filter((task) => !removed.has(task));
        return [...removed].map((task) => report("Removed", task));
      });
    case "completions":
      return [CmdLine.completions(options, args.shell)];
  }
}

function withIds(tasks: Task[], ids: number[]): Set<Task> {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const unknown = ids.find((id) => !byId.has(id));
  if (unknown !== undefined) throw new Error(`There is no task ${unknown}, so nothing was changed`);
  return new Set(ids.map((id) => byId.get(id)!));
}

function dueTime({ due }: Task): number {
  return due === undefined ? Infinity : Date.parse(due);
}

function byUrgency(a: Task, b: Task): number {
  const rank = (task: Task) => Object.keys(PRIORITIES).indexOf(task.priority);
  if (a.priority !== b.priority) return rank(b) - rank(a);
  return dueTime(a) === dueTime(b) ? a.id - b.id : dueTime(a) - dueTime(b);
}

function report(action: string, { id, title }: Task): string {
  return `${action} ${id}: ${printable(title)}`;
}

function asTable(tasks: Task[]): string[] {
  if (tasks.length === 0) return ["No tasks."];
  const width = tasks.reduce((widest, { id }) => Math.max(widest, String(id).length), 0);
  return tasks.map((task) =>
    printable([
      String(task.id).padStart(width),
      task.done ? "[x]" : "[ ]",
      task.priority.padEnd("normal".length),
      task.title,
      ...task.tags.map((tag) => `#${tag}`),
      ...task.due === undefined ? [] : [`(due ${inLocalTime(task.due)})`],
    ].join("  "))
  );
}

function inLocalTime(time: string): string {
  // Sweden writes dates as 2026-12-31 23:59.
  return new Date(time).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
}

/** JSON, with escapes also for the control characters that `JSON.stringify` lets through. */
function asJson(tasks: Task[]): string {
  return JSON.stringify(tasks, null, 2).replace(
    /[\x7f-\x9f\p{Bidi_Control}]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

if (import.meta.main) main(process.argv.slice(2));
