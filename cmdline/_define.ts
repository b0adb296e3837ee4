// From a program's definitions to its scope. The texts in them are tried with the reader itself.
import { demand, inCommand } from "./definition/_demand.ts";
import { checkProgram } from "./definition/_program.ts";
import {
  buildScope,
  programScopeOf,
  type Scope,
  scopeOf,
  scopesFrom,
} from "./definition/_scope.ts";
import {
  collectorSlot,
  optionSlot,
  positionalSlot,
  type Slot,
  unvalidated,
} from "./definition/_slot.ts";
import { UsageError } from "./reading/_usage_error.ts";
import { readImpliedWords } from "./reading/layers/_implied.ts";
import { readAsTyped } from "./reading/values/_values.ts";
import type { Option, Parsed, Program } from "./types.ts";

/** The run-time side of `Options.parse`. */
export function define(options: readonly Option[], program: Program): Parsed<unknown> {
  const { name, commands = {} } = program;
  const [slots, scopes] = inCommand(name, [], () => [
    slotsOf(options, program),
    Object.entries(commands).map(([name, command]) => [name, scopeOf(command)] as const),
  ]);
  const root = buildScope({ ...program }, slots, scopes);
  for (const scope of scopesFrom(root)) {
    if (scope.implying.length > 0) inCommand(name, scope.path, () => checkImplies(root, scope));
  }
  const parsed = { "~scope": root };
  // Without a name, these may yet become a command, and name the options of its parents.
  if (name !== undefined) programScopeOf(parsed);
  return parsed;
}

function slotsOf(options: readonly Option[], program: Program): Slot[] {
  demand(Array.isArray(options), options, "an array of options");
  checkProgram(program);
  const { positionals = [], restTarget, unknownTarget, versionTriggers = [] } = program;
  const slots = options.map(optionSlot);
  if (restTarget !== undefined) slots.push(collectorSlot("rest", restTarget));
  if (unknownTarget !== undefined) slots.push(collectorSlot("unknown", unknownTarget));
  slots.push(...positionals.map(positionalSlot));
  for (const slot of slots) {
    checkText(slot, "defaultText");
    checkText(slot, "preset");
  }
  for (const word of versionTriggers) {
    const isFree = !slots.some(({ triggers }) => triggers.includes(word));
    demand(isFree, word, "versionTriggers that no option has");
  }
  return slots;
}

/** A validator may look at the world, such as for a file, so it waits until the text is used. */
function checkText(slot: Slot, field: "defaultText" | "preset"): void {
  const text = slot[field];
  if (text === undefined) return;
  try {
    readAsTyped(unvalidated(slot), text, slot.label);
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    demand(false, slot.label, `a ${field} that it can read. ${thrown.message}`);
  }
}

function checkImplies(root: Scope, scope: Scope): void {
  for (const { slot, index } of scope.implying) {
    if (!scope.own.includes(slot)) continue;
    const { matches, errors: [error], request } = readImpliedWords(scope, index, () => false);
    demand(request === "values" && !matches[index], slot.label, "other options in implies");
    if (!error) continue;
    const expected = `words that can be read in implies. ${error.message}`;
    const mayBeOfParent = error.code === "unknown-option" || error.code === "unexpected-argument";
    demand(mayBeOfParent, slot.label, expected);
    root.unresolved ??= { word: slot.label, expected, path: scope.path };
  }
}
