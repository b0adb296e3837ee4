import { Char, Str } from "@plumbline/std";
import { typeOf } from "./_expect.ts";

export const word = Char.union(Char.LETTERS, Char.range("\x80", "\u{10ffff}"), { _: true });
export const locate = Str.locator("a\nb");

typeOf(word).is<Char.List>();
typeOf(locate(2)).is<{ line: number; column: number }>();
typeOf([0, 2].map(locate)).is<ReturnType<typeof Str.locate>[]>();
typeOf(Str.split("a b", word)).is<string[]>();

// @ts-expect-error: a string is not a list
Str.findChar("a;", ";");
// @ts-expect-error: nor is a pattern
Str.findChar("a;", /;/);
// @ts-expect-error: a list cannot be changed
word["-"] = true;
