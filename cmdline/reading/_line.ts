import { refuseKind } from "../../internal/_message.ts";
import type { Scope } from "../definition/_scope.ts";
import type { ErrorCode } from "../types.ts";
import { withoutSecret } from "./_secrets.ts";
import { halt, isHalted, type ParseState, startState } from "./_state.ts";
import { giveConfigured } from "./layers/_config.ts";
import { complete, giveVariables } from "./layers/_layers.ts";
import { valuesSoFar } from "./layers/_result.ts";
import { splitWords } from "./words/_split.ts";
import { readWords } from "./words/_words.ts";

/** What options fall back on, and how errors are reported. */
export interface LineSettings {
  readonly env?: Readonly<Record<string, unknown>>;
  readonly config?: unknown;
  readonly allErrors?: boolean;
}

/** What a line comes to. `scope` is the level that runs, or whose help is wanted or would help. */
export type Ending =
  | { readonly kind: "ok"; readonly value: object; readonly scope: Scope }
  | { readonly kind: "version"; readonly text: string }
  | { readonly kind: "help"; readonly scope: Scope }
  | {
    readonly kind: "error";
    readonly code: ErrorCode;
    readonly message: string;
    readonly scope: Scope;
  };

type Line = string | readonly string[];

/** Reads a line. Only a programmer's mistake throws. */
export function readLine(root: Scope, line: Line, settings: LineSettings): Ending {
  const state = begin(root, line, settings);
  const { config } = settings;
  if (readsConfig(state, config)) giveConfigured(state, () => loadConfig(state, config));
  return end(state);
}

/** {@linkcode readLine}, for a configuration that may be a promise or an asynchronous function. */
export async function readLineAsync(
  root: Scope,
  line: Line,
  settings: LineSettings,
): Promise<Ending> {
  const { config } = settings;
  // A line that does not read it must not end in an unhandled rejection.
  if (config instanceof Promise) config.catch(() => {});
  const state = begin(root, line, settings);
  if (readsConfig(state, config)) {
    const [loaded] = await Promise.allSettled([(async () => await loadConfig(state, config))()]);
    giveConfigured(state, () => {
      if (loaded.status === "rejected") throw loaded.reason;
      return loaded.value;
    });
  }
  return end(state);
}

/** Reads the words and the variables. */
function begin(root: Scope, line: Line, { env, config, allErrors }: LineSettings): ParseState {
  const state = Array.isArray(line)
    ? startState(root, line, allErrors)
    : split(root, line, allErrors);
  readWords(state);
  if (!isHalted(state)) giveVariables(state, env, readsConfig(state, config));
  return state;
}

function split(root: Scope, line: unknown, allErrors: boolean | undefined): ParseState {
  if (typeof line !== "string") refuseKind("read", line, "a string or an array");
  const { words, error } = splitWords(line);
  const state = startState(root, words, allErrors);
  state.current = words.length;
  if (error) halt(state, withoutSecret(state, error), root);
  return state;
}

function readsConfig(state: ParseState, config: unknown): boolean {
  return config !== undefined && !isHalted(state) && !state.implied.isStandalone;
}

function loadConfig(state: ParseState, config: unknown): unknown {
  return typeof config === "function" ? config(valuesSoFar(state)) : config;
}

function end(state: ParseState): Ending {
  const value = isHalted(state) ? undefined : complete(state);
  const { request, errors, errorScope, scope, implied } = state;
  if (request === "version" && !errorScope) {
    return { kind: "version", text: scope.program.version || implied.program.version! };
  }
  if (request === "help" || request === "help command") return { kind: "help", scope };
  if (!errorScope) return { kind: "ok", value: value!, scope: implied };
  const message = errors.map((error) => error.message).join("\n");
  return { kind: "error", code: errors[0].code, message, scope: errorScope };
}
