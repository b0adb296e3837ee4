// The checks of one option or positional, which need nothing else of the program.
import { show } from "../../internal/_message.ts";
import { checkOptionKeys, type OptionKeys } from "../../internal/_options.ts";
import { isValidator } from "../../internal/_validator.ts";
import type { Option, Positional, ValueType } from "../types.ts";
import { areWords, demand, demandText, demandWords, isWord } from "./_demand.ts";

/** The fields of an option or a positional. */
export type Definition = Partial<Option & Positional>;

/** The types that read a text. */
export type TextType = Exclude<ValueType, "none" | "count">;

export const TEXT_TYPES_IN_ORDER_OF_TRIAL: readonly TextType[] = [
  "integer",
  "float",
  "duration",
  "bytes",
  "boolean",
  "json",
  "string",
];
const TYPES_WITHOUT_TEXT: readonly ValueType[] = ["none", "count"];
const TAKES: readonly unknown[] = ["optional", "many", "any"];
const COMPLETIONS: readonly unknown[] = [undefined, "file", "directory", "none"];

const SHARED_KEYS: OptionKeys = {
  type: [],
  map: [],
  parse: ["argParser", "coerce"],
  isArray: ["array", "multiple", "variadic"],
  separator: ["delimiter"],
  default: ["defaultValue"],
  defaultText: [],
  required: ["demandOption", "mandatory", "isRequired"],
  validate: ["validator"],
  secret: [],
  description: [],
  placeholder: [],
  complete: [],
};
const CHOICES_KEY: OptionKeys = { map: ["choices"] };
const POSITIONAL_KEYS: OptionKeys = /* @__PURE__ */ Object.assign({ name: [] }, SHARED_KEYS);
const OPTION_KEYS: OptionKeys = /* @__PURE__ */ Object.assign({
  triggers: ["flags"],
  target: ["dest"],
  env: ["envVar"],
  takes: ["nargs"],
  preset: [],
  negatable: [],
  allowRepeats: [],
  implies: [],
  conflicts: ["conflictsWith"],
  requires: ["dependsOn"],
  group: [],
  hidden: [],
}, SHARED_KEYS);

export function typesOf({ type }: Definition): readonly ValueType[] {
  return Array.isArray(type) ? type : [type as ValueType ?? "string"];
}

/** Whether it takes every word up to the next option. */
export function isVariadic({ takes }: { readonly takes?: string }): boolean {
  return takes === "many" || takes === "any";
}

export function checkOption(option: Definition): void {
  const { triggers = [], env, target, type, map, parse, implies = [] } = option;
  checkOptionKeys(option, OPTION_KEYS);
  demand(areWords(triggers), triggers?.[0], "triggers that are words");
  const name = triggers.at(-1) ?? env;
  const isVariable = isWord(env) && target !== undefined;
  demand(triggers.length > 0 || isVariable, name, "triggers that are words, or env and target");
  checkValueFields(option, name);
  demand(type ?? map ?? parse, name, "a type, a map or parse");
  checkArity(option, name);
  demandWords(option.conflicts, name, "conflicts");
  demandWords(option.requires, name, "requires");
  demand(Array.isArray(implies) && implies.every(isText), name, "a list of words in implies");
  demandText(option.group, name, "group");
}

export function checkPositional(positional: Definition): void {
  const { name, takes, preset, negatable, implies } = positional;
  checkOptionKeys(positional, POSITIONAL_KEYS);
  demand(isWord(name), name, "a name");
  const label = `<${name}>`;
  demand(!takesNoWord(positional), label, "a type with a value");
  const ofOption = takes ?? preset ?? negatable ?? implies;
  demand(!ofOption, label, "takes, preset, negatable and implies only in an option");
  checkValueFields(positional, label);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function takesNoWord(definition: Definition): boolean {
  return typesOf(definition).some((type) => TYPES_WITHOUT_TEXT.includes(type));
}

function checkValueFields(definition: Definition, name: unknown): void {
  const { type, map, parse, isArray, separator, validate, defaultText, complete } = definition;
  checkTypes(definition, name);
  // Beside something that limits the value, `choices` may be the program's own note.
  if ("choices" in definition && !parse && !validate) checkOptionKeys(definition, CHOICES_KEY);
  demand(!map || isMap(map), name, "an object or an array in map");
  demand(parse === undefined || typeof parse === "function", name, "a function in parse");
  demand(!parse || !(type || map), name, "parse in place of type and map");
  const isList = isArray || isVariadic(definition);
  demand(separator === undefined || (separator && isList), name, "a separator only with isArray");
  demand(!validate || isValidator(validate), name, "a validator");
  demandText(defaultText, name, "defaultText");
  const hasBothDefaults = defaultText !== undefined && definition.default !== undefined;
  demand(!hasBothDefaults, name, "default or defaultText, not both");
  const completes = COMPLETIONS.includes(complete) || typeof complete === "function";
  demand(completes, name, "file, directory, none or a function in complete");
}

/** A `Set` or a `Map` has no keys of its own, and so would allow no word. */
function isMap(map: object): boolean {
  return Array.isArray(map) ||
    (typeof map === "object" && !(map instanceof Set || map instanceof Map));
}

function checkTypes(definition: Definition, name: unknown): void {
  const types = typesOf(definition);
  for (const type of types) {
    const isKnown = TEXT_TYPES_IN_ORDER_OF_TRIAL.includes(type as TextType) ||
      TYPES_WITHOUT_TEXT.includes(type);
    if (!isKnown) demand(false, name, `a known type, not ${show(type)}`);
  }
  demand(types.length > 0, name, "a type");
  const isAlone = types.length === 1 && !definition.isArray;
  demand(isAlone || !types.includes("count"), name, "count only alone");
}

function checkArity(option: Definition, name: unknown): void {
  const { triggers = [], takes, preset, negatable, isArray } = option;
  if (takes !== undefined) {
    demand(TAKES.includes(takes), name, "optional, many or any in takes");
    demand(triggers.length > 0, name, "takes only with triggers");
    demand(!takesNoWord(option), name, "takes only with a type other than none and count");
    demand(takes === "optional" || isArray !== false, name, "an array if it takes many or any");
  }
  if (preset !== undefined) {
    demandText(preset, name, "preset");
    demand(
      takes === "optional" || takes === "any",
      name,
      "a preset only if it takes optional or any",
    );
  }
  if (negatable) {
    demand(
      triggers.some((word) => word.startsWith("--")),
      name,
      "a long trigger if it is negatable",
    );
    demand(!typesOf(option).includes("count"), name, "a type other than count if it is negatable");
  }
}
