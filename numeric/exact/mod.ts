// The members of `Exact`. Each takes the quickest way that gives the right result: a binary
// estimate, then scaled integers in doubles, and last bigints.
export { allocate } from "./allocate.ts";
export { add, divide, multiply, power, subtract } from "./arithmetic.ts";
export { dot, product, quotient, sum } from "./lists.ts";
export type { Options, Unit } from "./options.ts";
export { round } from "./round.ts";
