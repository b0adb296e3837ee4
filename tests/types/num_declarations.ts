// Compiled with `--declaration` from outside the package, where each inferred type must have a name
// that an entry point gives, or be one that the compiler can spell out.
import { Num } from "@plumbline/std";
import { a } from "./_expect.ts";

const [n, anything, int] = a<[number, unknown, Num.Int | null]>();
const { InRange } = Num;

export const members = { ...Num };
export const { Ratio, Complex } = Num;
export const brandFunctions = [{ ...Num.Odd }, { ...Num.Percentage }, { ...Num.Degrees }] as const;
export const rangeFunctions = { ...InRange };
export const constants = { pi: Num.PI, turn: Num.TAU };

export const results = {
  from: Num.Natural.from(n),
  tryFrom: Num.Zero.tryFrom(n),
  share: Num.Percentage.fromPercent(n),
  angle: Num.Radians.normalize(n),
  range: InRange.from(n, 1, 10),
  looseRange: InRange.clamp(n, 0, n),
  abs: Num.abs(-1),
  sign: Num.sign(n),
  sqrt: Num.sqrt(2),
  mod: Num.mod(n, 2),
  min: Num.min(Num.PI, 4),
  floor: Num.floor(1.5),
  sin: Num.sin(1),
  atan: Num.atan(n),
  gcd: Num.gcd(4, 6),
};

export const curried = {
  gcd: Num.gcdWith(12),
  lcm: Num.lcmWith(12),
  modOn: Num.modOn(7),
  modWith: Num.modWith(7),
  min: Num.minWith(1),
  atan2: Num.atan2With(1),
  range: Num.rangeFrom(0),
};

export const narrowed = {
  number: Num.is(anything) ? anything : null,
  both: Num.Positive.is(n) && Num.Even.is(n) ? n : null,
  share: Num.Percentage.is(int) ? int : null,
  range: InRange.is(int, -5, 5) ? int : null,
  looseRange: InRange.is(n, n, n) && InRange.is(n, n, n) ? n : null,
  list: [anything].filter(Num.is),
};

export const generic = {
  abs: <N extends number>(x: N) => Num.abs(x),
  gcd: <N extends Num.Int>(x: N) => Num.gcd(x, x),
  range: <Max extends number>(max: Max) => InRange.from(n, 0, max),
  positive: <T>(x: T) => Num.Positive.is(x) ? x : null,
  inRange: <T>(x: T) => InRange.is(x, 0, n) ? x : null,
  upTo: <Max extends number>(x: number, max: Max) => InRange.is(x, 0, max) ? x : null,
  wrapper: (...args: Parameters<typeof Num.tan>) => args[0],
};
