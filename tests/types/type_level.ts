import type {
  Absolute,
  IsEven,
  IsNegative,
  IsOdd,
  IsPositive,
  Num,
  NumberRange,
  Trunc,
  U64,
  U8,
} from "@plumbline/std";
import { a, same } from "./_expect.ts";

same<[U8, U64], [number, bigint]>();

same<
  [IsOdd<2023>, IsEven<0>, IsEven<-4>, IsEven<1e21>, IsOdd<-7>],
  [true, true, true, true, true]
>();
same<
  [IsOdd<1.2>, IsEven<1.2>, IsOdd<1e21>, IsOdd<1e-7>, IsEven<2e-8>],
  [false, false, false, false, false]
>();
same<
  [IsPositive<0>, IsNegative<0>, IsPositive<1e-7>, IsNegative<-0.5>],
  [false, false, true, true]
>();
same<
  [IsOdd<number>, IsEven<number>, IsPositive<number>, IsNegative<number>],
  [boolean, boolean, boolean, boolean]
>();
same<[IsOdd<1 | 2>, IsOdd<1 | 3>, IsOdd<Num.Int>], [boolean, true, boolean]>();

same<
  [Absolute<2024>, Absolute<"-2024">, Absolute<-123n>, Absolute<-1e-7>],
  ["2024", "2024", "123", "1e-7"]
>();
same<Absolute<-1 | 2>, "1" | "2">();
same<
  [Trunc<3.14>, Trunc<-2.99>, Trunc<"5.67">, Trunc<-0.5>, Trunc<1e-7>],
  ["3", "-2", "5", "0", "0"]
>();
same<[Trunc<-12n>, Trunc<1.5 | 2.5>, Trunc<1.5e21>], ["-12", "1" | "2", "1.5e+21"]>();

same<[Trunc<"1.25e1">, Trunc<"15e-1">, Trunc<"1.5E3">], [`${number}`, `${number}`, `${number}`]>();
same<[Trunc<"1e3">, Trunc<"1e-7">], ["1e3", "0"]>();

same<[NumberRange<0, number>, NumberRange<0, Num.Natural>], [number, number]>();
same<NumberRange<0, 3>, 0 | 1 | 2 | 3>();
same<NumberRange<98, 101>, 98 | 99 | 100 | 101>();
same<[NumberRange<5, 5>, NumberRange<0, 0>, NumberRange<1 | 8, 2>], [5, 0, 1 | 2]>();
same<
  [NumberRange<-1, 3>, NumberRange<1, -3>, NumberRange<4, 3>, NumberRange<0.5, 3>],
  [never, never, never, never]
>();
a<0 | 9 | 10 | 4999 | 5000>() satisfies NumberRange<0, 5000>;
// @ts-expect-error: past the end
5001 satisfies NumberRange<0, 5000>;

same<
  [Num.PlusOne<999>, Num.PlusOne<0>, Num.PlusOne<-1>, Num.PlusOne<-10>, Num.PlusOne<1 | 19>],
  [1000, 1, 0, -9, 2 | 20]
>();
same<
  [Num.MinusOne<0>, Num.MinusOne<1>, Num.MinusOne<1000>, Num.MinusOne<-99>],
  [-1, 0, 999, -100]
>();
same<
  [Num.PlusOne<9007199254740990>, Num.PlusOne<number>, Num.MinusOne<1.5>],
  [9007199254740991, number, number]
>();
same<[Num.NumberLiteral<5>, Num.NumberLiteral<number>], [5, never]>();
