// What a tool prints, and exits with, when its line gives no values.
import type { StreamName } from "../_host.ts";
import type { Scope } from "../definition/_scope.ts";
import type { Ending } from "../reading/_line.ts";
import { plain } from "./_plain.ts";
import { helpText } from "./help/_help.ts";

const MAX_HELP_WIDTH = 100;
const USAGE_ERROR = 2;

export interface Reply {
  readonly stream: StreamName;
  readonly text: string;
  readonly code: number;
}

/** `columnsOf` gives the width of the terminal that shows a stream, if one does. */
export function replyTo(
  ending: Exclude<Ending, { kind: "ok" }>,
  columnsOf: (stream: StreamName) => number | undefined,
): Reply {
  if (ending.kind === "version") return success(ending.text);
  const helpOn = (stream: StreamName) => {
    const columns = columnsOf(stream);
    return helpText(ending.scope, columns ? Math.min(MAX_HELP_WIDTH, columns) : undefined);
  };
  if (ending.kind === "help") return success(helpOn("stdout"));
  if (ending.code !== "missing-command") return usageError(ending.message, ending.scope);
  return { stream: "stderr", text: helpOn("stderr"), code: USAGE_ERROR };
}

export function success(text: string): Reply {
  return { stream: "stdout", text, code: 0 };
}

/** A message, and a line that points to the help of this level. */
export function usageError(message: string, scope: Scope): Reply {
  const text = isService(scope) ? message : `${message}\nTry "${helpLine(scope)}".`;
  return { stream: "stderr", text, code: USAGE_ERROR };
}

/** A program of settings alone is usually given no line, so `--help` would not reach it. */
function isService({ slots, parent, commands }: Scope): boolean {
  const hasOnlySettings = slots.length > 0 && slots.every(({ kind }) => kind === "variable");
  return hasOnlySettings && !parent && commands.size === 0;
}

function helpLine({ program, path, triggers }: Scope): string {
  // An option may have taken either word for something else.
  const word = ["--help", "-h"].find((each) => triggers.get(each)?.asks === "help") ?? "--help";
  return plain([program.name ?? "", ...path, word].join(" "));
}
