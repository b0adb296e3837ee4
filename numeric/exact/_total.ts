// Exact sums of many terms, for `sum` and `dot`.
import { type BigDecimal, bigDecimalOf, bigInteger, plus, times } from "../decimal/_big_decimal.ts";
import { FOUR_PLACES, SHORT_BOUND, shortUnits } from "../decimal/_scale.ts";
import { greatestCommonDivisor } from "../integer/_integer_math.ts";
import { denominatorOf, isFraction, numeratorOf } from "./_fractions.ts";
import { longOutcome, longResult } from "./_long.ts";
import { type Rational, rationalOf } from "./_printing.ts";
import { shortProduct, shortResult, shortSum } from "./_short.ts";
import type { Rounding } from "./_rounding.ts";

/** A running sum, kept in three parts so that each term is added in the fastest way that is exact. */
interface Total {
  /** Units at the scale `FOUR_PLACES`. */
  units: number;
  short: number;
  long: BigDecimal | null;
}

/** The sum of finite terms, rounded if that is asked for. */
export function exactSum(terms: readonly number[], rounding?: Rounding): number {
  const total: Total = { units: 0, short: 0, long: null };
  for (let i = 0; i < terms.length; i++) addTerm(total, terms[i]);
  return resultOf(total, rounding);
}

/** The sum of the products of two equally long lists of finite numbers. */
export function exactDot(a: readonly number[], b: readonly number[], rounding?: Rounding): number {
  if (rounding && (a.some(isFraction) || b.some(isFraction))) {
    const outcome = longOutcome(dotOfFractions(a, b), rounding);
    if (typeof outcome === "number") return outcome;
  }
  const total: Total = { units: 0, short: 0, long: null };
  for (let i = 0; i < a.length; i++) {
    const term = shortProduct(a[i], b[i]);
    if (Number.isNaN(term)) addLong(total, longProduct(a[i], b[i]));
    else addTerm(total, term);
  }
  return resultOf(total, rounding);
}

// Each denominator is at most 100,000, so their least common multiple has a bound too.
function dotOfFractions(a: readonly number[], b: readonly number[]): Rational {
  let { dividend, divisor } = rationalOf(bigInteger(0));
  for (let i = 0; i < a.length; i++) {
    const numerator = longProduct(numeratorOf(a[i]), numeratorOf(b[i]));
    const denominator = BigInt(denominatorOf(a[i]) * denominatorOf(b[i]));
    const common = greatestCommonDivisor(divisor, denominator);
    dividend = plus(
      times(dividend, bigInteger(denominator / common)),
      times(numerator, bigInteger(divisor / common)),
    );
    divisor *= denominator / common;
  }
  return { dividend, divisor };
}

function longProduct(a: number, b: number): BigDecimal {
  return times(bigDecimalOf(a), bigDecimalOf(b));
}

function addTerm(total: Total, term: number): void {
  const units = total.units + shortUnits(term, FOUR_PLACES);
  if (Math.abs(units) < SHORT_BOUND) total.units = units;
  else addShort(total, term);
}

function addShort(total: Total, term: number): void {
  const short = shortSum(total.short, term);
  if (Number.isNaN(short)) {
    addLong(total, bigDecimalOf(total.short));
    total.short = term;
  } else total.short = short;
}

function addLong(total: Total, term: BigDecimal): void {
  total.long = total.long ? plus(total.long, term) : term;
}

function resultOf(total: Total, rounding?: Rounding): number {
  addShort(total, total.units / FOUR_PLACES);
  const result = total.long ? NaN : shortResult(total.short, rounding);
  if (!Number.isNaN(result)) return result;
  addLong(total, bigDecimalOf(total.short));
  return longResult(rationalOf(total.long!), rounding);
}
