// Checking and making complex numbers.
import { refuseKind } from "../../../internal/_message.ts";
import type { Complex } from "../_value_types.ts";

export function complex(real: number, imaginary: number): Complex {
  return Object.freeze({ real, imaginary });
}

/** Whether `value` has two parts that are numbers, NaN included. */
export function hasParts(value: unknown): value is Complex {
  const parts = value as Partial<Complex> | null | undefined;
  return typeof parts?.real === "number" && typeof parts.imaginary === "number";
}

/** Passes a complex number through, and throws for anything else. */
export function asComplex(value: Complex): Complex {
  return hasParts(value) ? value : refuseKind("compute with", value, "a Complex");
}

export function hasNaN({ real, imaginary }: Complex): boolean {
  return Number.isNaN(real) || Number.isNaN(imaginary);
}

export function hasFiniteParts({ real, imaginary }: Complex): boolean {
  return Number.isFinite(real) && Number.isFinite(imaginary);
}

export function isZero({ real, imaginary }: Complex): boolean {
  return real === 0 && imaginary === 0;
}

export function isInfinite(value: number): boolean {
  return Math.abs(value) === Infinity;
}

/** -1 for a negative value and for -0, and 1 for any other. */
export function sideOf(value: number): number {
  return value < 0 || Object.is(value, -0) ? -1 : 1;
}
