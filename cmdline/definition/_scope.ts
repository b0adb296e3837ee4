import type { Parsed, Program } from "../types.ts";
import { demand, inCommand, isWord } from "./_demand.ts";
import {
  inheritRelations,
  type Opposites,
  oppositesOf,
  RELATED_WORD,
  type Relation,
  relationsOf,
} from "./_relations.ts";
import { inCamelCase, type Placed, type Slot } from "./_slot.ts";
import { checkTargets, type Replacements, replacementsOf } from "./_targets.ts";
import { type Triggers, triggersOf } from "./_triggers.ts";

/** One level of a program, with all that is valid there: its own parts and its parents' options. */
export interface Scope {
  /** Its own fields, with those that its parents hand down. */
  readonly program: Program;
  /** The names of the commands that lead here. */
  readonly path: readonly string[];
  readonly parent: Scope | undefined;
  /** The parents' slots come first and positionals last, so an index holds in every inner scope. */
  readonly slots: readonly Slot[];
  /** The slots apart from the parents'. */
  readonly own: readonly Slot[];
  readonly replaced: Replacements;
  /** The slots that have a place in the result, which is all that are not replaced. */
  readonly active: readonly Placed[];
  readonly positionals: readonly Placed[];
  /** The nearest `restTarget` and `unknownTarget`. */
  readonly rest: Placed | undefined;
  readonly unknown: Placed | undefined;
  readonly triggers: Triggers;
  readonly related: readonly Relation[];
  readonly opposites: readonly Opposites[];

  // These spare each line a search through all the slots.
  readonly required: readonly Placed[];
  readonly hasVariables: boolean;
  readonly validatedCounts: readonly Placed[];
  readonly implying: readonly Placed[];

  /** Whether it is a `standalone` command, or lies below one. */
  readonly isStandalone: boolean;
  /** The index of the first slot that can be required, which is 0 unless it is standalone. */
  readonly requiredFrom: number;

  // These are filled in once the scope exists, since its commands refer to it.
  /** The commands by their main names. */
  readonly commands: Map<string, Scope>;
  /** The commands by their main names and their aliases. */
  readonly commandWords: Map<string, Scope>;
  defaultCommand: Scope | undefined;
  /** A word in a definition, here or below, that only a parent could still explain. */
  unresolved: Unresolved | undefined;
}

interface Unresolved {
  readonly word: string;
  readonly expected: string;
  readonly path: readonly string[];
}

export function scopeOf(parsed: Parsed<unknown>): Scope {
  const scope = parsed?.["~scope"];
  demand(scope, parsed, "the result of Options.parse");
  return scope as Scope;
}

/** The scope of definitions that are used as a whole program, and so will get no parent. */
export function programScopeOf(parsed: Parsed<unknown>): Scope {
  const scope = scopeOf(parsed);
  if (scope.unresolved) refuseUnresolved(scope.program.name, scope.unresolved);
  return scope;
}

function refuseUnresolved(name: unknown, { word, expected, path }: Unresolved): void {
  inCommand(name, path, () => demand(false, word, expected));
}

/** Where a line that names no further command ends up: the scope itself, or its default command. */
export function impliedScope(scope: Scope): Scope {
  let implied = scope;
  while (implied.defaultCommand) implied = implied.defaultCommand;
  return implied;
}

/** Whether a line cannot end at this level. */
export function needsCommand({ commands, positionals }: Scope): boolean {
  return commands.size > 0 && positionals.length === 0;
}

export function isRequired(scope: Scope, index: number): boolean {
  return Boolean(scope.slots[index].required) && index >= scope.requiredFrom;
}

