// How a script asks the tool for the candidates of a `complete` function. It runs
//
//   tool --plumbline-complete --help "<commands> <trigger or positionals>" "<word so far>"
//
// and takes the lines of the output that start with a mark, so that nothing else which the tool
// prints is offered. The `--help` keeps a tool that does not answer from doing its real work.
import { escapeControls } from "../../../internal/_message.ts";
import type { Scope } from "../../definition/_scope.ts";
import type { Slot } from "../../definition/_slot.ts";
import { triggersAt } from "../_options.ts";

const FLAG = "--plumbline-complete";

export const REQUEST: string = `${FLAG} --help`;
export const MARK = "candidate:";

/** One function to call. In a list such as `red,gr` it is given only `gr`, and `head` is `red,`. */
interface Call {
  readonly complete: (word: string) => unknown;
  readonly head: string;
  readonly item: string;
}

/** How a script names those of these slots that have a function, or `""` if none has. */
export function questionAbout(scope: Scope, slots: readonly Slot[]): string {
  const asked = slots.filter(({ definition }) => typeof definition.complete === "function");
  const names = asked.map((slot) => triggersAt(scope, slot)[0] ?? slot.label);
  return names.length > 0 ? [...scope.path, ...names].join(" ") : "";
}

export function isCompletionRequest(args: readonly string[]): boolean {
  return args[0] === FLAG;
}

/** The answer to a request, from the functions that need no waiting. */
export function answerNow(root: Scope, args: readonly string[]): string {
  let answer = "";
  for (const { complete, head, item } of callsFor(root, args)) {
    try {
      const candidates = complete(item);
      if (candidates instanceof Promise) candidates.catch(() => {});
      else answer += linesOf(head, candidates);
    } catch {
      // A message would land in the line that the user is typing.
    }
  }
  return answer;
}

/** The answer to a request, from all functions. */
export async function answerLater(root: Scope, args: readonly string[]): Promise<string> {
  let answer = "";
  for (const { complete, head, item } of callsFor(root, args)) {
    try {
      answer += linesOf(head, await complete(item));
    } catch {
      // As above.
    }
  }
  return answer;
}

function callsFor(root: Scope, [, , question = "", word = ""]: readonly string[]): Call[] {
  const names = question.split(" ");
  let scope = root;
  while (scope.commands.has(names[0])) scope = scope.commands.get(names.shift()!)!;
  return names.flatMap((name) => {
    const named = scope.triggers.get(name) ??
      scope.positionals.find(({ slot }) => slot.label === name);
    const { complete, separator } = named?.slot.definition ?? {};
    if (typeof complete !== "function") return [];
    const item = separator ? word.split(separator).pop()! : word;
    return { complete, head: word.slice(0, word.length - item.length), item };
  });
}

function linesOf(head: string, candidates: unknown): string {
  const list = typeof candidates === "string" ? [candidates] : [...candidates as Iterable<unknown>];
  return list.map(String)
    .filter((candidate) => candidate !== "" && candidate === escapeControls(candidate))
    .map((candidate) => `\n${MARK}${head}${candidate}`)
    .join("");
}
