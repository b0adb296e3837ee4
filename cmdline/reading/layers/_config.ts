// The values that a configuration gives.
import { escapeControls, messageOf, show } from "../../../internal/_message.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { Stop, stop } from "../_stop.ts";
import { expected, invalid } from "../values/_complaints.ts";
import { fresh } from "../values/_fresh.ts";
import { type Givens, readAsTyped, withValue } from "../values/_givens.ts";
import { fits } from "../values/_types.ts";
import { readValue, validated } from "../values/_values.ts";
import { checkKeys, isRecord, showKey } from "./_config_keys.ts";

/** Gives each slot of `scope` that has nothing yet its value in the configuration. */
export function giveConfigured(
  root: Scope,
  scope: Scope,
  givens: Givens,
  load: () => unknown,
): void {
  try {
    const config = load();
    if (config === undefined) return;
    if (!isRecord(config)) refuseWhole(config);
    checkKeys(root, config);
    scope.slots.forEach((slot, index) => {
      const configured = givens[index] ? undefined : ownValueAt(config, slot.keys);
      if (configured === undefined) return;
      // A result holds `null` for such an option, and a saved result is a configuration.
      if (configured === null && slot.definition.default === null) return;
      const source = `${slot.label} (from the configuration key ${showKey(slot.keys)})`;
      const value = readConfigured(slot, configured, source);
      givens[index] = { value, hadValue: true, source, isFromLine: false };
    });
  } catch (thrown) {
    if (thrown instanceof Stop) throw thrown;
    // The caller's function threw, or a getter of its object.
    stop("invalid-config", `Cannot read the configuration: ${escapeControls(messageOf(thrown))}`);
  }
}

function refuseWhole(config: unknown): never {
  const isPromise = config instanceof Promise;
  // Nobody waits for it, and an unhandled rejection would end the program.
  if (isPromise) config.catch(() => {});
  const shown = isPromise ? "[promise]" : show(config);
  stop("invalid-config", `Invalid configuration ${shown}: expected an object of keys and values`);
}

function ownValueAt(config: object, keys: Slot["keys"]): unknown {
  let value: unknown = config;
  for (const key of keys) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

function readConfigured(slot: Slot, configured: unknown, source: string): unknown {
  const read = (item: unknown) =>
    typeof item === "string" ? readAsTyped(slot, item, source) : readNonText(slot, item, source);
  if (!slot.isArray) return read(configured);

  const items = Array.isArray(configured) ? Array.from(configured) : [configured];
  if (items.length === 0 && slot.required) {
    invalid(configured, source, "expected at least one value");
  }
  // One text may hold several values, and comes back as a list of them.
  return items.flatMap((item) => typeof item === "string" ? read(item) : [read(item)]);
}

function readNonText(slot: Slot, value: unknown, source: string): unknown {
  if (isPossibleValue(slot, value)) return validated(slot, fresh(value), value, source);
  // A function reads only text, and a map's words may be digits.
  const isScalar = typeof value === "number" || typeof value === "boolean";
  if (isScalar && (slot.parse || slot.map)) return readValue(slot, String(value), source);
  const expectation = slot.isCount ? "a count of 0 or more" : expected(withValue(slot));
  return invalid(value, source, `expected ${expectation}`);
}

/** Whether the line could have given this value. */
function isPossibleValue(slot: Slot, value: unknown): boolean {
  if (slot.isCount) return fits("integer", value) && (value as number) >= 0;
  if (slot.isToggle && typeof value === "boolean") return true;
  if (slot.map) return Object.values(slot.map).includes(value);
  return slot.types.some((type) => fits(type, value));
}
