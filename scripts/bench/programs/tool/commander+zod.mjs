// The same tool with commander, and zod to check the configuration and the merged values.
import { readFileSync } from "node:fs";
import { Command, Option } from "commander";
import * as z from "zod";
import { ARGS, COMMANDS, CONFIG_FILE } from "./_input.mjs";

const MODES = ["fast", "safe"];

const Settings = z.strictObject({
  dryRun: z.boolean().default(false),
  jobs: z.int().positive().default(1),
  mode: z.enum(MODES).default("safe"),
  tag: z.array(z.string()).default([]),
  verbose: z.boolean().default(false),
  registry: z.string().optional(),
  retries: z.int().default(2),
});

const tool = new Command("tool").version("1.0.0")
  .option("-v, --verbose", "Say more")
  .option("--config <file>", "The configuration file")
  .addOption(new Option("--registry <url>", "Where to push").env("TOOL_REGISTRY"))
  .option("--retries <count>", "How often to try again", Number);

for (const name of COMMANDS) {
  tool.command(name).description(`Run ${name}`).argument("[targets...]")
    .option("-n, --dry-run", "Change nothing")
    .option("-j, --jobs <count>", "How many at once", Number)
    .addOption(new Option("--mode <choice>", "How careful to be").choices(MODES))
    .option("--tag <label>", "A label", (label, labels = []) => [...labels, label])
    .action((targets, _, command) => {
      const { config, ...given } = command.optsWithGlobals();
      const configured = JSON.parse(readFileSync(config ?? CONFIG_FILE, "utf8"));
      handle({ command: name, targets, ...Settings.parse({ ...configured, ...given }) });
    });
}

function handle({ command, targets, dryRun, jobs, mode, tag, verbose, registry, retries }) {
  console.log([command, targets, dryRun, jobs, mode, tag, verbose, registry, retries].join(" "));
}

await tool.parseAsync(ARGS, { from: "user" });
