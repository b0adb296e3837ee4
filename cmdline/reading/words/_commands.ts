import { show } from "../../../internal/_message.ts";
import { impliedScope, namesOf, type Scope, visibleCommands } from "../../definition/_scope.ts";
import { Stop } from "../_stop.ts";
import { suggest } from "../_suggest.ts";
import { unknownOption } from "./_options.ts";
import { noteFailure, type Reading } from "./_reading.ts";

/** Reads a word as the name of a command, and tells whether it was meant as one. */
export function readCommand(reading: Reading, word: string): boolean {
  const { scope, implied } = reading;
  if (reading.positionalCount > 0) return false;

  const command = findCommand(scope, word);
  if (command) {
    enter(reading, command);
    return true;
  }
  if (word === "help" && scope.positionals.length === 0) {
    reading.request ??= "help command";
    return true;
  }
  const namesHelpTopic = reading.request === "help command";
  if (scope.commands.size === 0 || (implied.positionals.length > 0 && !namesHelpTopic)) {
    return false;
  }

  if (namesHelpTopic) reading.request = undefined;
  noteFailure(reading, unknownCommand(scope, word), scope);
  // The words after it belong to the command that was meant, so none of them names another.
  reading.positionalCount++;
  return true;
}

/** Whether the next word that is no option can only be a command. */
export function awaitsCommand({ scope, implied, positionalCount }: Reading): boolean {
  return scope.commands.size > 0 && implied.positionals.length === 0 && positionalCount === 0;
}

export function missingCommand(scope: Scope): Stop {
  return new Stop("missing-command", `Missing command${expectation(scope)}`);
}

/** A command of this level, or else of its default command. */
function findCommand(scope: Scope, word: string): Scope | undefined {
  for (let level: Scope | undefined = scope; level; level = level.defaultCommand) {
    const command = level.commandWords.get(word);
    if (command) return command;
  }
  return undefined;
}

function enter(reading: Reading, command: Scope): void {
  const implied = impliedScope(command);
  if (reading.scope.defaultCommand) refuseOptionsOfDefault(reading, implied);
  reading.scope = command;
  reading.implied = implied;
}

/** The default command's options were taken on trust, and the line has now named a command. */
function refuseOptionsOfDefault(reading: Reading, named: Scope): void {
  reading.implied.slots.forEach(({ definition }, index) => {
    const given = reading.givens[index];
    if (given && named.slots[index]?.definition !== definition) {
      noteFailure(reading, unknownOption(reading.scope, given.source), reading.scope);
    }
  });
}

function unknownCommand(scope: Scope, word: string): Stop {
  const suggestion = suggest(word, visibleCommands(scope).flatMap(([, each]) => namesOf(each)));
  return new Stop(
    "unknown-command",
    `Unknown command ${show(word)}${expectation(scope)}${suggestion}`,
  );
}

function expectation(scope: Scope): string {
  const names = visibleCommands(scope).map(([name]) => name);
  return names.length > 0 ? `: expected one of ${names.join(", ")}` : "";
}
