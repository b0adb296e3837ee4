export * from "./describe.ts";
export * from "./parse.ts";
export * from "./run.ts";
export type {
  ErrorCode,
  Option,
  ParseSettings,
  Positional,
  Program,
  Result,
  RunSettings,
  ValuesSoFar,
  ValueType,
} from "./types.ts";

/** Checks the definitions of a program's options. */
export * as Options from "./options.ts";
