// The members of `Exact`. Each tries scaled integers in doubles first, and then bigints.
export { allocate } from "./allocate.ts";
export { add, divide, multiply, power, subtract } from "./arithmetic.ts";
export type { Options, Unit } from "./options.ts";
export { dot, product, sum } from "./totals.ts";
