import arg from "arg";
import { Command, Option } from "commander";
import mri from "mri";
import { CmdLine } from "../../../npm/esm/mod.js";
import { each, growth, whole } from "../_harness.mjs";
import { fresh, many, pick, prose } from "../_inputs.mjs";

const define = CmdLine.Options.parse;
const linesOf = (make) => many(200, (i) => fresh(make(i)).split(" "));

// A tool without commands.
const flat = define([
  { triggers: ["-i", "--input"], type: "string", required: true },
  { triggers: ["-o", "--output"], type: "string", default: "./out.txt" },
  { triggers: ["--level"], type: "integer", default: 3 },
  { triggers: ["-v", "--verbose"], type: "none" },
  { triggers: ["--ignore"], type: "string", isArray: true },
]);
const argSpec = {
  "--input": String,
  "--output": String,
  "--level": Number,
  "--verbose": Boolean,
  "--ignore": [String],
  "-i": "--input",
  "-o": "--output",
  "-v": "--verbose",
};
// mri changes its options, so each call needs its own.
const mriOptions = () => ({
  alias: { i: "input", o: "output", v: "verbose" },
  string: ["input", "output", "ignore"],
  boolean: ["verbose"],
});
const flatCommander = new Command()
  .requiredOption("-i, --input <file>")
  .option("-o, --output <file>", "", "./out.txt")
  .option("--level <n>", "", Number, 3)
  .option("-v, --verbose")
  .option("--ignore <patterns...>");
const FLAT_KEYS = ["input", "output", "level", "verbose", "ignore"];
const flatAnswer = { answer: (args) => FLAT_KEYS.flatMap((key) => args[key] ?? args["--" + key]) };
const nineWords = linesOf((i) =>
  `-i in${i}.csv --output out${i}.txt --level ${i % 9} -v --ignore *.tmp${i}`
);

each("CmdLine.parse, nine words", nineWords, (line) => CmdLine.parse(flat, line), {
  arg: (argv) => arg(argSpec, { argv }),
  mri: (line) => mri(line, mriOptions()),
  commander: (line) => flatCommander.parse(line, { from: "user" }).opts(),
}, flatAnswer);

// A tool with ten commands of five options each.
const NAMES = "add build clone deploy fetch init log push status test".split(" ");
const ABOUT = prose(12).replaceAll("\n", " ").trim();

function defineOurs() {
  const command = () =>
    define([
      { triggers: ["-n", "--dry-run"], type: "none", description: ABOUT, conflicts: ["--force"] },
      { triggers: ["-f", "--force"], type: "none", description: ABOUT },
      { triggers: ["-j", "--jobs"], type: "integer", default: 1, description: ABOUT },
      { triggers: ["--mode"], map: { fast: "fast", safe: "safe" }, description: ABOUT },
      { triggers: ["--remote"], type: "string", default: "origin", description: ABOUT },
    ], { description: ABOUT, positionals: [{ name: "files", isArray: true }] });
  const commands = Object.fromEntries(NAMES.map((name) => [name, command()]));
  return define([{ triggers: ["-q", "--quiet"], type: "none" }], {
    name: "tool",
    camelCase: true,
    commands,
  });
}

function defineCommander() {
  const program = new Command("tool").option("-q, --quiet");
  let values;
  for (const command of NAMES) {
    program.command(command).description(ABOUT).argument("[files...]")
      .addOption(new Option("-n, --dry-run", ABOUT).conflicts("force"))
      .option("-f, --force", ABOUT)
      .option("-j, --jobs <integer>", ABOUT, Number, 1)
      .addOption(new Option("--mode <choice>", ABOUT).choices(["fast", "safe"]))
      .option("--remote <string>", ABOUT, "origin")
      .action((files, _, from) => void (values = { command, files, ...from.optsWithGlobals() }));
  }
  return { program, parse: (line) => (program.parse(line, { from: "user" }), values) };
}

const [tool, commander] = [defineOurs(), defineCommander()];
const commandLines = linesOf((i) => `-q ${pick(NAMES)} -nj${i} --mode fast a${i}.txt b.txt`);

whole(
  "CmdLine, define ten commands and parse",
  () => CmdLine.parse(defineOurs(), commandLines[0]),
  {
    commander: () => defineCommander().parse(commandLines[0]),
  },
);
each("CmdLine help of a command", NAMES, (name) => CmdLine.parse(tool, ["help", name]), {
  commander: (_, i) => commander.program.commands[i].helpInformation(),
}, { differing: ["commander"] });

const lists = define([
  { triggers: ["-t"], type: "string", isArray: true },
  { triggers: ["-c"], type: "boolean" },
], { positionals: [{ name: "from", isArray: true }, { name: "to", required: true }] });
const parsing = (line, settings) => () => CmdLine.parse(lists, line, settings);
const numbered = (count) => many(count, (i) => ({ triggers: [`--option${i}`], type: "integer" }));

growth("CmdLine.parse, 100,000 words", (n) => parsing(many(1e5 * n, (i) => i % 3 ? "x" : "-t")));
growth("CmdLine.parse, a string of 100 kB", (n) => parsing(fresh("-t 'a b' c ".repeat(1e4 * n))));
growth(
  "CmdLine.parse, a cluster of 10,000",
  (n) => parsing([fresh("-" + "c".repeat(1e4 * n)), "x"]),
);
growth(
  "CmdLine.parse, 10,000 configured",
  (n) => parsing("x", { config: { t: many(1e4 * n, String) } }),
);
growth(
  "CmdLine help, 100 options",
  (n, options = numbered(100 * n)) => () => CmdLine.help(define(options)),
);
