import { show } from "../../../internal/_message.ts";
import { impliedScope, namesOf, type Scope, visibleCommands } from "../../definition/_scope.ts";
import type { Triggers } from "../../definition/_triggers.ts";
import { withoutSecret } from "../_secrets.ts";
import { halt, type ParseState } from "../_state.ts";
import { suggest } from "../_suggest.ts";
import { UsageError } from "../_usage_error.ts";
import { unknownOption } from "./_unknown.ts";

/** Reads a word as the name of a command, and tells whether it was meant as one. */
export function readCommand(state: ParseState, word: string): boolean {
  const { scope, implied } = state;
  if (state.positionalCount > 0) return false;

  const command = findCommand(scope, word);
  if (command) {
    if (scope.defaultCommand) refuseOptionsOfDefault(state, impliedScope(command));
    enter(state, command);
    return true;
  }
  if (word === "help" && scope.positionals.length === 0) {
    if (state.request === "values") state.request = "help command";
    return true;
  }
  const namesHelpTopic = state.request === "help command";
  if (scope.commands.size === 0 || (implied.positionals.length > 0 && !namesHelpTopic)) {
    return false;
  }

  if (namesHelpTopic) state.request = "values";
  halt(state, withoutSecret(state, unknownCommand(scope, word)), scope);
  // The words after it belong to the command that was meant, so none of them names another.
  state.positionalCount++;
  return true;
}

/** Goes on reading at this level. */
export function enter(state: ParseState, level: Scope): void {
  state.scope = level;
  state.implied = impliedScope(level);
  state.triggers = level.defaultCommand ? triggersBeforeCommand(state) : level.triggers;
}

/** Takes the default command, if there is one, since no other can be named from here on. */
export function settleCommand(state: ParseState): void {
  state.scope = state.implied;
  state.triggers = state.implied.triggers;
}

/** Whether the next word that is no option can only be a command. */
export function awaitsCommand({ scope, implied, positionalCount }: ParseState): boolean {
  return scope.commands.size > 0 && implied.positionals.length === 0 && positionalCount === 0;
}

export function missingCommand(scope: Scope): UsageError {
  return new UsageError("missing-command", `Missing command${expectation(scope)}`);
}

/** A command of this level, or else of its default command. */
function findCommand(scope: Scope, word: string): Scope | undefined {
  for (let level: Scope | undefined = scope; level; level = level.defaultCommand) {
    const command = level.commandWords.get(word);
    if (command) return command;
  }
  return undefined;
}

/** A trigger that a level shares with its default command is the level's if a command's name follows. */
function triggersBeforeCommand({ scope, implied, words, next }: ParseState): Triggers {
  const dashes = endsAtDashes(implied) ? words.indexOf("--", next) : -1;
  const ahead = words.slice(next, dashes < 0 ? undefined : dashes);
  if (!ahead.some((word) => findCommand(scope, word))) return implied.triggers;
  const shadowed = [...scope.triggers].filter(([word, { index, asks, isNegated }]) =>
    !asks && !isNegated && implied.triggers.get(word)?.index !== index
  );
  return shadowed.length > 0 ? new Map([...implied.triggers, ...shadowed]) : implied.triggers;
}

/** Whether a `--` would end the options and the commands. */
function endsAtDashes({ positionals, rest }: Scope): boolean {
  return positionals.length > 0 || rest !== undefined;
}

/** The default command's options were taken on trust, and the line has now named a command. */
function refuseOptionsOfDefault(state: ParseState, named: Scope): void {
  state.implied.slots.forEach(({ definition }, index) => {
    const match = state.matches[index];
    if (match && named.slots[index]?.definition !== definition) {
      halt(state, unknownOption(state.scope.triggers, match.source), state.scope);
    }
  });
}

function unknownCommand(scope: Scope, word: string): UsageError {
  const suggestion = suggest(word, visibleCommands(scope).flatMap(([, each]) => namesOf(each)));
  return new UsageError(
    "unknown-command",
    `Unknown command ${show(word)}${expectation(scope)}${suggestion}`,
  );
}

function expectation(scope: Scope): string {
  const names = visibleCommands(scope).map(([name]) => name);
  return names.length > 0 ? `: expected one of ${names.join(", ")}` : "";
}
