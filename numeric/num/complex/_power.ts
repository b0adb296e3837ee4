import { refuse } from "../../../internal/_message.ts";
import { scaleByPowerOfTwo } from "../../float/_binary.ts";
import type { Complex } from "../_value_types.ts";
import { product, quotient } from "./_arithmetic.ts";
import { exponential, polar } from "./_exponential.ts";
import { complex, hasFiniteParts, hasNaN, isInfinite, isZero } from "./_parts.ts";
import { logOfMagnitude, squareRoot } from "./_principal.ts";

// Up to here, repeated multiplication is exact for small whole parts and no less accurate.
const MAX_MULTIPLIED_POWER = 1024;

/** The principal value of `z ** (p + qi)`. */
export function principalPower(z: Complex, p: number, q: number): Complex {
  if (isZero(z) && (p !== 0 || q !== 0)) {
    if (!(p > 0)) refuse("raise 0 to a power with real part", p, "a number above 0");
    return complex(0, 0);
  }
  if (q === 0 && p === 0.5) return squareRoot(z.real, z.imaginary);
  if (q === 0 && Number.isInteger(p)) {
    return byMultiplying(z, p) ?? alongAxis(z, p) ?? byLogarithm(z, p, q);
  }
  return byLogarithm(z, p, q);
}

/** A whole power, or `null` if the exponent is too large or the result has no value. */
function byMultiplying(z: Complex, exponent: number): Complex | null {
  if (Math.abs(exponent) > MAX_MULTIPLIED_POWER) return null;
  const direct = repeatedProduct(z, exponent);
  if (hasFiniteParts(direct) || !hasFiniteParts(z)) {
    return hasNaN(direct) ? null : complex(direct.real, direct.imaginary);
  }
  // An overflow on the way spoils both parts, so work on a base of about 1 and scale afterwards.
  const shift = Math.round(logOfMagnitude(z.real, z.imaginary) / Math.LN2);
  const rescaled = scaled(repeatedProduct(scaled(z, -shift), exponent), shift * exponent);
  return complex(
    Number.isFinite(direct.real) ? direct.real : rescaled.real,
    Number.isFinite(direct.imaginary) ? direct.imaginary : rescaled.imaginary,
  );
}

function repeatedProduct(z: Complex, exponent: number): Complex {
  if (exponent < 0) return repeatedProduct(quotient({ real: 1, imaginary: 0 }, z), -exponent);
  if (exponent === 0) return { real: 1, imaginary: 0 };
  if (exponent === 1) return z;
  const half = repeatedProduct(z, exponent >> 1);
  const square = product(half, half);
  return (exponent & 1) === 1 ? product(square, z) : square;
}

function scaled({ real, imaginary }: Complex, powerOfTwo: number): Complex {
  return {
    real: scaleByPowerOfTwo(real, powerOfTwo),
    imaginary: scaleByPowerOfTwo(imaginary, powerOfTwo),
  };
}

/** A whole power of a real or an imaginary number, which lies on an axis too; else `null`. */
function alongAxis({ real, imaginary }: Complex, exponent: number): Complex | null {
  if (imaginary === 0) return complex(real ** exponent, imaginary);
  if (real !== 0) return null;
  // The powers of i go round 1, i, -1 and -i.
  const quarterTurns = ((exponent % 4) + 4) % 4;
  const part = (quarterTurns < 2 ? 1 : -1) * imaginary ** exponent;
  return quarterTurns % 2 === 0 ? complex(part, 0) : complex(0, part);
}

function byLogarithm({ real, imaginary }: Complex, p: number, q: number): Complex {
  const logMagnitude = logOfMagnitude(real, imaginary);
  const angle = Math.atan2(imaginary, real);
  const turn = times(p, angle) + times(q, logMagnitude);
  // `**` keeps the digits that `exp` of a large logarithm would lose.
  const magnitude = Math.hypot(real, imaginary) ** p * Math.exp(-q * angle);
  if (magnitude > 0 && magnitude < Infinity) return polar(magnitude, turn);
  return exponential(times(p, logMagnitude) - times(q, angle), turn);
}

/** `a * b`, but a term with a factor of exactly 0 is absent even where the other is infinite. */
function times(a: number, b: number): number {
  return (a === 0 && isInfinite(b)) || (b === 0 && isInfinite(a)) ? 0 : a * b;
}
