import type { Parsed, Program } from "../types.ts";
import { demand, isWord } from "./_demand.ts";
import { inCamelCase, isOption, type Slot } from "./_slot.ts";
import { type Placed, type Trigger, triggersOf } from "./_triggers.ts";

/** One level of a program, with all that is valid there: its own parts and its parents' options. */
export interface Scope {
  /** Its own fields, with the name, the version and `camelCase` that its parents hand down. */
  readonly program: Program;
  /** The names of the commands that lead here. */
  readonly path: readonly string[];
  /** The parents' options come first, so an index holds in every inner scope. */
  readonly slots: readonly Slot[];
  /** The slots apart from the parents'. */
  readonly own: readonly Slot[];
  readonly positionals: readonly Placed[];
  /** The options that conflict with or require others. */
  readonly related: readonly Placed[];
  readonly triggers: ReadonlyMap<string, Trigger>;
  /** The commands by their main names. */
  readonly commands: ReadonlyMap<string, Scope>;
  /** The commands by their main names and their aliases. */
  readonly commandWords: ReadonlyMap<string, Scope>;
  readonly defaultCommand: Scope | undefined;
  /** A word in `conflicts` or `requires`, here or below, that only a parent could still explain. */
  readonly strayTrigger: string | undefined;
}

export function scopeOf(parsed: Parsed<unknown>): Scope {
  const scope = parsed?.["~scope"];
  demand(scope, parsed, "the result of Options.parse");
  return scope as Scope;
}

/** The scope of definitions that are used as a whole program, and so will get no parent. */
export function programScopeOf(parsed: Parsed<unknown>): Scope {
  const scope = scopeOf(parsed);
  const { strayTrigger } = scope;
  demand(!strayTrigger, strayTrigger, "another option's trigger in conflicts and requires");
  return scope;
}

/** Where a line that names no further command ends up: the scope itself, or its default command. */
export function impliedScope(scope: Scope): Scope {
  let implied = scope;
  while (implied.defaultCommand) implied = implied.defaultCommand;
  return implied;
}

/** The commands that help, suggestions and completions may show, by their main names. */
export function visibleCommands({ commands }: Scope): [name: string, command: Scope][] {
  return [...commands].filter(([, command]) => !command.program.hidden);
}

/** A command's main name, then its aliases. */
export function namesOf({ path, program }: Scope): string[] {
  return [path[path.length - 1], ...program.aliases ?? []];
}

export function buildScope(
  program: Program,
  definedSlots: readonly Slot[],
  definedCommands: readonly (readonly [name: string, command: Scope])[],
  path: readonly string[] = [],
  inherited: readonly Slot[] = [],
): Scope {
  const own = program.camelCase ? definedSlots.map(inCamelCase) : definedSlots;
  const slots = [...inherited, ...own];
  const placed = slots.map((slot, index) => ({ slot, index }));
  const triggers = triggersOf(slots, Boolean(program.version));
  checkTargets(slots, definedCommands.length > 0 || path.length > 0);

  // A command was checked on its own. Here it is rebuilt with what its parents add.
  const commands = new Map<string, Scope>();
  const options = slots.filter(isOption);
  for (const [name, command] of definedCommands) {
    const fields = handDown(program, command.program);
    commands.set(
      name,
      buildScope(fields, command.own, [...command.commands], [...path, name], options),
    );
  }
  const { defaultCommand: defaultName } = program;
  const defaultCommand = defaultName === undefined ? undefined : commands.get(defaultName);
  const validTriggers = defaultCommand ? impliedScope(defaultCommand).triggers : triggers;

  return {
    program,
    path,
    slots,
    own,
    positionals: placed.filter(({ slot }) => !isOption(slot)),
    related: placed.filter(({ slot: { definition } }) =>
      definition.conflicts || definition.requires
    ),
    triggers,
    commands,
    commandWords: commandWordsOf(commands, validTriggers),
    defaultCommand,
    strayTrigger: findStrayTrigger(own, triggers) ??
      [...commands.values()].find((command) => command.strayTrigger)?.strayTrigger,
  };
}

function handDown(parent: Program, command: Program): Program {
  // Engines are slow at a spread that further keys follow.
  return Object.assign({}, command, {
    name: parent.name,
    version: command.version ?? parent.version,
    camelCase: parent.camelCase || command.camelCase,
  });
}

function commandWordsOf(
  commands: Scope["commands"],
  triggers: Scope["triggers"],
): Map<string, Scope> {
  const words = new Map<string, Scope>();
  for (const command of commands.values()) {
    for (const word of namesOf(command)) {
      const isFree = isWord(word) && !word.startsWith("-") && !triggers.has(word);
      demand(isFree, word, "a command name that is no trigger");
      demand(!words.has(word), word, "each command name and each of the aliases only once");
      words.set(word, command);
    }
  }
  return words;
}

function relatedTriggers({ definition: { conflicts = [], requires = [] } }: Slot): string[] {
  return [...conflicts, ...requires];
}

function findStrayTrigger(own: readonly Slot[], triggers: Scope["triggers"]): string | undefined {
  for (const slot of own) {
    for (const word of relatedTriggers(slot)) {
      const other = triggers.get(word);
      if (!other) return word;
      const isAnotherOption = other.slot !== slot && !other.isNegated && !other.asks;
      demand(isAnotherOption, word, "another option's trigger in conflicts and requires");
    }
  }
  return undefined;
}

function checkTargets(slots: readonly Slot[], hasCommandKey: boolean): void {
  const byFirstKey = new Map<string | number, Slot[]>();
  for (const slot of slots) {
    const { keys, label } = slot;
    demand(keys[0] !== "command" || !hasCommandKey, label, "a target other than command");
    const neighbours = byFirstKey.get(keys[0]) ?? [];
    const rival = neighbours.find((other) => clashes(slot, other));
    demand(!rival, label, `a target apart from that of ${rival?.label}`);
    neighbours.push(slot);
    byFirstKey.set(keys[0], neighbours);
  }
}

/** Whether one target is the other or leads through it, or they need one container of two kinds. */
function clashes({ keys }: Slot, other: Slot): boolean {
  const fork = keys.findIndex((key, i) => key !== other.keys[i]);
  return fork < 0 || typeof keys[fork] !== typeof other.keys[fork];
}
