// What `run` and `dispatch` need of the runtime. Deno, Node.js and Bun all have this much.
import { refuseKind } from "../internal/_message.ts";

const EVAL_FLAG = /^(-e|-p|-pe|--eval|--print)(=|$)/;

export type StreamName = "stdout" | "stderr";

interface Stream {
  readonly columns?: number;
  readonly _handle?: { setBlocking?(blocking: boolean): void };
}

export interface Process {
  readonly argv: readonly string[];
  readonly execArgv?: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly versions?: { readonly electron?: string };
  /** Electron sets this when it was given a script, which a packaged application is not. */
  readonly defaultApp?: boolean;
  readonly stdout: Stream;
  readonly stderr: Stream;
  exitCode?: number;
  exit(code: number): never;
}

interface Host {
  readonly process?: Process;
  readonly console: Record<"log" | "error", (format: string, text: string) => void>;
}

export function hostProcess(): Process {
  const { process } = globalThis as unknown as Host;
  return process?.argv ? process : refuseKind("run in", process, "Deno, Node.js or Bun");
}

/** The user's arguments, which follow the runtime's name and, if there is one, the script's. */
export function argumentsOf(process: Process): readonly string[] {
  const isEvaluated = process.execArgv?.some((flag) => EVAL_FLAG.test(flag));
  const isPackaged = process.versions?.electron !== undefined && !process.defaultApp &&
    !process.env.ELECTRON_RUN_AS_NODE;
  return process.argv.slice(isEvaluated || isPackaged ? 1 : 2);
}

/** The real variables, where there are any. */
export function hostVariables(): Process["env"] | undefined {
  return (globalThis as unknown as Host).process?.env;
}

/** The width of the terminal that shows a stream, if one does. */
export function terminalColumns(stream: StreamName): number | undefined {
  return hostProcess()[stream]?.columns;
}

/** Prints a text and a line break. All of it arrives, even if the program exits at once. */
export function print(stream: StreamName, text: string): void {
  // Node.js drops what a pipe has not yet taken when it exits.
  hostProcess()[stream]?._handle?.setBlocking?.(true);
  const { console } = globalThis as unknown as Host;
  if (stream === "stdout") console.log("%s", text);
  else console.error("%s", text);
}
