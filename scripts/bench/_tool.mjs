// A whole tool, run as `_tool.mjs <commander, or a file of the package>`. It prints its values, and the milliseconds from before
// the import to the result.

const NAMES = Array.from({ length: 20 }, (_, i) => `option${i}`);
const LINE = ["--option0", "a.csv", "--option1", "4", "--option2", "--option3", "b.csv"];
const typeOf = (i) => ["string", "integer", "none"][i % 3];

async function withPlumbline(file) {
  const { CmdLine } = await import(`../../npm/${file}`);
  const options = NAMES.map((name, i) => ({
    triggers: [`--${name}`],
    type: typeOf(i),
    description: `Sets ${name}`,
  }));
  return CmdLine.parse(CmdLine.Options.parse(options), LINE);
}

async function withCommander() {
  const { Command } = await import("commander");
  const program = new Command();
  NAMES.forEach((name, i) => {
    const flags = typeOf(i) === "none" ? `--${name}` : `--${name} <value>`;
    program.option(flags, `Sets ${name}`, typeOf(i) === "integer" ? Number : undefined);
  });
  return program.parse(LINE, { from: "user" }).opts();
}

// Importing `node:process` would add its own start-up time to every contender.
const parser = globalThis.process.argv[2];
const start = performance.now();
const { option0, option1, option2, option3 } =
  await (parser === "commander" ? withCommander() : withPlumbline(parser));
const milliseconds = performance.now() - start;
console.log(JSON.stringify({ values: [option0, option1, option2, option3], milliseconds }));
