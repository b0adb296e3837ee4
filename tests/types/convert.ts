import {
  parseColumn,
  type ParseColumnError,
  parseNumber,
  type ParseNumberOptions,
  strto,
  toBytes,
  toFixed,
  toMilliseconds,
} from "@plumbline/std";
import { a, same, typeOf } from "./_expect.ts";

typeOf(toMilliseconds(a<unknown>())).is<number | null>();
typeOf(toBytes("1kB")).is<number | null>();
typeOf(toFixed(1, 2)).is<string>();
typeOf(strto.safeint("1", "bad")).is<number | "bad">();

// Options that were kept in a variable need no `as const`, and may have it.
const bank = { locale: "de", units: ["€"], signs: { S: -1, H: 1 } };
export const amount = parseNumber("1", bank);
parseNumber("1", { units: ["kg"], signs: { DR: -1 } } as const);
parseNumber("1", { locale: a<string | undefined>() } satisfies ParseNumberOptions);
// @ts-expect-error: a list, even of one
parseNumber("1", { units: "kg" });
// @ts-expect-error: a sign is a number
parseNumber("1", { signs: { DR: "-" } });
// @ts-expect-error: the locale goes in the options
parseColumn(["1"], "de");

if (amount.ok) typeOf(amount.value).is<number>();
else typeOf(amount.code).is<"empty" | "invalid" | "ambiguous" | "range">();

export const column = parseColumn(a<readonly (string | undefined)[]>(), bank);
if (column.ok) {
  typeOf(column.values).is<(number | null)[]>();
  typeOf(column.unit).is<string | null>();
} else {
  typeOf(column.errors).is<ParseColumnError[]>();
}
same<ParseColumnError["code"], "invalid" | "ambiguous" | "range" | "mixed">();
// @ts-expect-error: there are values only once `ok` is checked
parseColumn([]).values;
// @ts-expect-error: cells are text
parseColumn([1]);
