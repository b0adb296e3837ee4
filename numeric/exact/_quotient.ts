// One product over another, for `multiply`, `divide`, `product` and `quotient` alike.
import { refuse } from "../../internal/_message.ts";
import { type BigDecimal, bigDecimalOf, bigInteger, times } from "../decimal/_big_decimal.ts";
import { denominatorOf, isFraction, numeratorOf } from "./_fractions.ts";
import { longOutcome } from "./_long.ts";
import { checkProductLength, digitsAddedBy } from "./_operands.ts";
import { asResult, type Outcome, type Rational } from "./_printing.ts";
import { shortProductOfAll, shortQuotient, shortResult } from "./_short.ts";
import { asksForRounding, type Options } from "./options.ts";

type Factors = readonly number[];

const HINT_FOR_PRODUCT = ". To divide it next and round only once, use Exact.quotient";

/** The result for finite operands, rounded as the options say. */
export function exactQuotient(factors: Factors, divisors: Factors, options?: Options): number {
  if (divisors.includes(0)) refuse("divide by", 0, "a number other than 0");
  const isRounded = asksForRounding(options);
  if (isRounded && (factors.some(isFraction) || divisors.some(isFraction))) {
    const outcome = quotientOfDecimals(
      [...factors.map(numeratorOf), ...divisors.map(denominatorOf)],
      [...divisors.map(numeratorOf), ...factors.map(denominatorOf)],
      options,
    );
    if (typeof outcome === "number") return outcome;
  }
  const hint = divisors.length === 0 ? HINT_FOR_PRODUCT : "";
  return asResult(quotientOfDecimals(factors, divisors, options), isRounded, hint);
}

function quotientOfDecimals(factors: Factors, divisors: Factors, options?: Options): Outcome {
  const product = shortProductOfAll(factors);
  const short = divisors.length === 0
    ? shortResult(product, options)
    : shortQuotient(product, shortProductOfAll(divisors), options);
  if (!Number.isNaN(short)) return short;
  return factors.includes(0) ? 0 : longOutcome(longQuotient(factors, divisors), options);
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