/** A scope and all the commands below it. */
export function scopesFrom(scope: Scope): Scope[] {
  return [scope, ...[...scope.commands.values()].flatMap(scopesFrom)];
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
  slots: readonly Slot[],
  commands: Iterable<readonly [name: string, command: Scope]>,
  path: readonly string[] = [],
  parent?: Scope,
): Scope {
  const scope = inCommand(program.name, path, () => buildLevel(program, slots, path, parent));
  // A command was checked on its own. Here it is rebuilt with what its parents add.
  for (const [name, defined] of commands) {
    const fields = handDown(program, defined.program);
    const command = buildScope(fields, defined.own, defined.commands, [...path, name], scope);
    scope.commands.set(name, command);
    scope.unresolved ??= command.unresolved;
  }
  if (scope.commands.size > 0) inCommand(program.name, path, () => nameCommands(scope));
  return scope;
}

function buildLevel(
  program: Program,
  defined: readonly Slot[],
  path: readonly string[],
  parent: Scope | undefined,
): Scope {
  const own = program.camelCase ? defined.map(inCamelCase) : defined;
  const inherited = parent?.slots.filter(({ kind }) => kind !== "positional") ?? [];
  const firstOwn = inherited.length;
  const slots = [...inherited, ...own];
  const triggers = triggersOf(slots, firstOwn, program);

  const placed = slots.map((slot, index) => ({ slot, index }));
  const ownPlaced = placed.slice(firstOwn);
  const replaced = replacementsOf(placed.slice(0, firstOwn), ownPlaced, parent?.replaced);
  const active = placed.filter(({ index }) => !replaced.has(index));
  checkTargets(active, path.length > 0 || Object.keys(program.commands ?? {}).length > 0);

  const unresolved: string[] = [];
  const related = [
    ...inheritRelations(parent?.related ?? [], replaced),
    ...relationsOf(ownPlaced, active, triggers, unresolved),
  ];
  const ofKind = (kind: Slot["kind"]) => active.filter(({ slot }) => slot.kind === kind);
  const startsStandalone = parent !== undefined && Boolean(program.standalone);
  const requiredFrom = startsStandalone ? firstOwn : parent?.requiredFrom ?? 0;
  return {
    program,
    path,
    parent,
    slots,
    own,
    replaced,
    active,
    positionals: ofKind("positional"),
    rest: ofKind("rest").at(-1),
    unknown: ofKind("unknown").at(-1),
    triggers,
    related,
    opposites: oppositesOf(active, triggers),
    required: active.filter(({ slot, index }) => slot.required && index >= requiredFrom),
    hasVariables: active.some(({ slot }) => slot.env),
    validatedCounts: placed.filter(({ slot }) => slot.isCount && slot.validate),
    implying: active.filter(({ slot }) => slot.definition.implies),
    isStandalone: startsStandalone || Boolean(parent?.isStandalone),
    requiredFrom,
    commands: new Map(),
    commandWords: new Map(),
    defaultCommand: undefined,
    unresolved: unresolved.length > 0
      ? { word: unresolved[0], expected: RELATED_WORD, path }
      : undefined,
  };
}

function handDown(parent: Program, command: Program): Program {
  // Engines are slow at a spread that further keys follow.
  return Object.assign({}, command, {
    name: parent.name,
    version: command.version ?? parent.version,
    versionTriggers: command.versionTriggers ?? parent.versionTriggers,
    camelCase: parent.camelCase || command.camelCase,
    allowRepeats: command.allowRepeats ?? parent.allowRepeats,
  });
}

function nameCommands(scope: Scope): void {
  const { program: { defaultCommand }, commands, commandWords } = scope;
  if (defaultCommand !== undefined) scope.defaultCommand = commands.get(defaultCommand);
  const { triggers } = impliedScope(scope);
  for (const command of commands.values()) {
    for (const word of namesOf(command)) {
      const isFree = isWord(word) && !word.startsWith("-") && !triggers.has(word);
      demand(isFree, word, "a command name that is no trigger");
      demand(!commandWords.has(word), word, "each command name and each of the aliases only once");
      commandWords.set(word, command);
    }
  }
}

/** The level that defines the slot at this index. */
export function levelOf(scope: Scope, index: number): Scope {
  let level = scope;
  while (index < level.slots.length - level.own.length) level = level.parent!;
  return level;
}
