import type { Parsed, Program } from "../types.ts";
import { demand, isWord, optionSlot, type Slot } from "./_slot.ts";

/** What a word does: it names the slot at `index`, or asks for a text. */
export interface Trigger {
  readonly slot: Slot;
  readonly index: number;
  readonly negated?: boolean;
  readonly asks?: "help" | "version";
}

/** Everything that is valid at one point of a line: a command's own parts and its parents' options. */
export interface Scope {
  readonly program: Program;
  /** The names of the commands that lead here. */
  readonly path: readonly string[];
  /** The parents' options come first, so an index holds in every inner scope. */
  readonly slots: readonly Slot[];
  /** The slots apart from the parents'. */
  readonly own: readonly Slot[];
  readonly positionals: readonly Trigger[];
  /** The visible options, with help and version last. */
  readonly options: readonly Slot[];
  readonly triggers: ReadonlyMap<string, Trigger>;
  readonly commands: ReadonlyMap<string, Scope>;
}

export function scopeOf(parsed: Parsed<unknown>): Scope {
  const scope = parsed?.["~scope"];
  demand(scope, parsed, "the result of Options.parse");
  return scope as Scope;
}

export function buildScope(
  program: Program,
  own: readonly Slot[],
  commands: readonly (readonly [string, Scope])[],
  path: readonly string[] = [],
  inherited: readonly Slot[] = [],
): Scope {
  const slots = [...inherited, ...own];
  const triggers = new Map<string, Trigger>();
  const options = slots.filter(({ definition }) => definition.triggers && !definition.hidden);
  const positionals: Trigger[] = [];

  slots.forEach((slot, index) => {
    for (const word of slot.definition.triggers ?? []) {
      demand(!triggers.has(word), word, "each trigger only once");
      triggers.set(word, { slot, index });
    }
    if (!slot.definition.triggers) positionals.push({ slot, index });
    demand(
      slot.keys[0] !== "command" || !(commands.length || path.length),
      slot.label,
      "a target other than command",
    );
    for (const other of slots.slice(0, index)) {
      demand(!clashes(slot, other), slot.label, `a target apart from that of ${other.label}`);
    }
  });

  for (const [word, trigger] of [...triggers]) {
    const negation = "--no-" + word.slice(2);
    if (trigger.slot.toggle && word.startsWith("--") && !triggers.has(negation)) {
      triggers.set(negation, { ...trigger, negated: true });
    }
  }

  for (const asks of ["help", "version"] as const) {
    const words = (asks === "help" ? ["-h", "--help"] : program.version ? ["--version"] : [])
      .filter((word) => !triggers.has(word));
    if (!words.length) continue;
    const slot = optionSlot({ triggers: words, type: "none", description: "Show " + asks });
    options.push(slot);
    for (const word of words) triggers.set(word, { slot, index: -1, asks });
  }

  // A command was checked on its own. Here it is rebuilt with what its parents add.
  const inner = commands.map(([name, command]): [string, Scope] => {
    demand(
      isWord(name) && name[0] !== "-" && !triggers.has(name),
      name,
      "a command name that is no trigger",
    );
    const { description, version = program.version } = command.program;
    return [
      name,
      buildScope(
        { name: program.name, version, description },
        command.own,
        [...command.commands],
        [...path, name],
        slots.filter(({ definition }) => definition.triggers),
      ),
    ];
  });
  return {
    program,
    path,
    slots,
    own,
    positionals,
    options,
    triggers,
    commands: new Map(inner),
  };
}

// One target is the other or leads through it, or they need one container to be two kinds.
function clashes({ keys }: Slot, other: Slot): boolean {
  const at = keys.findIndex((key, i) => key !== other.keys[i]);
  return at < 0 || typeof keys[at] !== typeof other.keys[at];
}
