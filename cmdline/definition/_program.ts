import type { Positional, Program } from "../types.ts";
import { demand, demandText, demandWords } from "./_demand.ts";

/** Throws for a fault in the fields of a program or a command. */
export function checkProgram(program: Program): void {
  const { positionals = [], commands = {}, defaultCommand, aliases, examples = [] } = program;
  checkOrder(positionals);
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
