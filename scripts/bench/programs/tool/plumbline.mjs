// A tool of 20 commands that reads a configuration and runs one handler.
import { readFileSync } from "node:fs";
import { CmdLine } from "../../../../npm/esm/cmdline/mod.js";
import { ARGS, COMMANDS, CONFIG_FILE } from "./_input.mjs";

const defineCommand = (name) =>
  CmdLine.Options.parse([
    { triggers: ["-n", "--dry-run"], type: "none", default: false, description: "Change nothing" },
    {
      triggers: ["-j", "--jobs"],
      type: "integer",
      default: 1,
      validate: (jobs) => jobs > 0,
      description: "How many at once",
    },
    {
      triggers: ["--mode"],
      map: { fast: "fast", safe: "safe" },
      default: "safe",
      description: "How careful to be",
    },
    { triggers: ["--tag"], type: "string", isArray: true, default: [], description: "A label" },
  ], { description: `Run ${name}`, positionals: [{ name: "targets", isArray: true }] });

const tool = CmdLine.Options.parse([
  { triggers: ["-v", "--verbose"], type: "none", default: false, description: "Say more" },
  { triggers: ["--config"], type: "string", description: "The configuration file" },
  { triggers: ["--registry"], type: "string", env: "TOOL_REGISTRY", description: "Where to push" },
  { triggers: ["--retries"], type: "integer", default: 2, description: "How often to try again" },
], {
  name: "tool",
  version: "1.0.0",
  camelCase: true,
  commands: Object.fromEntries(COMMANDS.map((name) => [name, defineCommand(name)])),
});

function handle({ command, targets, dryRun, jobs, mode, tag, verbose, registry, retries }) {
  console.log([command, targets, dryRun, jobs, mode, tag, verbose, registry, retries].join(" "));
}

await CmdLine.dispatch(tool, Object.fromEntries(COMMANDS.map((name) => [name, handle])), {
  args: ARGS,
  config: ({ config }) => JSON.parse(readFileSync(config ?? CONFIG_FILE, "utf8")),
});
