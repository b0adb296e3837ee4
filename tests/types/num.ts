import { Bulk, Num, round, strto } from "@plumbline/std";
import {
  isEven,
  isGreater,
  isPositive,
  isPositiveInteger,
  strictIsOdd,
} from "@plumbline/std/number";
import { a, same, typeOf } from "./_expect.ts";

type Brands = {
  Positive: Num.Positive;
  Negative: Num.Negative;
  NonNegative: Num.NonNegative;
  NonPositive: Num.NonPositive;
  NonZero: Num.NonZero;
  Zero: Num.Zero;
  Finite: Num.Finite;
  Int: Num.Int;
  SafeInt: Num.SafeInt;
  Float: Num.Float;
  Natural: Num.Natural;
  Whole: Num.Whole;
  Even: Num.Even;
  Odd: Num.Odd;
  Prime: Num.Prime;
  Percentage: Num.Percentage;
  Degrees: Num.Degrees;
  Radians: Num.Radians;
};
/** Every brand that `T` is accepted as, so each line below also states all of its refusals. */
type Implied<T> = { [Name in keyof Brands]: T extends Brands[Name] ? Name : never }[keyof Brands];

same<Implied<number>, never>();
same<Implied<Num.Positive>, "Positive" | "NonNegative" | "NonZero">();
same<Implied<Num.Negative>, "Negative" | "NonPositive" | "NonZero">();
same<Implied<Num.NonNegative>, "NonNegative">();
same<Implied<Num.NonPositive>, "NonPositive">();
same<Implied<Num.NonZero>, "NonZero">();
same<Implied<Num.Finite>, "Finite">();
same<Implied<Num.Int>, "Int" | "Finite">();
same<Implied<Num.SafeInt>, "SafeInt" | Implied<Num.Int>>();
same<Implied<Num.Float>, "Float" | "Finite" | "NonZero">();
same<Implied<Num.Whole>, "Whole" | "NonNegative" | Implied<Num.Int>>();
same<Implied<Num.Natural>, "Natural" | Implied<Num.Positive> | Implied<Num.Whole>>();
same<Implied<Num.Even>, "Even" | Implied<Num.Int>>();
same<Implied<Num.Odd>, "Odd" | "NonZero" | Implied<Num.SafeInt>>();
same<Implied<Num.Prime>, "Prime" | "SafeInt" | Implied<Num.Natural>>();
same<Implied<Num.Percentage>, "Percentage" | "NonNegative" | "Finite">();
same<
  Implied<Num.Zero>,
  "Zero" | "NonPositive" | "Even" | "SafeInt" | "Percentage" | Implied<Num.Whole>
>();
same<Implied<Num.Degrees>, "Degrees" | "Finite">();
same<Implied<Num.Radians>, "Radians" | "Finite">();
same<Implied<Num.InRange<1, 10>>, "Finite" | Implied<Num.Positive>>();
same<Implied<Num.InRange<0, 0.5>>, Implied<Num.Percentage>>();
same<Implied<Num.InRange<-5, -2>>, "Finite" | Implied<Num.Negative>>();
same<Implied<Num.Int & Num.Positive>, Implied<Num.Natural>>();

const n = a<number>();

// A bound that is one of several gives only what holds for each of them.
const flag = a<boolean>();
typeOf(Num.InRange.from(n, flag ? 0 : 1, 10)).is<Num.InRange<0 | 1, 10>>();
same<Implied<Num.InRange<0 | 1, 10>>, "NonNegative" | "Finite">();
same<Implied<Num.InRange<2 | 0.5, 10>>, "Finite" | Implied<Num.Positive>>();
same<Implied<Num.InRange<-10, -1 | 0>>, "NonPositive" | "Finite">();
same<Implied<Num.InRange<0, 1 | 2>>, "NonNegative" | "Finite">();
same<Implied<Num.InRange<1 | Num.Negative, 10>>, never>();
same<Implied<Num.InRange<0, 1e999>>, "NonNegative">();
a<Num.InRange<9 | 10 | 9.5, 99 | 100>>() satisfies Num.InRange<9, 100>;
a<Num.InRange<-2 | -10 | 3, -1.5 | -1.25>>() satisfies Num.InRange<-10, -1.25>;
a<Num.InRange<12 | 21, 30 | 30.5>>() satisfies Num.InRange<12, 30.5>;
// @ts-expect-error: may be 9
a<Num.InRange<9 | 10, 100>>() satisfies Num.InRange<10, 100>;
// @ts-expect-error: may be 30.5
a<Num.InRange<0, 30 | 30.5>>() satisfies Num.InRange<0, 30>;
// @ts-expect-error: may be -10
a<Num.InRange<-2 | -10, 0>>() satisfies Num.InRange<-2, 0>;
// @ts-expect-error: may be 1e-7
a<Num.InRange<1e-7 | 1, 2>>() satisfies Num.InRange<1, 2>;
// @ts-expect-error: may be 0
Num.divide(1, Num.InRange.clamp(n, flag ? 0 : 1, 10));
// @ts-expect-error: may be 2
Num.asin(Num.InRange.from(n, -1, flag ? 1 : 2));
(<Min extends number>(x: Num.InRange<Min, 5>): number => x * 2);

