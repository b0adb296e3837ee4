import { parsePath } from "../../obj/path/syntax.ts";
import { setAt, writable } from "../../obj/path/_walk.ts";
import { refuseKind, show } from "../../internal/_message.ts";
import type { Option, Positional, ValueType } from "../types.ts";

// In the order in which they are tried.
const TYPES: readonly ValueType[] = [
  "integer",
  "float",
  "boolean",
  "json",
  "string",
  "none",
  "count",
];

/**
 * An option or a positional, checked and ready for reading. It repeats the fields that each value
 * needs, because slots have one shape and definitions have many, which makes reading those slow.
 */
export interface Slot extends Pick<Option, "map" | "isArray" | "separator" | "validate"> {
  readonly definition: Partial<Option & Positional>;
  /** How messages name it. */
  readonly label: string;
  readonly keys: readonly (string | number)[];
  /** The types that a text can be read as. Flags and counts have none. */
  readonly types: readonly ValueType[];
  /** Whether it takes a value only when that is attached. */
  readonly flag: boolean;
  /** Whether it means `true` alone, and has a `--no-` form. */
  readonly toggle: boolean;
  readonly count: boolean;
}

/** Throws for a faulty definition unless `holds`. */
export function demand(holds: unknown, name: unknown, expected: string): asserts holds {
  if (!holds) refuseKind("define", name, expected);
}

export function optionSlot(option: Option): Slot {
  const { triggers, type, map } = option;
  demand(
    Array.isArray(triggers) && triggers.length && triggers.every(isWord),
    triggers?.[0],
    "triggers that are words",
  );
  const label = triggers.reduce((longest, word) => word.length > longest.length ? word : longest);
  demand(type ?? map, label, "a type");
  return slot(
    { ...option, triggers: [...triggers] },
    label,
    option.target ?? label.replace(/^-+/, ""),
  );
}

export function positionalSlot(positional: Positional): Slot {
  demand(isWord(positional.name), positional.name, "a name");
  const made = slot({ ...positional }, `<${positional.name}>`, positional.name);
  demand(!made.flag, made.label, "a type with a value");
  return made;
}

export function isWord(word: unknown): boolean {
  return typeof word === "string" && word !== "--" && /^[^\s\p{Cc}]+$/u.test(word);
}

function slot(definition: Slot["definition"], label: string, target: string): Slot {
  const { map, isArray, separator, validate } = definition;
  const given = [definition.type ?? "string"].flat();
  const count = given.includes("count");
  const flag = count || given.includes("none");
  const types = TYPES.slice(0, 5).filter((type) => given.includes(type));
  for (const type of given) demand(TYPES.includes(type), label, `a known type, not ${show(type)}`);
  demand(
    count ? given.length === 1 && !isArray : given.length,
    label,
    "a type, and count only alone",
  );
  demand(!map || types.length, label, "a value to map");
  demand(separator === undefined || (separator && isArray), label, "a separator only with isArray");
  demand(
    !validate || typeof validate === "function" || validate["~standard"],
    label,
    "a validator",
  );

  const keys = parsePath(target);
  // Whatever `Obj.set` would refuse is refused now, and not while a user's line is read.
  setAt({}, writable(keys), 0);
  return {
    map,
    isArray,
    separator,
    validate,
    definition,
    label,
    keys,
    types,
    flag,
    toggle: !count && (flag || given.includes("boolean")),
    count,
  };
}
