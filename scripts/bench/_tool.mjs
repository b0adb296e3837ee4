// A whole tool, run as `_tool.mjs <parser>`. It prints its values, and the milliseconds from before
// the import to the result.

const NAMES = Array.from({ length: 20 }, (_, i) => `option${i}`);
const LINE = ["--option0", "a.csv", "--option1", "4", "--option2", "--option3", "b.csv"];
const typeOf = (i) => ["string", "integer", "none"][i % 3];
const flagsOf = (name, i) => typeOf(i) === "none" ? `--${name}` : `--${name} <value>`;

const PARSERS = {
  async plumbline() {
    const { CmdLine } = await import("../../npm/esm/cmdline/mod.js");
    const options = NAMES.map((name, i) => ({
      triggers: [`--${name}`],
      type: typeOf(i),
      description: `Sets ${name}`,
    }));
    return CmdLine.parse(CmdLine.Options.parse(options), LINE);
  },

  async commander() {
    const { Command } = await import("commander");
    const program = new Command();
    NAMES.forEach((name, i) => {
      program.option(
        flagsOf(name, i),
        `Sets ${name}`,
        typeOf(i) === "integer" ? Number : undefined,
      );
    });
    return program.parse(LINE, { from: "user" }).opts();
  },

  async cac() {
    const { cac } = await import("cac");
    const program = cac("tool");
    NAMES.forEach((name, i) => program.option(flagsOf(name, i), `Sets ${name}`));
    return program.parse(["node", "tool", ...LINE]).options;
  },
};

// Importing `node:process` would add its own start-up time to every contender.
const parse = PARSERS[globalThis.process.argv[2]];
const start = performance.now();
const { option0, option1, option2, option3 } = await parse();
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ values: [option0, option1, option2, option3], milliseconds }));
