// Every script runs the same small state machine, and this file makes its tables. The words before
// the cursor move it from state to state, and the last state or option says which menu to offer.
// A definition's text only ever appears inside single quotes, and is never evaluated.
import { impliedScope, namesOf, type Scope, visibleCommands } from "../../definition/_scope.ts";
import { type Slot, takesAnyText } from "../../definition/_slot.ts";
import {
  builtInOptions,
  isVisibleOption,
  oppositeOf,
  triggersAt,
  usefulNegation,
  visibleOptions,
} from "../_options.ts";
import { plain, summaryOf } from "../_plain.ts";
import { questionAbout } from "./_request.ts";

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
  /**
   * An `"attached"` option takes a value only in the same word, and a `"value"` takes the next word.
   * Up to the next option, an `"optional"` takes one word and a `"list"` takes all.
   */
  readonly role: "command" | "flag" | "attached" | "value" | "optional" | "list";
  /** A command's first state, or the menu of an option's values. */
  readonly target: number;
  /** The triggers that conflict with it, which are no longer offered. */
  readonly rivals: readonly string[];
}

export interface Menu {
  readonly offers: readonly Offer[];
  readonly paths: "file" | "directory" | "none";
  /** What to ask the tool for more candidates, or `""`. */
  readonly question: string;
}

export interface Offer {
  readonly word: string;
  readonly description: string;
}

export interface CompletionTables {
  /** The program's name. */
  readonly name: string;
  /** The name of the script's function, with which the names of its helpers start. */
  readonly id: string;
  readonly states: State[];
  readonly meanings: Meaning[];
  readonly menus: Menu[];
}

export function tablesOf(name: string, root: Scope): CompletionTables {
  const id = "_complete_" + name.replace(NOT_ALPHANUMERIC, (char) => `_${char.charCodeAt(0)}_`);
  const tables: CompletionTables = { name, id, states: [], meanings: [], menus: [] };
  addLevel(tables, root, new Map());
  return tables;
}

/** Adds a level and those below it, once each, and gives its first state. */
function addLevel(tables: CompletionTables, scope: Scope, levels: Map<Scope, number>): number {
  if (levels.has(scope)) return levels.get(scope)!;
  const level = tables.states.length + 1;
  levels.set(scope, level);

  const commands = commandWordsOf(scope);
  const commandOffers = [...commands].map(([word, { program }]) =>
    offer(word, summaryOf(program.description))
  );
  const optionOffers = addOptions(tables, level, impliedScope(scope));
  addStates(tables, scope, commandOffers, optionOffers);
  for (const [word, command] of commands) {
    const target = addLevel(tables, command, levels);
    tables.meanings.push({ key: `${level} ${word}`, role: "command", target, rivals: [] });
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
function addOptions(tables: CompletionTables, level: number, scope: Scope): Offer[] {
  const offers: Offer[] = [];
  for (const { slot } of [...visibleOptions(scope), ...builtInOptions(scope)]) {
    const target = slot.types.length === 0 ? NONE : addMenu(tables, scope, [], [slot]);
    const rivals = rivalsOf(scope, slot);
    for (const word of triggersAt(scope, slot)) {
      const role = scope.triggers.get(word)!.isNegated ? "flag" : roleOf(slot);
      tables.meanings.push({ key: `${level} ${word}`, role, target, rivals });
      offers.push(offer(word, slot.definition.description));
      const negation = usefulNegation(scope, slot, word);
      if (negation) offers.push(offer(negation, oppositeOf(word)));
    }
  }
  return offers;
}

function roleOf({ types, takes, isFlag, isToggle }: Slot): Meaning["role"] {
  if (types.length === 0) return "flag";
  if (takes !== "one") return takes === "optional" ? "optional" : "list";
  return isFlag || isToggle ? "attached" : "value";
}

function rivalsOf(scope: Scope, slot: Slot): string[] {
  return scope.related.flatMap(({ option, conflicts }) => {
    const others = conflicts.map((other) => other.slot);
    if (option.slot === slot) return others;
    return others.includes(slot) ? [option.slot] : [];
  }).filter(isVisibleOption).flatMap((rival) => triggersAt(scope, rival));
}

/**
 * Adds a level's states: one for each position while options are read, then one for each position
 * after options have ended, and last one for the words of a `restTarget`.
 */
function addStates(
  tables: CompletionTables,
  scope: Scope,
  commands: Offer[],
  options: Offer[],
): void {
  const implied = impliedScope(scope);
  const positions = slotsByPosition(implied);
  const level = tables.states.length + 1;
  const withOptions = (position: number) => level + Math.min(position, positions.length - 1);
  const withoutOptions = (position: number) => withOptions(position) + positions.length;
  const rest = level + 2 * positions.length;
  const afterDashes = (position: number) => implied.rest ? rest : withoutOptions(position);
  const addPlainState = (menu: number, afterPositional: number, afterDashes: number) =>
    tables.states.push({ level: NONE, afterPositional, afterDashes, menu, optionMenu: menu });

  const optionMenu = addMenu(tables, implied, options.filter(({ word }) => word[0] === "-"), []);
  const dashless = options.filter(({ word }) => word[0] !== "-");
  const awaitsCommand = scope.commands.size > 0 && implied.positionals.length === 0;
  positions.forEach((slots, i) =>
    tables.states.push({
      level,
      afterPositional: implied.program.passThrough ? withoutOptions(i + 1) : withOptions(i + 1),
      afterDashes: awaitsCommand ? level : afterDashes(i),
      menu: addMenu(tables, implied, i === 0 ? [...commands, ...dashless] : dashless, slots),
      optionMenu,
    })
  );
  positions.forEach((slots, i) =>
    addPlainState(addMenu(tables, implied, [], slots), withoutOptions(i + 1), afterDashes(i + 1))
  );
  if (implied.rest) addPlainState(addMenu(tables, implied, [], [implied.rest.slot]), rest, rest);
}

/** The positionals that the first word may be for, then the second, and so on. The last repeats. */
function slotsByPosition({ positionals }: Scope): Slot[][] {
  const slots = positionals.map(({ slot }) => slot);
  const positions = slots.map((slot) => [slot]);
  const arrayAt = slots.findIndex(({ isArray }) => isArray);
  if (arrayAt < 0) return [...positions, []];
  // After an array's first word, the next may be for the array or for what follows it.
  return [...positions.slice(0, arrayAt + 1), slots.slice(arrayAt)];
}

/** Adds a menu of these offers and of the values of these slots, and gives its index. */
function addMenu(
  { menus }: CompletionTables,
  scope: Scope,
  words: readonly Offer[],
  slots: readonly Slot[],
): number {
  const offers = [...words, ...slots.flatMap(choicesOf).map((word) => offer(word))];
  const kinds = slots.map(pathsOf);
  const paths = (["file", "directory"] as const).find((kind) => kinds.includes(kind)) ?? "none";
  const question = questionAbout(scope, slots);
  if (offers.length === 0 && paths === "none" && question === "") return NONE;
  menus.push({ offers, paths, question });
  return menus.length;
}

function choicesOf({ map, types, secret }: Slot): string[] {
  if (secret) return [];
  if (map) return Object.keys(map).filter((word) => word !== "" && word === plain(word));
  return types.includes("boolean") ? ["true", "false"] : [];
}

function pathsOf(slot: Slot): Menu["paths"] {
  const { complete } = slot.definition;
  if (typeof complete === "function") return "none";
  return complete ?? (takesAnyText(slot) ? "file" : "none");
}

function offer(word: string, description?: string): Offer {
  return { word, description: plain(description) };
}
