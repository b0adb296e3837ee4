import { branchFor, checkWriteKeys } from "../../internal/path/_branch.ts";
import { parsePath } from "../../internal/path/_syntax.ts";
import type { Option, Positional } from "../types.ts";
import { demand } from "./_demand.ts";
import {
  checkOption,
  checkPositional,
  type Definition,
  isVariadic,
  TEXT_TYPES_IN_ORDER_OF_TRIAL,
  type TextType,
  typesOf,
} from "./_fields.ts";

const LEADING_DASHES = /^-+/;

type RepeatedField =
  | "parse"
  | "separator"
  | "validate"
  | "env"
  | "required"
  | "preset"
  | "default"
  | "defaultText";

/**
 * One value of the result, with its definition checked and ready for reading. It repeats the fields
 * that each line needs, because slots have one shape and definitions have many, which is slow.
 */
export interface Slot extends Pick<Option, RepeatedField> {
  /** A variable is an option without triggers. The last two collect words for another program. */
  readonly kind: "option" | "variable" | "positional" | "rest" | "unknown";
  readonly definition: Definition;
  /** The triggers, apart from any that is the `--no-` form of another. */
  readonly triggers: readonly string[];
  /** How messages name it. */
  readonly label: string;
  /** Its path in the result. */
  readonly keys: readonly (string | number)[];
  /** The types that a text can be read as. Flags and counts have none. */
  readonly types: readonly TextType[];
  readonly map: Readonly<Record<string, unknown>> | undefined;
  /** How many of the words after its trigger are its values. */
  readonly takes: "one" | "optional" | "many" | "any";
  readonly isArray: boolean;
  /** Whether it takes a value only when that is attached. */
  readonly isFlag: boolean;
  /** Whether its type makes it `true` when it stands alone. */
  readonly isToggle: boolean;
  /** Whether it has a `--no-` form. */
  readonly isNegatable: boolean;
  readonly isCount: boolean;
  readonly secret: boolean;
}

/** A slot, with its index among the slots of a scope. */
export interface Placed {
  readonly slot: Slot;
  readonly index: number;
}

export function optionSlot(option: Partial<Option>): Slot {
  checkOption(option);
  const definition = { ...option };
  if (!option.triggers?.length) return makeSlot("variable", definition, option.env!);
  definition.triggers = [...option.triggers];
  const triggers = withoutNegations(definition);
  return makeSlot("option", definition, longestOf(triggers), triggers);
}

export function positionalSlot(positional: Positional): Slot {
  checkPositional(positional);
  return makeSlot("positional", { ...positional }, `<${positional.name}>`);
}

/** The slot of a program's `restTarget` or `unknownTarget`. */
export function collectorSlot(kind: "rest" | "unknown", target: string): Slot {
  return makeSlot(kind, { target, isArray: true, default: [], hidden: true }, `${kind}Target`);
}

export function isOption(slot: Slot): boolean {
  return slot.kind === "option";
}

/** Whether it is a plain string, with no `map` or `parse` to refuse a text. */
export function takesAnyText({ types, map, parse }: Slot): boolean {
  return types.includes("string") && !map && !parse;
}

/** `--no-color` for `--color`. */
export function negationOf(longTrigger: string): string {
  return "--no-" + longTrigger.slice(2);
}

/** The slot without its validator, for a value that may never be used. */
export function unvalidated(slot: Slot): Slot {
  return slot.validate ? { ...slot, validate: undefined } : slot;
}

/** The slot with its keys in camel case, unless its definition has a target. */
export function inCamelCase(slot: Slot): Slot {
  if (slot.definition.target !== undefined || !slot.keys.some(hasDash)) return slot;
  const keys = slot.keys.map((key) => typeof key === "string" ? camelCase(key) : key);
  return { ...slot, keys: checkedKeys(keys) };
}

function hasDash(key: string | number): boolean {
  return typeof key === "string" && key.includes("-");
}

function camelCase(key: string): string {
  const [first, ...others] = key.split("-");
  return first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

function longestOf(words: readonly string[]): string {
  return words.reduce((longest, word) => word.length > longest.length ? word : longest);
}

function withoutNegations(definition: Definition): readonly string[] {
  const triggers = definition.triggers!;
  if (!definition.negatable && !isToggle(definition)) return triggers;
  const isNegation = (word: string) =>
    word.startsWith("--no-") && triggers.includes("--" + word.slice("--no-".length));
  return triggers.filter((word) => !isNegation(word));
}

function isToggle(definition: Definition): boolean {
  const named = typesOf(definition);
  return named.includes("none") || (named.includes("boolean") && !isVariadic(definition));
}

function makeSlot(
  kind: Slot["kind"],
  definition: Definition,
  label: string,
  triggers: readonly string[] = [],
): Slot {
  const { parse, separator, validate, env, required, takes = "one" } = definition;
  const named = typesOf(definition);
  const isCount = named.includes("count");
  const toggles = isToggle(definition);
  const target = kind === "positional"
    ? definition.name!
    : definition.target ?? label.replace(LEADING_DASHES, "");
  const slot: Slot = {
    kind,
    definition,
    triggers,
    label,
    keys: checkedKeys(parsePath(target)),
    types: TEXT_TYPES_IN_ORDER_OF_TRIAL.filter((type) => named.includes(type)),
    map: choicesOf(definition.map),
    parse,
    separator,
    validate,
    env,
    required,
    preset: definition.preset,
    default: definition.default,
    defaultText: definition.defaultText,
    takes,
    isArray: Boolean(definition.isArray) || isVariadic(definition),
    isFlag: isCount || named.includes("none"),
    isToggle: toggles,
    isNegatable: toggles || Boolean(definition.negatable),
    isCount,
    secret: Boolean(definition.secret),
  };
  demand(!slot.map || slot.types.length > 0, label, "a value to map");
  return slot;
}

/** In a list of words or numbers, each stands for itself. */
function choicesOf(map: Definition["map"]): Slot["map"] {
  const isList = Array.isArray(map) &&
    map.every((choice) => typeof choice === "string" || typeof choice === "number");
  return isList ? Object.fromEntries(map.map((choice) => [choice, choice])) : map as Slot["map"];
}

/** A path that cannot be written is refused now, and not while a user's line is read. */
function checkedKeys(keys: Slot["keys"]): Slot["keys"] {
  branchFor(checkWriteKeys(keys), 1, 0);
  return keys;
}
