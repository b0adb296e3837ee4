// Every script runs the same small machine, and this file makes its tables. The words before the
// cursor move it from state to state, and the last state or option says which menu to offer.
// A definition's text only ever appears inside single quotes, and is never evaluated.
import { impliedScope, namesOf, type Scope, visibleCommands } from "../../definition/_scope.ts";
import { type Slot, takesAnyText } from "../../definition/_slot.ts";
import { builtInOptions, isVisibleOption, usefulNegation } from "../_options.ts";
import { plain, summaryOf } from "../_plain.ts";

const NOT_ALPHANUMERIC = /[^a-z\d]/gi;

/** Stands in a table where there is no state or menu. Indexes start at 1, as in zsh and fish. */
export const NONE = 0;

/** A place in a line: a level of the program, after some number of positionals. */
export interface State {
  /** The level's first state, under which its words are listed. `NONE` once options have ended. */
  readonly level: number;
  readonly afterPositional: number;
  readonly afterDashes: number;
  /** The menu for a word without a leading dash. */
  readonly menu: number;
  /** The menu for a word with one. */
  readonly optionMenu: number;
}

/** What a word means at a level. */
export interface Meaning {
  /** The level and the word, with a space between them. */
  readonly key: string;
  /** An `"attached"` option takes a value only in the same word. */
  readonly role: "command" | "flag" | "attached" | "value";
  /** A command's first state, or the menu of an option's values. */
  readonly target: number;
  /** The triggers that conflict with it, which are no longer offered. */
  readonly rivals: readonly string[];
}

export interface Menu {
  readonly offers: readonly Offer[];
  readonly paths: "file" | "directory" | "none";
}

export interface Offer {
  readonly word: string;
  readonly description: string;
}

export interface Machine {
  /** The program's name. */
  readonly name: string;
  /** The name of the script's function, with which the names of its helpers start. */
  readonly id: string;
  readonly states: State[];
  readonly meanings: Meaning[];
  readonly menus: Menu[];
}

export function machineOf(name: string, root: Scope): Machine {
  const id = "_complete_" + name.replace(NOT_ALPHANUMERIC, (char) => `_${char.charCodeAt(0)}_`);
  const machine: Machine = { name, id, states: [], meanings: [], menus: [] };
  addLevel(machine, root, new Map());
  return machine;
}

/** Adds a level and those below it, once each, and gives its first state. */
function addLevel(machine: Machine, scope: Scope, levels: Map<Scope, number>): number {
  if (levels.has(scope)) return levels.get(scope)!;
  const level = machine.states.length + 1;
  levels.set(scope, level);

  const commands = commandWordsOf(scope);
  const commandOffers = [...commands].map(([word, { program }]) =>
    offer(word, summaryOf(program.description))
  );
  const optionOffers = addOptions(machine, level, impliedScope(scope));
  addStates(machine, scope, commandOffers, optionOffers);
  for (const [word, command] of commands) {
    const target = addLevel(machine, command, levels);
    machine.meanings.push({ key: `${level} ${word}`, role: "command", target, rivals: [] });
  }
  return level;
}

/** The visible commands of a level and of its default command, by their names and aliases. */
function commandWordsOf(scope: Scope): Map<string, Scope> {
  const words = scope.defaultCommand ? commandWordsOf(scope.defaultCommand) : new Map();
  for (const [, command] of visibleCommands(scope)) {
    for (const word of namesOf(command)) words.set(word, command);
  }
  return words;
}

/** Adds the meanings of a level's options, and gives the offers of them. */
function addOptions(machine: Machine, level: number, scope: Scope): Offer[] {
  const offers: Offer[] = [];
  for (const slot of [...scope.slots, ...builtInOptions(scope)].filter(isVisibleOption)) {
    const { triggers = [], description } = slot.definition;
    const role = roleOf(slot);
    const target = role === "flag" ? NONE : addMenu(machine, [], [slot]);
    const rivals = rivalsOf(scope, slot);
    for (const word of triggers) {
      machine.meanings.push({ key: `${level} ${word}`, role, target, rivals });
      offers.push(offer(word, description));
      const negation = usefulNegation(scope, slot, word);
      if (negation) offers.push(offer(negation, `The opposite of ${word}`));
    }
  }
  return offers;
}

function roleOf({ types, isFlag, isToggle }: Slot): Meaning["role"] {
  if (types.length === 0) return "flag";
  return isFlag || isToggle ? "attached" : "value";
}

function rivalsOf({ slots, related, triggers }: Scope, slot: Slot): string[] {
  if (related.length === 0) return [];
  const names = (one: Slot, other: Slot) =>
    one.definition.conflicts?.some((word) => triggers.get(word)?.slot === other);
  return slots
    .filter((other) => isVisibleOption(other) && (names(slot, other) || names(other, slot)))
    .flatMap(({ definition }) => definition.triggers!);
}

/** Adds two states for each number of positionals: one with options, and one after their end. */
function addStates(machine: Machine, scope: Scope, commands: Offer[], options: Offer[]): void {
  const { positionals, program } = impliedScope(scope);
  const slots = positionals.map(({ slot }) => slot);
  const arrayAt = slots.findIndex(({ isArray }) => isArray);
  const last = arrayAt < 0 ? slots.length : arrayAt + 1;
  const level = machine.states.length + 1;
  const withOptions = (count: number) => level + 2 * Math.min(count, last);
  const withoutOptions = (count: number) => withOptions(count) + 1;

  const optionMenu = addMenu(machine, options.filter(({ word }) => word.startsWith("-")), []);
  const dashless = options.filter(({ word }) => !word.startsWith("-"));
  const skipsDashes = scope.commands.size > 0 && slots.length === 0;
  for (let count = 0; count <= last; count++) {
    // After an array's first word, the next may be for the array or for what follows it.
    const next = arrayAt >= 0 && count === last
      ? slots.slice(arrayAt)
      : slots.slice(count, count + 1);
    machine.states.push({
      level,
      afterPositional: program.passThrough ? withoutOptions(count + 1) : withOptions(count + 1),
      afterDashes: skipsDashes ? level : withoutOptions(count),
      menu: addMenu(machine, count === 0 ? [...commands, ...dashless] : dashless, next),
      optionMenu,
    });
    const menu = addMenu(machine, [], next);
    machine.states.push({
      level: NONE,
      afterPositional: withoutOptions(count + 1),
      afterDashes: withoutOptions(count + 1),
      menu,
      optionMenu: menu,
    });
  }
}

/** Adds a menu of these offers and of the values of these slots, and gives its index. */
function addMenu({ menus }: Machine, words: readonly Offer[], slots: readonly Slot[]): number {
  const offers = [...words, ...slots.flatMap(choicesOf).map((word) => offer(word))];
  const kinds = slots.map(pathsOf);
  const paths = (["file", "directory"] as const).find((kind) => kinds.includes(kind)) ?? "none";
  if (offers.length === 0 && paths === "none") return NONE;
  menus.push({ offers, paths });
  return menus.length;
}

function choicesOf({ map, types }: Slot): string[] {
  if (map) return Object.keys(map).filter((word) => word !== "" && word === plain(word));
  return types.includes("boolean") ? ["true", "false"] : [];
}

function pathsOf(slot: Slot): Menu["paths"] {
  return slot.definition.complete ?? (takesAnyText(slot) ? "file" : "none");
}

function offer(word: string, description?: string): Offer {
  return { word, description: plain(description) };
}
