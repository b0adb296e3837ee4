// Products and quotients. Infinite operands follow Annex G of C99: a number with an infinite part is
// an infinity, even if its other part is NaN. Results are not yet frozen, because that takes longer
// than the arithmetic, and a power needs many.
import { refuse } from "../../../internal/_message.ts";
import type { Complex } from "../_value_types.ts";
import { needsNoScaling, unscaledProduct, unscaledQuotient } from "./_unscaled.ts";
import { hasFiniteParts, isInfinite, isZero, sideOf } from "./_parts.ts";
import { scaledProduct, scaledQuotient } from "./_scaled.ts";

export function product(z: Complex, w: Complex): Complex {
  return needNoScaling(z, w) ? unscaledProduct(z, w) : extremeProduct(z, w);
}

export function quotient(z: Complex, w: Complex): Complex {
  if (isZero(w)) refuse("divide by", 0, "a value other than 0");
  return needNoScaling(z, w) ? unscaledQuotient(z, w) : extremeQuotient(z, w);
}

function extremeProduct(z: Complex, w: Complex): Complex {
  const result = scaledProduct(z, w);
  if (!isWhollyNaN(result) || !(isInfinity(z) || isInfinity(w))) return result;
  return infinityToward(scaledProduct(directionOf(z), directionOf(w)));
}

function extremeQuotient(z: Complex, w: Complex): Complex {
  if (hasFiniteParts(z) && isInfinity(w)) return zeroToward(scaledQuotient(z, directionOf(w)));
  const result = scaledQuotient(z, w);
  if (!isWhollyNaN(result) || !(isInfinity(z) && hasFiniteParts(w))) return result;
  return infinityToward(scaledProduct(directionOf(z), { real: w.real, imaginary: -w.imaginary }));
}

/** A finite number that points the same way. A part that is NaN counts as 0. */
function directionOf(z: Complex): Complex {
  const finitePart = (part: number) => {
    if (isInfinite(part)) return Math.sign(part);
    return isInfinity(z) || Number.isNaN(part) ? sideOf(part) * 0 : part;
  };
  return { real: finitePart(z.real), imaginary: finitePart(z.imaginary) };
}

function infinityToward({ real, imaginary }: Complex): Complex {
  return { real: real * Infinity, imaginary: imaginary * Infinity };
}

function zeroToward({ real, imaginary }: Complex): Complex {
  return { real: sideOf(real) * 0, imaginary: sideOf(imaginary) * 0 };
}

function needNoScaling(z: Complex, w: Complex): boolean {
  return needsNoScaling(z.real) && needsNoScaling(z.imaginary) && needsNoScaling(w.real) &&
    needsNoScaling(w.imaginary);
}

function isInfinity({ real, imaginary }: Complex): boolean {
  return isInfinite(real) || isInfinite(imaginary);
}

function isWhollyNaN({ real, imaginary }: Complex): boolean {
  return Number.isNaN(real) && Number.isNaN(imaginary);
}
