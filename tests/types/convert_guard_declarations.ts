// As `num_declarations.ts`, for a program that takes the guards from `./convert` alone.
import { isInteger, isNumber, isPositiveInteger } from "@plumbline/std/convert";

export const guards = { isInteger, isNumber, isPositiveInteger };
export const integer = (x: unknown) => isInteger(x) ? x : null;
export const finite = (x: 0 | 1 | null) => isNumber(x) ? x : null;
export const count = <T>(x: T) => isPositiveInteger(x) ? x : null;
