export * as Char from "./char.ts";
export * as Str from "./str.ts";
