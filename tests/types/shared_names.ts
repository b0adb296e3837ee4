// Each of these names is both a type and a value.
import { Char, type Num, Str } from "@plumbline/std";
import { BigInt, Complex, Prime, Ratio } from "@plumbline/std/num";
import { same, typeOf } from "./_expect.ts";

same<Char, string>();
typeOf(Char.createList("a")).is<Char.List>();
same<Str, string>();
typeOf(Str.trim(" a", Char.createList(" "))).is<Str>();

typeOf(Prime.nth(1)).is<Prime>();
typeOf(Ratio.from(1, 2)).is<Ratio>();
typeOf(Complex.from(1, 2)).is<Complex>();
typeOf(BigInt.from(1)).is<BigInt>();

same<[Num.Prime, Num.Ratio, Num.Complex, Num.BigInt], [Prime, Ratio, Complex, bigint]>();
