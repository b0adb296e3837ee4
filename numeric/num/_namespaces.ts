export * as Prime from "./prime.ts";
export * as Ratio from "./ratio.ts";
export * as Complex from "./complex.ts";
export * as BigInt from "./big_int.ts";
