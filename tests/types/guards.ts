// What each guard of `Num` and `./number` makes of its argument, on `true` and on `false`.
import { isInteger, isNumber, isPositiveInteger, Num } from "@plumbline/std";
import * as N from "@plumbline/std/number";
import { a, same, typeOf } from "./_expect.ts";

// A test that only some numbers pass rules nothing out on `false`.
const int = a<Num.Int | null>();
if (!N.equals(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictEquals(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.unequals(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictUnequals(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isGreater(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsGreater(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isGreaterOrEqual(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsGreaterOrEqual(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isLess(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsLess(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isLessOrEqual(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsLessOrEqual(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isMaximum(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsMaximum(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isMinimum(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsMinimum(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isMaximumInteger(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsMaximumInteger(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isMinimumInteger(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsMinimumInteger(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isMultipleOf(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsMultipleOf(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isPowerOf(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsPowerOf(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isBetween(int, 1, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsBetween(int, 1, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isIntegerBetween(int, 1, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictIsIntegerBetween(int, 1, 5)) typeOf(int).is<Num.Int | null>();
if (!N.isIn(int, [5])) typeOf(int).is<Num.Int | null>();
if (!N.strictIsIn(int, [5])) typeOf(int).is<Num.Int | null>();
if (!N.hasNumber(int, 5)) typeOf(int).is<Num.Int | null>();
if (!N.strictHasNumber(int, 5)) typeOf(int).is<Num.Int | null>();

// A test for exactly one brand rules out that brand on `false`, and no wider type.
((x: Num.Positive | Num.NonNegative | null) =>
  Num.Positive.is(x) || typeOf(x).is<Num.NonNegative | null>());
((x: Num.Negative | Num.NonPositive | null) =>
  Num.Negative.is(x) || typeOf(x).is<Num.NonPositive | null>());
((x: Num.NonNegative | Num.NonZero | null) =>
  Num.NonNegative.is(x) || typeOf(x).is<Num.NonZero | null>());
((x: Num.NonPositive | Num.NonZero | null) =>
  Num.NonPositive.is(x) || typeOf(x).is<Num.NonZero | null>());
((x: Num.NonZero | Num.Whole | null) => Num.NonZero.is(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Zero | Num.Whole | null) => Num.Zero.is(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Finite | Num.Positive | null) => Num.Finite.is(x) || typeOf(x).is<Num.Positive | null>());
((x: Num.Int | Num.Finite | null) => Num.Int.is(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.SafeInt | Num.Int | null) => Num.SafeInt.is(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Float | Num.Finite | null) => Num.Float.is(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Natural | Num.Whole | null) => Num.Natural.is(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Whole | Num.Int | null) => Num.Whole.is(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Even | Num.Int | null) => Num.Even.is(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Odd | Num.SafeInt | null) => Num.Odd.is(x) || typeOf(x).is<Num.SafeInt | null>());
((x: Num.Percentage | Num.NonNegative | null) =>
  Num.Percentage.is(x) || typeOf(x).is<Num.NonNegative | null>());
((x: Num.Degrees | Num.Radians | null) => Num.Degrees.is(x) || typeOf(x).is<Num.Radians | null>());
((x: Num.Radians | Num.Degrees | null) => Num.Radians.is(x) || typeOf(x).is<Num.Degrees | null>());
((x: Num.Int | Num.Finite | null) => isInteger(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Finite | Num.Positive | null) => isNumber(x) || typeOf(x).is<Num.Positive | null>());
((x: Num.Natural | Num.Whole | null) => isPositiveInteger(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Int | Num.Finite | null) => N.isInteger(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Int | Num.Finite | null) => N.strictIsInteger(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Float | Num.Finite | null) => N.isFloat(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Float | Num.Finite | null) => N.strictIsFloat(x) || typeOf(x).is<Num.Finite | null>());
((x: Num.Even | Num.Int | null) => N.isEven(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Even | Num.Int | null) => N.strictIsEven(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Odd | Num.SafeInt | null) => N.isOdd(x) || typeOf(x).is<Num.SafeInt | null>());
((x: Num.Odd | Num.SafeInt | null) => N.strictIsOdd(x) || typeOf(x).is<Num.SafeInt | null>());
((x: Num.Prime | Num.Natural | null) => N.isPrime(x) || typeOf(x).is<Num.Natural | null>());
((x: Num.Prime | Num.Natural | null) => N.strictIsPrime(x) || typeOf(x).is<Num.Natural | null>());
((x: Num.Natural | Num.Positive | null) => N.isPositive(x) || typeOf(x).is<Num.Positive | null>());
((x: Num.Natural | Num.Positive | null) =>
  N.strictIsPositive(x) || typeOf(x).is<Num.Positive | null>());
((x: Num.InRange<-2, -1> | Num.Negative | null) =>
  N.isNegative(x) || typeOf(x).is<Num.Negative | null>());
((x: Num.InRange<-2, -1> | Num.Negative | null) =>
  N.strictIsNegative(x) || typeOf(x).is<Num.Negative | null>());
((x: Num.Whole | Num.NonNegative | null) =>
  N.isNonNegative(x) || typeOf(x).is<Num.NonNegative | null>());
((x: Num.Whole | Num.NonNegative | null) =>
  N.strictIsNonNegative(x) || typeOf(x).is<Num.NonNegative | null>());
((x: Num.Zero | Num.NonPositive | null) =>
  N.isNonPositive(x) || typeOf(x).is<Num.NonPositive | null>());
((x: Num.Zero | Num.NonPositive | null) =>
  N.strictIsNonPositive(x) || typeOf(x).is<Num.NonPositive | null>());
((x: Num.Odd | Num.NonZero | null) => N.isNonZero(x) || typeOf(x).is<Num.NonZero | null>());
((x: Num.Odd | Num.NonZero | null) => N.strictIsNonZero(x) || typeOf(x).is<Num.NonZero | null>());
((x: Num.Natural | Num.Whole | null) => N.isPositiveInteger(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Natural | Num.Whole | null) =>
  N.strictIsPositiveInteger(x) || typeOf(x).is<Num.Whole | null>());
((x: Num.Negative & Num.Odd | Num.Int | null) =>
  N.isNegativeInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Negative & Num.Odd | Num.Int | null) =>
  N.strictIsNegativeInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Whole | Num.Int | null) => N.isNonNegativeInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Whole | Num.Int | null) =>
  N.strictIsNonNegativeInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Zero | Num.Int | null) => N.isNonPositiveInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Zero | Num.Int | null) =>
  N.strictIsNonPositiveInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Odd | Num.Int | null) => N.isNonZeroInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Odd | Num.Int | null) => N.strictIsNonZeroInteger(x) || typeOf(x).is<Num.Int | null>());
((x: Num.Positive | 1 | null) => Num.is(x) || typeOf(x).is<1 | null>());
((x: number | null) => Num.is(x) || typeOf(x).is<number | null>());
((x: Num.Int | number | null) => Num.Type.is(x) || typeOf(x).is<null>());
((x: bigint | number) => N.isBigInt(x) || typeOf(x).is<number>());
((x: "0b1" | null) => N.isBinary(x) || typeOf(x).is<"0b1" | null>());

// `InRange.is` is exact only between two literals.
const { InRange } = Num;
type Loose = Num.InRange<number, number>;
const [low, high, flag] = a<[number, number, boolean]>();
((x: Num.InRange<1, 9> | null) => InRange.is(x, 1, 9) || typeOf(x).is<null>());
((x: Num.InRange<1, 9> | null) => InRange.is(x, 2, 9) || typeOf(x).is<Num.InRange<1, 9> | null>());
((x: Loose) => InRange.is(x, low, high) || typeOf(x).is<Loose>());
((x: Loose | null) => InRange.is(x, low, high) || typeOf(x).is<Loose | null>());
((x: Num.InRange<0, number>) => InRange.is(x, 0, high) || typeOf(x).is<Num.InRange<0, number>>());
((x: Num.Percentage) => InRange.is(x, flag ? 0 : 0.5, 1) || typeOf(x).is<Num.Percentage>());
((x: Num.Zero) => InRange.is(x, 0, flag ? 0 : 1) || typeOf(x).is<Num.Zero>());
((x: number) => InRange.is(x, low, high) && !InRange.is(x, 2 * low, high) && x.toFixed());
((x: number) => InRange.is(x, 1, 9) && typeOf(x).is<Num.InRange<1, 9>>());
((x: unknown) => InRange.is(x, low, high) && typeOf(x).is<Loose>());
((x: unknown) => InRange.is<1, 9>(x, 1, 9) && typeOf(x).is<Num.InRange<1, 9>>());

// On `true` the value is the brand, and still what it was.
((x: unknown) => N.isGreater(x, 1) && typeOf(x).is<Num.Finite>());
((x: number | string) => N.isGreater(x, 1) && typeOf(x).is<Num.Finite>());
((x: number | Date) => N.isIntegerBetween(x, 1, 2) && typeOf(x).is<Num.Int>());
((x: Num.Odd | null) => N.isGreater(x, 1) && (x satisfies Num.Odd));
((x: Num.Positive | null) => N.isLess(x, 1) && (x satisfies Num.Positive & Num.Finite));
((x: number | Date) => Num.Int.is(x) && typeOf(x).is<Num.Int>());
((x: Num.Int | null) => isPositiveInteger(x) && typeOf(x).is<Num.Natural>());
((x: Num.Natural | null) => isInteger(x) && typeOf(x).is<Num.Natural>());
((x: object | string) => isNumber(x) && (x satisfies number));
const parsed = JSON.parse("1");
if (isInteger(parsed)) typeOf(parsed).is<Num.Int>();
if (N.isGreater(parsed, 1)) parsed satisfies number;

// A member that may pass is kept, beside one that must.
// @ts-expect-error: may be 0
((x: 0 | Num.Natural) => isInteger(x) && Num.divide(1, x));
// @ts-expect-error: may be 0.5
((x: 0.5 | Num.Natural) => Num.Positive.is(x) && Num.gcd(x, 2));
// @ts-expect-error: may be a fraction
((x: Num.Float | Num.Natural) => Num.is(x) && N.isPositive(x) && Num.gcd(x, 2));
// @ts-expect-error: may be 0
((x: 0 | Num.Natural | null) => N.isLess(x, 5) && Num.divide(1, x));
// @ts-expect-error: may be 0
((x: 0 | Num.InRange<1, 9>) => InRange.is(x, 0, 9) && Num.divide(1, x));

// A value that passed one test may fail the next, and is as good as any other of its brand.
const large = N.isGreater(int, 5) ? int : null;
if (!N.isGreater(large, 10)) typeOf(large).is<typeof large>();
// @ts-expect-error: may be 7
if (!N.isGreater(large, 10)) large satisfies null;
a<Num.Int>() satisfies typeof large;
typeOf(int).is<Num.Int | null>();

// Guards serve as callbacks, and in generic code.
typeOf(a<unknown[]>().filter(Num.Positive.is)).is<Num.Positive[]>();
typeOf(a<(number | null)[]>().filter(isInteger)).is<Num.Int[]>();
typeOf(a<number[]>().find(N.isOdd)).is<Num.Odd | undefined>();
same<Parameters<typeof isNumber>, [value: unknown]>();
isInteger satisfies (value: unknown) => value is Num.Int;
Num.Natural satisfies Num.Brand<Num.Positive>;
Num.Natural satisfies Num.Brand<number>;
(<T extends number>(x: T): (T & Num.Positive) | null => Num.Positive.is(x) ? x : null);
(<T extends number>(x: T) => Num.NonZero.is(x) && Num.divide(1, x));
(<T>(x: T): (T & Num.Finite) | null => N.isGreater(x, 1) ? x : null);
(<T extends number | null>(x: T) => isInteger(x) && Num.gcd(x, 2) + x);
(<T extends number>(brand: Num.Brand<T>, x: number): T | null => brand.is(x) ? x : null);
(<Min extends number, Max extends number>(x: number, min: Min, max: Max) =>
  InRange.is(x, min, max) && (x satisfies Num.InRange<Min, Max>));

typeOf(a<(number | null)[]>().filter((x) => isInteger(x))).is<Num.Int[]>();
typeOf(a<unknown[]>().filter((x) => Num.InRange.is(x, 1, 9))).is<Num.InRange<1, 9>[]>();
((x: unknown[]) => x.every(isNumber) && typeOf(x).is<Num.Finite[]>());
((x: { size?: number }) => isPositiveInteger(x.size) && typeOf(x.size).is<Num.Natural>());

// A guard that is one of several can be called too.
const parity = flag ? N.isOdd : N.isEven;
const limit = [N.isGreater, N.isMaximumInteger][0];
((x: unknown) => parity(x) && (x satisfies Num.Int));
((x: unknown, name: "Odd" | "Float") => Num[name].is(x) && (x satisfies Num.NonZero));
((x: unknown) => limit(x, 1) && (x satisfies Num.Finite));
((x: Num.Int | null) => limit(x, 1) || typeOf(x).is<Num.Int | null>());

type Port = Num.Natural & { readonly port: true };
({
  is: (value: unknown): value is Port => Num.Natural.is(value) && value < 65536,
  from: (value) => value as Port,
  tryFrom: () => null,
}) satisfies Num.Brand<Port>;
