// One product over another, for `multiply`, `divide`, `product` and `quotient` alike.
import { refuse } from "../../internal/_message.ts";
import { type BigDecimal, bigDecimalOf, bigInteger, times } from "../decimal/_big_decimal.ts";
import { denominatorOf, isFraction, numeratorOf } from "./_fractions.ts";
import { longOutcome } from "./_long.ts";
import { checkProductLength, digitsAddedBy } from "./_operands.ts";
import { asResult, type Outcome, type Rational } from "./_printing.ts";
import { shortProductOfAll, shortQuotient, shortResult } from "./_short.ts";
import type { Rounding } from "./_rounding.ts";

type Factors = readonly number[];

const HINT_FOR_PRODUCT = ". To divide it next and round only once, use Exact.quotient";

/** The result for finite operands, rounded if that is asked for. */
export function exactQuotient(factors: Factors, divisors: Factors, rounding?: Rounding): number {
  if (divisors.includes(0)) refuse("divide by", 0, "a number other than 0");
  if (rounding && (factors.some(isFraction) || divisors.some(isFraction))) {
    const outcome = quotientOfDecimals(
      [...factors.map(numeratorOf), ...divisors.map(denominatorOf)],
      [...divisors.map(numeratorOf), ...factors.map(denominatorOf)],
      rounding,
    );
    if (typeof outcome === "number") return outcome;
  }
  const hint = divisors.length === 0 ? HINT_FOR_PRODUCT : "";
  return asResult(quotientOfDecimals(factors, divisors, rounding), rounding !== undefined, hint);
}

function quotientOfDecimals(factors: Factors, divisors: Factors, rounding?: Rounding): Outcome {
  const product = shortProductOfAll(factors);
  const short = divisors.length === 0
    ? shortResult(product, rounding)
    : shortQuotient(product, shortProductOfAll(divisors), rounding);
  if (!Number.isNaN(short)) return short;
  return factors.includes(0) ? 0 : longOutcome(longQuotient(factors, divisors), rounding);
}

function longQuotient(factors: Factors, divisors: Factors): Rational {
  const above = factors.map(bigDecimalOf);
  const below = divisors.map(bigDecimalOf);
  checkProductLength(above.concat(below).reduce((sum, factor) => sum + digitsAddedBy(factor), 0));
  const { coefficient, exponent } = productByHalves(above);
  const divisor = productByHalves(below);
  return {
    dividend: { coefficient, exponent: exponent - divisor.exponent },
    divisor: divisor.coefficient,
  };
}

// Multiplying one by one would take quadratic time, as the product grows.
function productByHalves(factors: readonly BigDecimal[]): BigDecimal {
  if (factors.length <= 1) return factors[0] ?? bigInteger(1);
  const half = Math.floor(factors.length / 2);
  return times(productByHalves(factors.slice(0, half)), productByHalves(factors.slice(half)));
}
