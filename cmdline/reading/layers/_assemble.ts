// The result: for each slot what the line gave, else its variable, its configuration or its default.
import { branchFor } from "../../../internal/path/_branch.ts";
import type { Scope } from "../../definition/_scope.ts";
import { isOption, type Slot, takesAnyText } from "../../definition/_slot.ts";
import { stop } from "../_stop.ts";
import { fresh } from "../values/_fresh.ts";
import { type Given, type Givens, readAsTyped } from "../values/_givens.ts";
import { validated } from "../values/_values.ts";
import { giveConfigured } from "./_config.ts";
import { checkRelations } from "./_relations.ts";

/** What options fall back on. */
export interface Layers {
  readonly env?: Readonly<Record<string, unknown>>;
  readonly config?: unknown;
}

export function assemble(root: Scope, scope: Scope, givens: Givens, layers: Layers): object {
  const { slots } = scope;
  const { env, config } = layers;
  const isConfigured = config !== undefined;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const given = givens[index];
    // Only now is a count complete.
    if (given && slot.isCount) {
      given.value = validated(slot, given.value, String(given.value), slot.label);
    }
    if (!given && slot.env) givens[index] = readVariable(slot, env?.[slot.env]);
    if (!givens[index] && !isConfigured) refuseIfRequired(slot);
  }

  if (isConfigured) {
    const load = typeof config === "function"
      ? () => config(resultOf(scope, givens))
      : () => config;
    giveConfigured(root, scope, givens, load);
    slots.filter((_, index) => !givens[index]).forEach(refuseIfRequired);
  }
  if (scope.related.length > 0) checkRelations(scope, givens);
  return resultOf(scope, givens);
}

/** The value of a slot that was not given, or `undefined` if it has none. */
export function defaultOf(slot: Slot): unknown {
  const { definition, label } = slot;
  // Read anew each time, because what `parse` or a schema makes of it may not be plain data.
  return definition.defaultText === undefined
    ? fresh(definition.default)
    : readAsTyped(slot, definition.defaultText, `${label} (from its default)`);
}

function readVariable(slot: Slot, text: unknown): Given | undefined {
  if (typeof text !== "string" || (text === "" && !takesAnyText(slot))) return undefined;
  const source = `${slot.label} (from ${slot.env})`;
  return { value: readAsTyped(slot, text, source), hadValue: true, source, isFromLine: false };
}

function refuseIfRequired(slot: Slot): void {
  if (!slot.required) return;
  const kind = isOption(slot) ? "option" : "argument";
  const variable = slot.env ? ` (or set ${slot.env})` : "";
  stop("missing-required", `Missing required ${kind} ${slot.label}${variable}`);
}

function resultOf({ slots, path }: Scope, givens: Givens): object {
  const result: Record<string, unknown> = {};
  if (path.length > 0) result.command = path.join(" ");
  for (let index = 0; index < slots.length; index++) {
    const given = givens[index];
    const { keys } = slots[index];
    const value = given ? given.value : defaultOf(slots[index]);
    if (!given && value === undefined) continue;
    if (keys.length === 1) result[keys[0]] = value;
    else storeNested(result, keys, value);
  }
  return result;
}

/** No target leads through another, so all that this meets are containers that it made itself. */
function storeNested(result: Record<string, unknown>, keys: Slot["keys"], value: unknown): void {
  let container = result;
  let depth = 0;
  while (Object.hasOwn(container, keys[depth])) {
    container = container[keys[depth++]] as Record<string, unknown>;
  }
  container[keys[depth]] = branchFor(keys, depth + 1, value);
}
