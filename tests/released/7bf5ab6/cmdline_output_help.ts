// Help and completion scripts, as a program that publishes them uses them.
import assert from "node:assert/strict";
import { CmdLine } from "@plumbline/std";

const options = CmdLine.Options.parse([
  { triggers: ["-o", "--output"], type: "string", placeholder: "path", description: "Write here" },
  { triggers: ["--level"], map: { fast: 1, best: 9 }, description: "word ".repeat(40) },
  { triggers: ["--port"], type: "integer", default: 8080, env: "PORT" },
  { triggers: ["--internal"], type: "none", hidden: true },
], { name: "pack", version: "1.0.0", positionals: [{ name: "files", isArray: true }] });

const text: string = CmdLine.help(options);
assert.equal(text.split("\n")[0], "Usage: pack [options] [files...]");
for (const part of ["-o, --output <path>", "Write here", "fast", "8080", "PORT", "--version"]) {
  assert.ok(text.includes(part), part);
}
assert.ok(!text.includes("--internal") && !text.endsWith("\n"));
assert.equal(CmdLine.parse(options, "--help"), text);

const widest = (help: string) => Math.max(...help.split("\n").map((line) => line.length));
export function page<Values>(tool: CmdLine.Options.Parsed<Values>, layout: { width?: number }) {
  return CmdLine.help(tool, layout);
}
assert.ok(widest(text) <= 80 && widest(page(options, { width: 60 })) <= 60);
assert.equal(page(options, { width: undefined }), text);
assert.throws(() => CmdLine.help(options, { width: 0 }), RangeError);

// Settings that also serve something else.
const terminal = { width: 60, height: 24, color: true };
assert.equal(CmdLine.help(options, terminal), page(options, { width: 60 }));

type Shell = Parameters<typeof CmdLine.completions>[1];
const FILES: Record<Shell, string> = { bash: "pack.bash", zsh: "_pack", fish: "pack.fish" };
for (const shell of Object.keys(FILES) as Shell[]) {
  const script: string = CmdLine.completions(options, shell);
  assert.ok(script.includes("output") && script.includes("best") && !script.includes("internal"));
}
assert.ok(CmdLine.completions(options, "zsh").startsWith("#compdef pack"));
assert.throws(() => CmdLine.completions(CmdLine.Options.parse([]), "bash"), TypeError);

// The type of the values, taken from `run`.
export const readArguments = () => CmdLine.run(options);
const values: ReturnType<typeof readArguments> = readArguments();
const port: number = values.port;
assert.equal(typeof port, "number");
