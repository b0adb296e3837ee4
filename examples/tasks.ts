// A tool with subcommands. It prints what it would do.
//
//   deno run --allow-env=TASKS_FILE examples/tasks.ts add "Water the plants" -p high -t home,weekly
import { CmdLine } from "@plumbline/std";

const add = CmdLine.Options.parse([
  {
    triggers: ["-p", "--priority"],
    map: { low: 1, normal: 2, high: 3 },
    default: 2,
    description: "How soon it should be done",
  },
  {
    triggers: ["-t", "--tag"],
    type: "string",
    isArray: true,
    separator: ",",
    default: [],
    placeholder: "tags",
    description: "Labels for the task, split by commas",
  },
], {
  description: "Add a task",
  positionals: [{ name: "title", required: true, description: "What to do" }],
});

const done = CmdLine.Options.parse([], {
  description: "Mark tasks as done",
  positionals: [{ name: "ids", type: "integer", isArray: true, required: true }],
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
    default: "tasks.json",
    placeholder: "path",
    description: "Where the tasks are kept",
  },
  { triggers: ["-v", "--verbose"], type: "count", description: "Say more" },
], {
  name: "tasks",
  version: "1.0.0",
  description: "Keeps a list of things to do, with priorities and tags, in one JSON file.",
  commands: { add, done, completions },
});

const args = CmdLine.run(options);
if (args.verbose) console.log(`Using ${JSON.stringify(args.file)}`);
switch (args.command) {
  case "add":
    console.log("Would add", { title: args.title, priority: args.priority, tags: args.tag });
    break;
  case "done":
    console.log("Would finish", args.ids);
    break;
  case "completions":
    console.log("%s", CmdLine.completions(options, args.shell));
}
