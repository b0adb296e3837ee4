// The values that a configuration gives.
import { escapeControls, messageOf, show } from "../../../internal/_message.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Placed, Slot } from "../../definition/_slot.ts";
import { hasSecrets, NOT_SHOWN } from "../_secrets.ts";
import { halt, type ParseState, report } from "../_state.ts";
import { asUsageError, fail, UsageError } from "../_usage_error.ts";
import { FROM_CONFIG, matchOf, refusedMatch } from "../values/_matches.ts";
import { sourceOf } from "../values/_messages.ts";
import { checkKeys, isRecord, type Section, sectionsOf, showKey } from "./_config_keys.ts";
import { isAbsent, readConfigured } from "./_config_values.ts";

const SYSTEM_ERROR_CODE = /^E[A-Z]+$/;

/** Gives each slot that has nothing yet its value in the configuration. */
export function giveConfigured(state: ParseState, load: () => unknown): void {
  const { root, implied: scope, matches } = state;
  try {
    const config = load();
    if (config === undefined || config === null) return;
    if (!isRecord(config)) refuseWhole(root, config);
    checkKeys(state, config);
    const sections = sectionsOf(root, scope.path, config);
    for (const placed of scope.active) {
      if (!matches[placed.index] && !state.hasFailed) giveFromSections(state, placed, sections);
    }
  } catch (thrown) {
    // Unless it is ours, the caller's function threw, or a getter of its object.
    halt(state, thrown instanceof UsageError ? thrown : unreadable(root, thrown));
  }
}

function giveFromSections(state: ParseState, { slot, index }: Placed, sections: Section[]): void {
  for (const { keys, content } of sections) {
    const configured = ownValueAt(content, slot.keys);
    if (isAbsent(slot, configured)) continue;
    const source = sourceOf(slot, `the configuration key ${showKey([...keys, ...slot.keys])}`);
    try {
      state.matches[index] = matchOf(readConfigured(slot, configured, source), source, FROM_CONFIG);
    } catch (thrown) {
      report(state, asUsageError(thrown));
      state.matches[index] = refusedMatch(slot, source);
    }
    return;
  }
}

function ownValueAt(content: object, keys: Slot["keys"]): unknown {
  let value: unknown = content;
  for (const key of keys) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

function refuseWhole(root: Scope, config: unknown): never {
  const isPromise = config instanceof Promise;
  // Nobody waits for it, and an unhandled rejection would end the program.
  if (isPromise) config.catch(() => {});
  const shown = isPromise ? " [promise]" : hasSecrets(root) ? "" : ` ${show(config)}`;
  fail("invalid-config", `Invalid configuration${shown}: expected an object of keys and values`);
}

/** A parser's message quotes the file. That of the system, such as for a missing file, does not. */
function unreadable(root: Scope, thrown: unknown): UsageError {
  const { code, name } = Object(thrown);
  const isSafe = !hasSecrets(root) || (typeof code === "string" && SYSTEM_ERROR_CODE.test(code));
  const kind = thrown instanceof Error ? name : "an error";
  const reason = isSafe ? messageOf(thrown) : `${kind}, whose message is ${NOT_SHOWN}`;
  return new UsageError(
    "invalid-config",
    `Cannot read the configuration: ${escapeControls(reason)}`,
  );
}
