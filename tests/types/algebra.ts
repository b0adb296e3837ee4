import { F32, Num, U64, U8 } from "@plumbline/std";
import { a, typeOf } from "./_expect.ts";

const { Complex, Prime, Ratio } = Num;
const unknown = a<unknown>();

// A value of the right shape can still fail the check, so the false branch keeps it.
const maybeRatio = a<Num.Ratio | null>();
if (Ratio.is(maybeRatio)) maybeRatio satisfies Num.Ratio;
else typeOf(maybeRatio).is<Num.Ratio | null>();
const ratio = a<Num.Ratio>();
if (!Ratio.is(ratio)) typeOf(ratio).is<Num.Ratio>();
const labelled = a<Num.Ratio & { label: string }>();
if (Ratio.is(labelled)) labelled.label satisfies string;
else typeOf(labelled).is<Num.Ratio & { label: string }>();
const ratioOrText = a<Num.Ratio | string>();
if (Ratio.is(ratioOrText)) Ratio.negate(ratioOrText);
else typeOf(ratioOrText).is<Num.Ratio | string>();
if (Ratio.is(unknown)) unknown satisfies Num.Ratio;
else typeOf(unknown).is<unknown>();
const parsed = JSON.parse("{}");
if (Ratio.is(parsed)) typeOf(parsed.numerator).is<bigint>();

const maybeComplex = a<Num.Complex | null>();
if (Complex.is(maybeComplex)) maybeComplex satisfies Num.Complex;
else typeOf(maybeComplex).is<Num.Complex | null>();
const complex = a<Num.Complex>();
if (!Complex.is(complex)) typeOf(complex).is<Num.Complex>();
if (Complex.is(unknown)) unknown satisfies Num.Complex;
else typeOf(unknown).is<unknown>();

// What passed the check mixes with other values of its type.
a<(Num.Ratio | null)[]>().filter(Ratio.is).push(Ratio.from(1));
a<unknown[]>().filter(Ratio.is).push(Ratio.from(1));
a<(Num.Ratio | null)[]>().filter(Ratio.is).reduce(Ratio.add, Ratio.from(0));
a<unknown[]>().filter(Complex.is).push(Complex.I);
Ratio.is satisfies (value: unknown) => value is Num.Ratio;
export const negated = <T>(value: T): Num.Ratio | T =>
  Ratio.is(value) ? Ratio.negate(value) : value;

// A prime may be a bigint, and a bigint need not be prime.
if (Prime.is(unknown)) {
  unknown satisfies Num.Prime | bigint;
  // @ts-expect-error: may be a bigint
  unknown satisfies number;
  if (typeof unknown === "number") unknown satisfies Num.Prime;
} else typeOf(unknown).is<unknown>();
const integer = a<number | bigint>();
if (Prime.is(integer)) integer satisfies Num.Prime | bigint;
else typeOf(integer).is<number | bigint>();
const maybeInt = a<Num.Int | null>();
if (Prime.is(maybeInt)) maybeInt satisfies Num.Prime;
else typeOf(maybeInt).is<Num.Int | null>();
const number = a<number>();
if (Prime.is(number)) typeOf(number).is<Num.Prime>();
else typeOf(number).is<number>();
const big = a<bigint>();
if (Prime.is(big)) big satisfies bigint;
else typeOf(big).is<bigint>();
const numberOrText = a<number | string>();
if (Prime.is(numberOrText)) numberOrText satisfies Num.Prime;
typeOf([7, 9].filter(Prime.is)).is<Num.Prime[]>();
[7, 9].filter(Prime.is).push(Prime.nth(1));
[7n, 9n].filter(Prime.is).push(11n);
// @ts-expect-error: may hold bigints
a<unknown[]>().filter(Prime.is) satisfies number[];

// Every bigint passes this guard, so its false branch may leave bigints out.
if (Num.BigInt.is(integer)) typeOf(integer).is<bigint>();
else typeOf(integer).is<number>();

// A width is a plain alias, so its guard narrows nothing.
const maybeNumber = a<number | null>();
if (!U8.is(maybeNumber) && !F32.is(maybeNumber)) typeOf(maybeNumber).is<number | null>();
if (!U64.is(integer)) typeOf(integer).is<number | bigint>();

// Each inferred type can be written into a user's declaration file.
export const VAT = Ratio.from(19, 100);
export const mixed = Ratio.toMixedNumber(VAT);
export const root = Complex.sqrt(Complex.I);
export const polar = Complex.toPolar(root);
export const seventh = Prime.nth(7);
export const factors = Prime.factorize(360);
export const checked = a<unknown[]>().map((value) =>
  Ratio.is(value) || Complex.is(value) || Prime.is(value) ? value : null
);
export const widths = { U8, U64, F32 };
