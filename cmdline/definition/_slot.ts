import { show } from "../../internal/_message.ts";
import { isValidator } from "../../internal/_validator.ts";
import { branchFor, checkWriteKeys } from "../../internal/path/_branch.ts";
import { parsePath } from "../../internal/path/_syntax.ts";
import type { Option, Positional, ValueType } from "../types.ts";
import { areWords, demand, demandText, demandWords, isWord } from "./_demand.ts";

/** The types that read a text. */
export type TextType = Exclude<ValueType, "none" | "count">;

const TEXT_TYPES_IN_ORDER_OF_TRIAL: readonly TextType[] = [
  "integer",
  "float",
  "duration",
  "bytes",
  "boolean",
  "json",
  "string",
];
const COMPLETIONS: readonly unknown[] = [undefined, "file", "directory", "none"];
const LEADING_DASHES = /^-+/;

/**
 * An option or a positional, checked and ready for reading. It repeats the fields that each line
 * needs, because slots have one shape and definitions have many, which makes reading those slow.
 */
export interface Slot
  extends
    Pick<Option, "map" | "parse" | "isArray" | "separator" | "validate" | "env" | "required"> {
  readonly definition: Partial<Option & Positional>;
  /** How messages name it. */
  readonly label: string;
  /** Its path in the result. */
  readonly keys: readonly (string | number)[];
  /** The types that a text can be read as. Flags and counts have none. */
  readonly types: readonly TextType[];
  /** Whether it takes a value only when that is attached. */
  readonly isFlag: boolean;
  /** Whether it means `true` alone, and has a `--no-` form. */
  readonly isToggle: boolean;
  readonly isCount: boolean;
}

export function optionSlot(option: Option): Slot {
  const { triggers, type, map, parse } = option;
  demand(areWords(triggers) && triggers.length > 0, triggers?.[0], "triggers that are words");
  const label = triggers.reduce((longest, word) => word.length > longest.length ? word : longest);
  demand(type ?? map ?? parse, label, "a type, a map or parse");
  demandWords(option.conflicts, label, "conflicts");
  demandWords(option.requires, label, "requires");
  demandText(option.group, label, "group");
  const target = option.target ?? label.replace(LEADING_DASHES, "");
  return makeSlot(Object.assign({}, option, { triggers: [...triggers] }), label, target);
}

export function positionalSlot(positional: Positional): Slot {
  const { name } = positional;
  demand(isWord(name), name, "a name");
  const slot = makeSlot({ ...positional }, `<${name}>`, name);
  demand(!slot.isFlag, slot.label, "a type with a value");
  return slot;
}

export function isOption(slot: Slot): boolean {
  return slot.definition.triggers !== undefined;
}

/** Whether it is a plain string, with no `map` or `parse` to refuse a text. */
export function takesAnyText({ types, map, parse }: Slot): boolean {
  return types.includes("string") && !map && !parse;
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

function makeSlot(definition: Slot["definition"], label: string, target: string): Slot {
  const { map, parse, isArray, separator, validate, env, required } = definition;
  const type = definition.type ?? "string";
  const named: readonly ValueType[] = Array.isArray(type) ? type : [type];
  const isCount = named.includes("count");
  const isFlag = isCount || named.includes("none");
  const slot: Slot = {
    map,
    parse,
    isArray,
    separator,
    validate,
    env,
    required,
    definition,
    label,
    keys: checkedKeys(parsePath(target)),
    types: TEXT_TYPES_IN_ORDER_OF_TRIAL.filter((type) => named.includes(type)),
    isFlag,
    isToggle: !isCount && (isFlag || named.includes("boolean")),
    isCount,
  };
  checkTypes(slot, named);
  checkFields(slot);
  return slot;
}

/** A path that cannot be written is refused now, and not while a user's line is read. */
function checkedKeys(keys: Slot["keys"]): Slot["keys"] {
  branchFor(checkWriteKeys(keys), 1, 0);
  return keys;
}

function checkTypes({ label, types, isCount, isArray }: Slot, named: readonly ValueType[]): void {
  for (const type of named) {
    if (type === "none" || type === "count" || types.includes(type)) continue;
    demand(false, label, `a known type, not ${show(type)}`);
  }
  demand(named.length > 0, label, "a type");
  demand(!isCount || (named.length === 1 && !isArray), label, "count only alone");
}

function checkFields({ label, types, definition }: Slot): void {
  const { type, map, parse, isArray, separator, validate, defaultText, complete } = definition;
  demand(!map || types.length > 0, label, "a value to map");
  demand(parse === undefined || typeof parse === "function", label, "a function in parse");
  demand(!parse || !(type || map), label, "parse in place of type and map");
  demand(separator === undefined || (separator && isArray), label, "a separator only with isArray");
  demand(!validate || isValidator(validate), label, "a validator");
  demandText(defaultText, label, "defaultText");
  const hasBothDefaults = defaultText !== undefined && definition.default !== undefined;
  demand(!hasBothDefaults, label, "default or defaultText, not both");
  demand(COMPLETIONS.includes(complete), label, "file, directory or none in complete");
}
