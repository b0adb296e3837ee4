// The object of values, in which a slot that was not given has its default.
import { branchFor } from "../../../internal/path/_branch.ts";
import { type Slot, unvalidated } from "../../definition/_slot.ts";
import { type ParseState, report } from "../_state.ts";
import { asUsageError } from "../_usage_error.ts";
import { fresh } from "../values/_fresh.ts";
import { readAsTyped } from "../values/_values.ts";

export function resultOf(state: ParseState): object {
  return assemble(state, usedDefault);
}

/** The values for a configuration's function. The configuration may yet replace any default. */
export function valuesSoFar(state: ParseState): object {
  return assemble(state, provisionalDefault);
}

function assemble(
  state: ParseState,
  defaultOf: (slot: Slot, state: ParseState) => unknown,
): object {
  const { matches, implied: { active, path } } = state;
  const result: Record<string, unknown> = {};
  if (path.length > 0) result.command = path.join(" ");
  for (let i = 0; i < active.length; i++) {
    const { slot, index } = active[i];
    const match = matches[index];
    if (match && !match.isRefused) {
      store(result, slot, match.value);
    } else {
      // A value that was refused does not put its default to use.
      const fallback = match ? provisionalDefault(slot) : defaultOf(slot, state);
      if (fallback !== undefined) store(result, slot, fallback);
    }
  }
  return result;
}

function store(result: Record<string, unknown>, { keys }: Slot, value: unknown): void {
  if (keys.length === 1) result[keys[0]] = value;
  else storeNested(result, keys, value);
}

function usedDefault(slot: Slot, state: ParseState): unknown {
  try {
    return readDefault(slot);
  } catch (thrown) {
    return report(state, asUsageError(thrown));
  }
}

/** A function could only refuse it, so does not run. A schema's output is the value, so it does. */
function provisionalDefault(slot: Slot): unknown {
  const isSchema = slot.validate !== undefined && "~standard" in slot.validate;
  try {
    return readDefault(isSchema ? slot : unvalidated(slot));
  } catch {
    return readDefault(unvalidated(slot));
  }
}

function readDefault(slot: Slot): unknown {
  const { defaultText, label } = slot;
  // Read anew each time, because what `parse` or a schema makes of it may not be plain data.
  return defaultText === undefined
    ? fresh(slot.default)
    : readAsTyped(slot, defaultText, `${label} (from its default)`);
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
