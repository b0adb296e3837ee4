import { checkOptionKeys, type OptionKeys } from "../../internal/_options.ts";
import type { Positional, Program } from "../types.ts";
import { demand, demandText, demandWords } from "./_demand.ts";

const PROGRAM_KEYS: OptionKeys = {
  name: [],
  version: [],
  versionTriggers: [],
  description: [],
  positionals: [],
  commands: ["subcommands", "subCommands"],
  defaultCommand: [],
  aliases: ["alias"],
  hidden: [],
  standalone: [],
  passThrough: ["passThroughOptions"],
  restTarget: [],
  unknownTarget: [],
  allowRepeats: [],
  camelCase: [],
  examples: [],
  epilogue: ["epilog"],
};

/** Throws for a fault in the fields of a program or a command. */
export function checkProgram(program: Program): void {
  const { positionals = [], commands = {}, defaultCommand, aliases, examples = [] } = program;
  const { version, versionTriggers, restTarget, unknownTarget } = program;
  checkOptionKeys(program, PROGRAM_KEYS);
  checkOrder(positionals);
  demandWords(versionTriggers, versionTriggers, "versionTriggers");
  demand(
    !versionTriggers?.length || version,
    versionTriggers?.[0],
    "a version for versionTriggers",
  );
  demandText(restTarget, restTarget, "restTarget");
  demandText(unknownTarget, unknownTarget, "unknownTarget");
  demandWords(aliases, aliases, "aliases");
  demandText(program.epilogue, program.epilogue, "epilogue");
  demand(Array.isArray(examples) && examples.every(isExample), examples, "examples with a line");
  if (defaultCommand === undefined) return;
  demand(Object.hasOwn(commands, defaultCommand), defaultCommand, "a command in defaultCommand");
  demand(positionals.length === 0, defaultCommand, "defaultCommand or positionals, not both");
}

/** Every number of words must have one reading. */
function checkOrder(positionals: readonly Positional[]): void {
  let followsArray = false;
  let followsOptional = false;
  for (const { name, required, isArray } of positionals) {
    const isLastOfFixedNumber = required && !isArray;
    demand(!followsArray || isLastOfFixedNumber, name, "no array positional before it");
    demand(!followsOptional || !required, name, "no optional positional before it");
    if (isArray) followsArray = true;
    else if (!required) followsOptional = true;
  }
}

function isExample(example: { line?: unknown; description?: unknown } | undefined): boolean {
  return typeof example?.line === "string" && typeof (example.description ?? "") === "string";
}
