export * from "./describe.ts";
export * from "./dispatch.ts";
export * from "./parse.ts";
export * from "./run.ts";
export type { CommandPath, Handlers, Values } from "./handlers.ts";
export type {
  Completer,
  DispatchSettings,
  ErrorCode,
  Option,
  ParseSettings,
  Positional,
  Program,
  Result,
  RunSettings,
  ValuesSoFar,
  ValueType,
  Variable,
} from "./types.ts";

/** Checks the definitions of a program's options. */
export * as Options from "./options.ts";
