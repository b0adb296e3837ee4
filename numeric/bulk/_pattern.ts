// Reads what `scale` is given.
import { cannot, refuseKind } from "../../internal/_message.ts";
import { asNumber } from "../checks/_arguments.ts";
import { greatestCommonDivisor } from "../integer/_integer_math.ts";
import type { Pattern } from "./_job.ts";
import { type Sample, typeOfSample } from "./_sample.ts";

type Setting = number | Sample;

/** The factor and the offset. A misspelt name throws, since it would quietly change nothing. */
export function readScaling(
  scaling: { readonly factor?: Setting | undefined; readonly offset?: Setting | undefined },
): [factor: Setting, offset: Setting] {
  if (typeof scaling !== "object" || scaling === null || "length" in scaling) {
    refuseKind("scale by", scaling, "an object such as { factor: 2, offset: 1 }");
  }
  for (const key in scaling) {
    if (key !== "factor" && key !== "offset") refuseKind("scale by", key, "factor or offset");
  }
  const { factor = 1, offset = 0 } = scaling;
  return [factor, offset];
}

/** Both lists repeated to one length, which need not pass that of the array. */
export function patternOf(factor: Setting, offset: Setting, arrayLength: number): Pattern {
  const factors = asRepeatable(factor);
  const offsets = asRepeatable(offset);
  const period = (factors.length * offsets.length) /
    greatestCommonDivisor(factors.length, offsets.length);
  const length = Math.min(period, Math.max(1, arrayLength));
  return { factors: repeated(factors, length), offsets: repeated(offsets, length) };
}

function asRepeatable(setting: Setting): Sample {
  if (typeof setting === "number") return [setting];
  typeOfSample(setting, "a number or a list of numbers");
  if (setting.length > 0) return setting;
  throw new RangeError(cannot("repeat a list of length", 0, "at least one number"));
}

function repeated(list: Sample, length: number): number[] {
  const result = [];
  for (let i = 0; i < length; i++) result.push(asNumber(list[i % list.length]));
  return result;
}
