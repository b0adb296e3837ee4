import { asText, escapeControls, refuseKind } from "../internal/_message.ts";
import { checkOptionKeys } from "../internal/_options.ts";
import { argumentsOf, hostProcess, hostVariables, print, terminalColumns } from "./_host.ts";
import { DISPATCH_KEYS } from "./_settings.ts";
import { programScopeOf, type Scope } from "./definition/_scope.ts";
import type { Handlers, Values } from "./handlers.ts";
import { type Reply, replyTo, success, usageError } from "./output/_reply.ts";
import { answerLater, isCompletionRequest } from "./output/completions/_request.ts";
import { readLineAsync } from "./reading/_line.ts";
import type { DispatchSettings, Parsed } from "./types.ts";

/** A registered symbol, so that the ESM and CommonJS copies know each other's refusals. */
const REFUSAL = /* @__PURE__ */ Symbol.for("@plumbline/std/refusal");
/** A POSIX system keeps only the last byte of an exit code. */
const EXIT_CODES = 256;

/** Where a tool's text and exit code go. */
interface Output {
  readonly print: typeof print;
  readonly columnsOf: typeof terminalColumns;
  readonly setExitCode: (code: number) => void;
}

/**
 * Reads the line as {@linkcode run} does, and awaits the handler of its command. The key is `""`
 * for a line that names no command. Unlike `run` it never ends the process, and it waits for an
 * asynchronous `config` or `complete`.
 *
 * It resolves to the exit code, which it also gives the process: 0, the integer that the handler
 * returns, or 2 for a usage error. With `write` in the settings it prints through that, and leaves
 * the process's streams and exit code alone. What a handler throws passes through.
 *
 * @throws {TypeError} when the command has no handler, or a key of `settings` is misspelt.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const check = CmdLine.Options.parse([{ triggers: ["--strict"], type: "none" }]);
 * const tool = CmdLine.Options.parse([], { name: "tool", commands: { check } });
 * const code = await CmdLine.dispatch(tool, { check: ({ strict }) => strict ? 1 : 0 }, {
 *   args: ["check", "--strict"],
 *   write: (stream, text) => console.log(stream, text),
 * });
 * assertEquals(code, 1);
 * ```
 */
export function dispatch<Root extends Parsed<unknown>>(
  options: Root,
  handlers: NoInfer<Handlers<Root>>,
  settings?: NoInfer<DispatchSettings<Values<Root>, NonNullable<Root["~needed"]>>>,
): Promise<number>;
export async function dispatch(
  options: Parsed<unknown>,
  handlers: object,
  settings?: DispatchSettings<never>,
): Promise<number> {
  checkOptionKeys(settings, DISPATCH_KEYS);
  const { args = argumentsOf(hostProcess()), env = hostVariables(), config, allErrors, write } =
    settings ?? {};
  const output = outputTo(write);
  const root = programScopeOf(options);
  if (isCompletionRequest(args)) return send(output, success(await answerLater(root, args)));

  const ending = await readLineAsync(root, args, { env, config, allErrors });
  if (ending.kind !== "ok") return send(output, replyTo(ending, output.columnsOf));
  try {
    const returned = await handlerOf(handlers, ending.scope).call(handlers, ending.value);
    // A handler may have set the process's exit code itself, and no 0 may overwrite that.
    if (!Number.isInteger(returned)) return 0;
    output.setExitCode(returned as number);
    return returned as number;
  } catch (thrown) {
    if (!Object(thrown)[REFUSAL]) throw thrown;
    const lines = (thrown as Error).message.split("\n").map(escapeControls);
    return send(output, usageError(lines.join("\n"), ending.scope));
  }
}

/**
 * Ends a handler with a usage error. {@linkcode dispatch} prints the message with a pointer to the
 * command's help, and gives the exit code 2. Control characters other than line breaks are escaped.
 *
 * @throws {Error} always. A `catch` in the handler must throw it again.
 *
 * @example
 * ```ts
 * import { CmdLine } from "@plumbline/std";
 * import { assertEquals } from "@std/assert";
 *
 * const tool = CmdLine.Options.parse([], { name: "tool" });
 * let printed = "";
 * await CmdLine.dispatch(tool, { "": () => CmdLine.refuse("Nothing to do") }, {
 *   args: [],
 *   write: (_stream, text) => printed += text,
 * });
 * assertEquals(printed, 'Nothing to do\nTry "tool --help".\n');
 * ```
 */
export function refuse(message: string): never {
  throw Object.defineProperty(new Error(asText(message)), REFUSAL, { value: true });
}

function outputTo(write: DispatchSettings["write"]): Output {
  if (write === undefined) return { print, columnsOf: terminalColumns, setExitCode };
  if (typeof write !== "function") refuseKind("write to", write, "a function");
  return {
    print: (stream, text) => write(stream, `${text}\n`),
    columnsOf: () => undefined,
    setExitCode: () => {},
  };
}

function setExitCode(code: number): void {
  // A count of 256 failures must not read as success.
  hostProcess().exitCode = code !== 0 && code % EXIT_CODES === 0 ? EXIT_CODES - 1 : code;
}

function send(output: Output, { stream, text, code }: Reply): number {
  output.print(stream, text);
  output.setExitCode(code);
  return code;
}

function handlerOf(handlers: object, { path }: Scope): (values: object) => unknown {
  const command = path.join(" ");
  const handler = Object(handlers)[command];
  // A command may be named `constructor`.
  const isHandler = typeof handler === "function" && handler !== Object()[command];
  return isHandler ? handler : refuseKind("dispatch the command", command, "a handler for it");
}
