export * from "./arithmetic.ts";
export * from "./backend.ts";
export * from "./correlation.ts";
export * from "./histogram.ts";
export * from "./quantile.ts";
export * from "./scaling.ts";
export * from "./statistics.ts";
export type { Like, NumberArray } from "./types.ts";
export * from "./workspace.ts";