Num.divide(10, 2);
Num.divide(n, a<Num.Natural | -0.5>());
Num.divide(1, Num.PI);
Num.sqrt(0);
Num.sqrt(Num.abs(n));
Num.log(1e-7);
Num.asin(Num.sin(1.5));
Num.acos(-1);
Num.asin(a<Num.Percentage>());
Num.gcd(1e21, -4);
Num.radToDeg(Num.degToRad(n));
Num.sin(Num.atan2(n, n));
Num.modWith(3)(n);
a<Num.Positive[]>().map(Num.log);
if (Num.NonZero.is(n)) Num.divide(1, n);
if (Num.InRange.is(n, -1, 1)) Num.asin(n);
export const half = <T extends Num.NonZero>(divisor: T): number => Num.divide(0.5, divisor);

// @ts-expect-error: 0
Num.divide(10, 0);
// @ts-expect-error: may be 0
Num.divide(10, a<1 | 0>());
// @ts-expect-error: unchecked
Num.divide(10, n);
// @ts-expect-error: may be 0
Num.mod(10, a<Num.Whole>());
// @ts-expect-error: 0
Num.divideWith(0);
// @ts-expect-error: 0
Num.modOn(1)(0);
// @ts-expect-error: negative
Num.sqrt(-1);
// @ts-expect-error: negative
Num.log(-1);
// @ts-expect-error: 0
Num.log2(0);
// @ts-expect-error: unchecked
Num.floor(n);
// @ts-expect-error: may be infinite
Num.cos(a<Num.Positive>());
// @ts-expect-error: out of range
Num.asin(1.5);
// @ts-expect-error: out of range
Num.acos(-2);
// @ts-expect-error: not whole
Num.gcd(1.5, 2);
// @ts-expect-error: degrees
Num.radToDeg(a<Num.Degrees>());
// @ts-expect-error: degrees
Num.sin(a<Num.Degrees>());
// @ts-expect-error: radians
Num.degToRad(Num.asin(1));
// @ts-expect-error: radians
Num.Degrees.normalize(a<Num.Radians>());
// @ts-expect-error: a wider range
a<Num.InRange<0, 20>>() satisfies Num.InRange<0, 10>;

same<
  [Num.Sqrt<Num.Positive>, Num.Sqrt<Num.Zero>, Num.Sqrt<Num.Whole>],
  [Num.Positive, Num.Zero, Num.NonNegative]
>();
same<
  [Num.Abs<Num.Negative>, Num.Abs<Num.Int>, Num.Abs<number>],
  [Num.Positive, Num.Whole, Num.NonNegative]
>();
same<
  [Num.Sign<Num.Zero>, Num.Sign<Num.Natural>, Num.Sign<-3>, Num.Sign<number>],
  [0, 1, -1, -1 | 0 | 1]
>();
same<[Num.Min<1, 2>, Num.Max<1, Num.Odd>, Num.Mod], [1 | 2, 1 | Num.Odd, Num.NonNegative]>();
same<
  [Num.Floor<Num.Finite>, Num.Ceil<Num.Float>, Num.Trunc<Num.Natural>],
  [Num.Int, Num.Int, Num.Natural]
>();
same<[Num.Sin<Num.Finite>, Num.Cos], [Num.InRange<-1, 1>, Num.InRange<-1, 1>]>();
same<[Num.BigInt, Num.Ratio["numerator"], Num.Complex["real"]], [bigint, bigint, number]>();
typeOf(Num.sqrt(9)).is<Num.Positive>();
typeOf(Num.sqrt(a<Num.Positive>())).is<Num.Positive>();
typeOf(Num.sqrt(a<Num.NonNegative>())).is<Num.NonNegative>();
typeOf(Num.floor(1.5)).is<Num.Int>();
typeOf(Num.gcd(a<Num.Int>(), 6)).is<Num.Natural>();
typeOf(Num.gcd(a<Num.Odd>(), a<Num.Int>())).is<Num.Natural>();
typeOf(Num.gcd(a<Num.Int>(), 0)).is<Num.Whole>();
typeOf(Num.gcd(a<Num.Int>(), a<Num.Int>())).is<Num.Whole>();
typeOf(Num.lcm(4, 6)).is<Num.Whole>();

// A predicate narrows where it holds, and leaves a number alone where it does not.
const unknown = a<unknown>();
if (isPositiveInteger(unknown)) typeOf(unknown).is<Num.Natural>();
if (strictIsOdd(unknown)) typeOf(unknown).is<Num.Odd>();
if (isGreater(unknown, 1)) unknown satisfies number;
if (!isEven(n) && !isPositive(n) && !Num.is(n)) typeOf(n).is<number>();
const checked = a<Num.Finite>();
if (!isGreater(checked, 1)) typeOf(checked).is<Num.Finite>();

typeOf(strto.safeint("1", null)).is<number | null>();
// @ts-expect-error: errval is needed
strto.float("1");
// @ts-expect-error: a bare number
round(1.5, 2);
// @ts-expect-error: both forms
round(1.5, { digits: 1, step: 1 });

Bulk.add(new Uint8Array(1), 1) satisfies Uint8Array<ArrayBuffer>;
Bulk.clamp(new Int16Array(1), 0, 1, new Int16Array(1)) satisfies Int16Array;
// @ts-expect-error: another type
Bulk.add(new Uint8Array(1), new Int8Array(1));
