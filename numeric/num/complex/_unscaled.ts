// Products and quotients that can neither overflow nor underflow, at twice the precision, so that no
// part is lost to cancellation.
import { corrected, highHalf, productError } from "../../float/_products.ts";
import type { Complex } from "../_value_types.ts";

/** Whether quotients of sums of products of such values stay far from both ends of the doubles. */
export function needsNoScaling(value: number): boolean {
  const magnitude = Math.abs(value);
  return magnitude < 1e30 && (magnitude > 1e-30 || magnitude === 0);
}

export function unscaledProduct(z: Complex, w: Complex): Complex {
  const { real: a, imaginary: b } = z;
  const { real: c, imaginary: d } = w;
  // `productError` four times, written out: each part is split once, and no double is boxed for a
  // call that the engine had no room to inline.
  const aHigh = highHalf(a);
  const bHigh = highHalf(b);
  const cHigh = highHalf(c);
  const dHigh = highHalf(d);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  const cLow = c - cHigh;
  const dLow = d - dHigh;
  const acError = (aHigh * cHigh - a * c) + aHigh * cLow + aLow * cHigh + aLow * cLow;
  const bdError = (bHigh * dHigh - b * d) + bHigh * dLow + bLow * dHigh + bLow * dLow;
  const adError = (aHigh * dHigh - a * d) + aHigh * dLow + aLow * dHigh + aLow * dLow;
  const bcError = (bHigh * cHigh - b * c) + bHigh * cLow + bLow * cHigh + bLow * cLow;
  return {
    real: corrected(a * c - b * d, acError, -bdError),
    imaginary: corrected(a * d + b * c, adError, bcError),
  };
}

export function unscaledQuotient(z: Complex, w: Complex): Complex {
  const { real: c, imaginary: d } = w;
  const { real, imaginary } = unscaledProduct(z, { real: c, imaginary: -d });
  const norm = corrected(c * c + d * d, productError(c, c), productError(d, d));
  return { real: real / norm, imaginary: imaginary / norm };
}
