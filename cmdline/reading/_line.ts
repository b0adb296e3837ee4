import { asText, escapeControls, excerpt, refuseKind, show } from "../../internal/_message.ts";
import type { Scope, Trigger } from "../definition/_scope.ts";
import { helpText } from "../output/_help.ts";
import type { Result } from "../types.ts";
import { assemble, type Environment, giveFlag, type Given, giveText } from "./_collect.ts";
import { splitWords } from "./_split.ts";
import { stop } from "./_stop.ts";
import { suggest } from "./_suggest.ts";
import { convert, expected, invalid, UNREADABLE } from "./_values.ts";

/** The progress through one line. */
interface Reading {
  readonly words: readonly string[];
  readonly givens: Given[];
  readonly width?: number;
  scope: Scope;
  next: number;
  positionals: number;
}

/** Reads a line. Only a programmer's mistake throws. */
export function readLine(
  scope: Scope,
  line: string | readonly string[],
  environment: Environment,
  width?: number,
): Result<object> {
  try {
    const words = typeof line === "string" ? splitWords(line) : line;
    if (!Array.isArray(words)) refuseKind("read", line, "a string or an array");
    const reading: Reading = {
      words,
      givens: new Array(scope.slots.length),
      width,
      scope,
      next: 0,
      positionals: 0,
    };
    readWords(reading);
    return { kind: "ok", value: assemble(reading.scope, reading.givens, environment) };
  } catch (thrown) {
    if ((thrown as Result<object>).kind) return thrown as Result<object>;
    throw thrown;
  }
}

function readWords(reading: Reading): void {
  let ended = false;
  while (reading.next < reading.words.length) {
    const word = peek(reading)!;
    reading.next++;
    if (ended) readPositional(reading, word);
    else if (word === "--") ended = true;
    else if (!readOption(reading, word) && !readCommand(reading, word)) {
      readPositional(reading, word);
    }
  }
  const { commands, positionals } = reading.scope;
  if (commands.size && !positionals.length) {
    stop("missing-command", `Missing command: ${oneOf(commands)}`);
  }
}

function readOption(reading: Reading, word: string): boolean {
  const { triggers } = reading.scope;
  const exact = triggers.get(word);
  const equals = exact ? -1 : word.indexOf("=");
  const name = equals < 0 ? word : word.slice(0, equals);
  const trigger = equals < 0 ? exact : triggers.get(name);
  if (trigger) use(reading, trigger, name, equals < 0 ? undefined : word.slice(equals + 1));
  else if (word[0] === "-" && word[1] !== "-" && triggers.has(word.slice(0, 2))) {
    readCluster(reading, word, name);
  } // A word processor turns `--` into a longer dash.
  else if (looksLikeOption(word) || (word > "\u2000" && /^[\p{Pd}\u2212]-?[a-z]/iu.test(word))) {
    unknownOption(reading, name);
  } else return false;
  return true;
}

function readCluster(reading: Reading, word: string, whole: string): void {
  for (let i = 1; i < word.length;) {
    const name = "-" + word[i++];
    const trigger = reading.scope.triggers.get(name) ?? unknownOption(reading, whole, name);
    const { slot } = trigger;
    if (word[i] === "=") return use(reading, trigger, name, word.slice(i + 1));
    if (i === word.length) return use(reading, trigger, name);
    // After a boolean, what is not one of its words is more of the cluster.
    const rest = slot.types.length ? word.slice(i) : "";
    if (rest && (!slot.toggle || convert(slot, rest) !== UNREADABLE)) {
      return use(reading, trigger, name, rest);
    }
    useAlone(reading, trigger, name);
  }
}

function use(reading: Reading, trigger: Trigger, name: string, attached?: string): void {
  const { slot, negated } = trigger;
  if (attached !== undefined) {
    if (negated) invalid(attached, name, "expected no value");
    return giveText(reading.givens, trigger, attached, name);
  }
  if (slot.flag || negated) return useAlone(reading, trigger, name);

  const text = peek(reading);
  const isValue = text !== undefined && !looksLikeOption(text);
  if (slot.toggle && (!isValue || convert(slot, text) === UNREADABLE)) {
    return useAlone(reading, trigger, name);
  }
  if (!isValue) {
    const hint = text ? `. If ${show(text)} is the value, write ${name}=${excerpt(text)}` : "";
    stop(
      "missing-value",
      `Missing value for ${name}: expected ${escapeControls(expected(slot))}${hint}`,
    );
  }
  reading.next++;
  giveText(reading.givens, trigger, text, name);
}

function useAlone({ scope, givens, width }: Reading, trigger: Trigger, name: string): void {
  const kind = trigger.asks;
  if (kind) throw { kind, text: kind === "help" ? helpText(scope, width) : scope.program.version };
  giveFlag(givens, trigger, name);
}

function readCommand(reading: Reading, word: string): boolean {
  const { commands, positionals } = reading.scope;
  if (!commands.size || reading.positionals) return false;
  const command = commands.get(word);
  if (command) reading.scope = command;
  else if (!positionals.length) {
    stop(
      "unknown-command",
      `Unknown command ${show(word)}: ${oneOf(commands)}${suggest(word, commands.keys())}`,
    );
  }
  return !!command;
}

function readPositional(reading: Reading, word: string): void {
  const { positionals } = reading.scope;
  const positional = positionals[Math.min(reading.positionals, positionals.length - 1)];
  if (reading.positionals++ >= positionals.length && !positional?.slot.isArray) {
    stop("unexpected-argument", `Unexpected argument ${show(word)}`);
  }
  giveText(reading.givens, positional, word, positional.slot.label);
}

function peek({ words, next }: Reading): string | undefined {
  return next < words.length ? asText(words[next]) : undefined;
}

// A lone dash and a negative number are values.
function looksLikeOption(word: string): boolean {
  return word[0] === "-" && !/^-($|\.?\d)/.test(word);
}

function unknownOption({ scope: { triggers } }: Reading, typed: string, letter?: string): never {
  const known = [...triggers.keys()].filter((word) => !triggers.get(word)!.slot.definition.hidden);
  const place = letter ? show(letter) + " in " : "";
  stop("unknown-option", `Unknown option ${place}${show(typed)}${suggest(typed, known)}`);
}

function oneOf(commands: Scope["commands"]): string {
  return "expected one of " + [...commands.keys()].join(", ");
}
